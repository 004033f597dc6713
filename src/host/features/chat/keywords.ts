import { textOf } from '../../core/events/command-words.js';
import type { BusEvent } from '../../core/events/event.js';

/** Scripts that are written without spaces have no edges of words to look for. */
const LETTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{Mc}_]`;
let edges: { readonly start: RegExp; readonly end: RegExp } | undefined;

function joinsUp(left: string, right: string): boolean {
  edges ??= { start: new RegExp(`^${LETTER}`, 'u'), end: new RegExp(`${LETTER}$`, 'u') };
  return edges.end.test(left) && edges.start.test(right);
}

function hasWholeWord(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const end = at + word.length;
    if (!joinsUp(text.slice(Math.max(0, at - 2), at), word) && !joinsUp(word, text.slice(end, end + 2))) return true;
  }
  return false;
}

const MAY_CHANGE = /[^ -~]|`| {2}/;

/** Phones curl quotes, some keyboards offer an accent for the apostrophe, and macOS may send accents apart. */
function plainly(text: string): string {
  if (!MAY_CHANGE.test(text)) return text;
  return text
    .normalize('NFC')
    .replace(/[‘’ʼ´`′＇]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/\s+/g, ' ');
}

/** Every keyword handler asks about the same message in turn. */
let latest: { readonly event: BusEvent; readonly text: string; readonly lower: string } | undefined;

export function keywordTest(words: readonly string[], isCaseSensitive: boolean): (event: BusEvent) => boolean {
  const wanted = words.map((word) => plainly(isCaseSensitive ? word : word.toLowerCase()).trim());
  return (event) => {
    if (latest?.event !== event) {
      const text = plainly(textOf(event));
      latest = { event, text, lower: text.toLowerCase() };
    }
    const text = isCaseSensitive ? latest.text : latest.lower;
    return wanted.some((word) => hasWholeWord(text, word));
  };
}
