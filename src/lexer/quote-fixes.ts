// Fixes for text in the wrong quotes.
import { certainFix, type Fix, insert, likelyFix, replace } from '../diagnostics/fix.js';
import type { Span } from '../diagnostics/source-file.js';
import type { Piece } from './text-piece.js';

/** The same text between double quotes. `written` includes its own quotes. */
export function inDoubleQuotes(written: string): string {
  const requote = (found: string): string => (found === '"' ? '\\"' : found === "\\'" ? "'" : found);
  return `"${written.slice(1, -1).replace(/\\.|"/g, requote)}"`;
}

export function doubleQuotesFix(source: string, span: Span): Fix {
  return certainFix('Use double quotes', replace(span, inDoubleQuotes(source.slice(span.start, span.end))));
}

/** JavaScript's `Hi ${name}` becomes `$"Hi {name}"`. */
export function backticksFix(source: string, span: Span): Fix {
  const parts = source.slice(span.start + 1, span.end - 1).split(/\$\{([^{}]*)\}/);
  if (parts.length === 1) return doubleQuotesFix(source, span);
  const plain = (part: string): string => inDoubleQuotes(`'${part}'`).slice(1, -1).replace(/[{}]/g, '$&$&');
  const hole = (part: string): string => (part.includes('?') ? `{(${part})}` : `{${part}}`);
  const text = parts.map((part, index) => (index % 2 === 0 ? plain(part) : hole(part))).join('');
  return certainFix('Write `$"…"`', replace(span, `$"${text}"`));
}

/** In `@"…"` every backslash is a real one, so that is certain only where none starts a code. */
export function backslashFix(source: string, quoteAt: number, escape: Span, piece?: Piece): Fix {
  const written = piece?.stop === 'quote' && source[quoteAt] === '"' ? source.slice(quoteAt, piece.end) : undefined;
  if (!written || written.includes('\\"')) return likelyFix('Write `\\\\`', insert(escape.start, '\\'));
  const isCertain = !/\\[\\'0abefnrtuUvx]/.test(written) && source[quoteAt - 1] !== '$';
  return { title: 'Put `@` before the text', edits: [insert(quoteAt, '@')], isCertain };
}

/** The quote goes before the brackets and the `;` that end the line. */
export function closingQuoteFix(source: string, { start, end }: Span): Fix | undefined {
  const text = source.slice(start, end);
  if (/[\r\n]|\\"/.test(text) || !text.trimEnd().endsWith(';')) return undefined;
  let at = start + text.lastIndexOf(';');
  while (source[at - 1] === ')') at--;
  return likelyFix('Add `"`', insert(at, '"'));
}
