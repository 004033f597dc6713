import type { Reading } from './tokens.js';

const LINE_END = /(\r\n|\r|\n)/;
const BLANK_FIRST_LINE = /^[^\S\r\n]*(?=[\r\n])/;

/**
 * Gives the pieces of a raw string that spans lines their value: the first and last lines go, and the others
 * lose the indentation of the closing quotes. Holes lie between the pieces. Returns what is wrong, if anything.
 */
export function trimRawText(pieces: readonly Reading[]): string | undefined {
  const first = pieces[0];
  const last = pieces[pieces.length - 1];
  if (!BLANK_FIRST_LINE.test(first.text)) return undefined;
  first.text = first.text.replace(BLANK_FIRST_LINE, '');

  const lastLines = last.text.split(LINE_END);
  const indentation = lastLines[lastLines.length - 1];
  if (lastLines.length === 1 || indentation.trim() !== '') return 'The closing quotes need a line of their own.';
  last.text = lastLines.slice(0, -2).join('');

  let problem: string | undefined;
  for (const piece of pieces) {
    // Lines and line ends take turns. The first entry continues the line of the quotes or of a hole.
    const lines = piece.text.split(LINE_END);
    for (let i = 2; i < lines.length; i += 2) {
      const endsInHole = piece !== last && i === lines.length - 1;
      if (lines[i].startsWith(indentation)) lines[i] = lines[i].slice(indentation.length);
      else if (lines[i].trim() === '' && !endsInHole) lines[i] = '';
      else problem = 'Every line of this text must be indented at least as far as its closing quotes.';
    }
    piece.text = lines.slice(piece === first ? 2 : 0).join('');
  }
  return problem;
}
