import type { Span } from '../diagnostics/source-file.js';
import { readEscape } from './escapes.js';

/** How a string was opened, which settles how its text is read. */
export interface Quoting {
  readonly style: 'plain' | 'verbatim' | 'raw';
  /** The characters that can close it. */
  readonly closers: string;
  /** How many quotes close it. */
  readonly quotes: number;
  /** How many braces open a hole: 0 where there are no holes. */
  readonly braces: number;
  readonly isMultiline: boolean;
}

/** A string's text, up to its end or its next hole. */
export interface Piece {
  text: string;
  end: number;
  stop: 'quote' | 'hole' | 'unclosed';
  badEscape?: Span;
  loneBrace?: Span;
}

export function isLineEnd(character: string): boolean {
  return character === '\n' || character === '\r';
}

export function runLength(source: string, start: number, character: string): number {
  let end = start;
  while (source[end] === character) end++;
  return end - start;
}

const ORDINARY = /[^"'`\\{}\r\n\u2018-\u201e]+/y;

function takeEscape(source: string, piece: Piece): void {
  const escape = readEscape(source, piece.end);
  if (!escape) {
    const isLast = piece.end + 1 === source.length || isLineEnd(source[piece.end + 1]);
    piece.badEscape ??= { start: piece.end, end: piece.end + (isLast ? 1 : 2) };
  }
  piece.text += escape?.value ?? '\\';
  piece.end = escape?.end ?? piece.end + 1;
}

/** Returns whether the quote closes the string. */
function takeQuote(source: string, piece: Piece, { style, quotes }: Quoting): boolean {
  if (style === 'verbatim' && source[piece.end + 1] === '"') {
    piece.text += '"';
    piece.end += 2;
    return false;
  }
  const count = style === 'raw' ? runLength(source, piece.end, '"') : 1;
  piece.end += count;
  if (count < quotes) piece.text += '"'.repeat(count);
  return count >= quotes;
}

/** Returns whether the braces open a hole. */
function takeBraces(source: string, piece: Piece, { style, braces }: Quoting): boolean {
  const brace = source[piece.end];
  const count = runLength(source, piece.end, brace);
  const isSpecial = style === 'raw' ? count >= braces : count % 2 === 1;
  if (style === 'raw') piece.text += brace.repeat(isSpecial ? count - braces : count);
  else piece.text += brace.repeat(count >> 1);
  piece.end += count;
  if (isSpecial && brace === '}') piece.loneBrace ??= { start: piece.end - 1, end: piece.end };
  return isSpecial && brace === '{';
}

export function readPiece(source: string, start: number, quoting: Quoting): Piece {
  const piece: Piece = { text: '', end: start, stop: 'unclosed' };
  while (piece.end < source.length && piece.stop === 'unclosed') {
    const character = source[piece.end];
    if (isLineEnd(character) && !quoting.isMultiline) break;
    if (quoting.closers.includes(character)) {
      if (takeQuote(source, piece, quoting)) piece.stop = 'quote';
    } else if (character === '\\' && quoting.style === 'plain') {
      takeEscape(source, piece);
    } else if ((character === '{' || character === '}') && quoting.braces > 0) {
      if (takeBraces(source, piece, quoting)) piece.stop = 'hole';
    } else {
      ORDINARY.lastIndex = piece.end;
      const end = ORDINARY.test(source) ? ORDINARY.lastIndex : piece.end + 1;
      piece.text += source.slice(piece.end, end);
      piece.end = end;
    }
  }
  return piece;
}

const LINE_THAT_ENDS_TEXT = /(?:\r\n|\r|\n)[^"\r\n]*"(?=[ ),]*;[ \t]*(?:[\r\n]|$))/y;

/** Text that was broken over two lines is one mistake, so an unclosed piece takes in the second half. */
export function joinNextLine(source: string, piece: Piece, { style, braces }: Quoting): Piece {
  if (piece.stop !== 'unclosed' || style !== 'plain' || braces > 0 || piece.text.endsWith(';')) return piece;
  LINE_THAT_ENDS_TEXT.lastIndex = piece.end;
  return LINE_THAT_ENDS_TEXT.test(source) ? { ...piece, end: LINE_THAT_ENDS_TEXT.lastIndex } : piece;
}

/** In `'it's'` the second quote is an apostrophe, and the text goes on. */
export function passApostrophes(source: string, piece: Piece, quoting: Quoting): Piece {
  let whole = piece;
  while (whole.stop === 'quote' && whole.text.length > 1 && /[a-z]/.test(source[whole.end] ?? '')) {
    const rest = readPiece(source, whole.end, quoting);
    whole = { ...rest, text: `${whole.text}'${rest.text}` };
  }
  return whole;
}
