import type { IToken, TokenType } from 'chevrotain';
import { type Edit, type Fix, insert, likelyFix, replace, rewrite } from '../diagnostics/fix.js';
import type { Span } from '../diagnostics/source-file.js';
import type { Findings } from './findings.js';
import { backslashFix, backticksFix, closingQuoteFix, doubleQuotesFix, inDoubleQuotes } from './quote-fixes.js';
import { trimRawText } from './raw-text.js';
import {
  isLineEnd,
  joinNextLine,
  passApostrophes,
  type Piece,
  type Quoting,
  readPiece,
  runLength,
} from './text-piece.js';
import { type Reading, T } from './tokens.js';

export interface Scanned {
  readonly end: number;
  readonly reading: Reading;
}

interface OpenString {
  readonly quoting: Quoting;
  /** The opening quotes, with any `$` or `@`. */
  readonly opener: Span;
  readonly pieces: Reading[];
  /** The brace of the hole being read. */
  hole: Span;
  /** Brackets open within that hole. */
  depth: number;
  hasBadEscape: boolean;
  /** The edits of the fix for its curly opening quote, which the closing one joins. */
  straightening?: Edit[];
}

const CURLY_DOUBLE = '\u201c\u201d\u201e';
const CURLY_SINGLE = '\u2018\u2019\u201a';
export const STRING_STARTS = `"'\`$@${CURLY_DOUBLE}${CURLY_SINGLE}`;
/** A `;`, `)` or `]` ends a hole whose `}` was forgotten. */
export const HOLE_ENDS = '}:;)]';

const OPENER = /(?:@\$?|\$@|\${1,64})?["\u201c-\u201e]|['`\u2018-\u201a]/y;
const BLANK_REST_OF_LINE = /[^\S\r\n]*(?:[\r\n]|$)/y;
const FORMAT = /[^}"\r\n]*/y;
const PLAIN: Quoting = { style: 'plain', closers: '"', quotes: 1, braces: 0, isMultiline: false };

const SAME_LINE = 'It must end on the line where it starts.';
const BACKSLASH_QUOTE = '`\\"` does not end it: for a real backslash, write `\\\\`.';

function matchAt(pattern: RegExp, source: string, start: number): string | undefined {
  pattern.lastIndex = start;
  return pattern.exec(source)?.[0];
}

function closersOf(quote: string): string {
  if (CURLY_DOUBLE.includes(quote)) return `"${CURLY_DOUBLE}`;
  return CURLY_SINGLE.includes(quote) ? `'${CURLY_SINGLE}` : quote;
}

/**
 * Reads strings and characters for the lexer. The code in a hole is lexed as any other, so this keeps the
 * strings that wait for their hole to end. Lexer modes cannot: a raw string chooses its own delimiters.
 */
export class StringReader {
  readonly #waiting: OpenString[] = [];
  #tokensCounted = 0;
  /** No string closes before this offset: knowing that saves reading a line again for each open hole. */
  #unclosedUntil = 0;

  constructor(
    private readonly source: string,
    private readonly findings: Findings,
  ) {}

  readString(start: number, tokens: readonly IToken[]): Scanned | undefined {
    const opener = matchAt(OPENER, this.source, start);
    if (opener === undefined) return undefined;
    this.#countBrackets(tokens);
    const isInHole = opener === '"' && this.#waiting.length > 0;
    if (isInHole && start < this.#unclosedUntil) return this.#abandonHole(start + 1);
    const quoting = this.#quotingOf(opener, start + opener.length - 1);
    const span = { start, end: start + opener.length + quoting.quotes - 1 };
    const piece = readPiece(this.source, span.end, quoting);
    // In `$"Hi {name"` the last quote was meant to close the outer string.
    if (isInHole && piece.stop === 'unclosed') return this.#abandonHole(start + 1, piece.end);

    const string: OpenString = { quoting, opener: span, pieces: [], hole: span, depth: 0, hasBadEscape: false };
    const quote = opener[opener.length - 1];
    if (quote !== '"') return this.#readOddlyQuoted(string, passApostrophes(this.source, piece, quoting), quote);
    return this.#accept(string, this.#closedByCurlyQuote(string, piece) ?? joinNextLine(this.source, piece, quoting));
  }

  /** Reads from the `:` or `}` that ends a hole to the next hole or the end of the string. */
  readAfterHole(start: number, tokens: readonly IToken[]): Scanned | undefined {
    const string = this.#waiting.at(-1);
    if (!string) return undefined;
    this.#countBrackets(tokens);
    if (string.depth > 0) return undefined;
    if (start < this.#unclosedUntil) return this.#abandonHole(start);

    const format = this.source[start] === ':' ? matchAt(FORMAT, this.source, start + 1) : undefined;
    const brace = format === undefined ? start : start + 1 + format.length;
    if (this.source[brace] !== '}') return this.#abandonHole(this.source[brace] === '"' ? brace + 1 : brace);
    let end = brace + 1;
    while (end - brace < string.quoting.braces && this.source[end] === '}') end++;
    if (end - brace < string.quoting.braces) this.#reportOpenHole(string);

    const piece = readPiece(this.source, end, string.quoting);
    const closesBlock = piece.stop === 'unclosed' && !string.quoting.isMultiline && this.#startsLine(start);
    if (closesBlock) return this.#abandonHole(start, start + 1);
    this.#waiting.pop();
    const isEscaped = format?.includes('\\') && string.quoting.style === 'plain';
    const resolved = isEscaped ? this.#resolveFormat(string, start + 1, brace) : format;
    return this.#accept(string, this.#closedByCurlyQuote(string, piece, end) ?? piece, resolved);
  }

  /** The tails that the strings still open at the end of the text lack. */
  finish(): Reading[] {
    const innermost = this.#waiting.at(-1);
    if (innermost) this.#reportOpenHole(innermost, innermost.quoting.isMultiline);
    return this.#waiting.map(() => ({ type: T.TextTail, text: '', isBroken: true }));
  }

  #quotingOf(opener: string, quoteAt: number): Quoting {
    const closers = closersOf(this.source[quoteAt]);
    const braces = opener.split('$').length - 1;
    if (opener.includes('@')) return { style: 'verbatim', closers, quotes: 1, braces, isMultiline: true };
    const quotes = runLength(this.source, quoteAt, '"');
    if (quotes < 3) {
      if (braces > 1) {
        const span = { start: quoteAt - braces, end: quoteAt };
        this.findings.add('bad-string', span, 'This text has more than one `$` before it.', {
          hint: 'Write just one.',
          fix: rewrite(span, '$'),
        });
      }
      return { ...PLAIN, closers, braces: Math.min(braces, 1) };
    }
    const isMultiline = matchAt(BLANK_REST_OF_LINE, this.source, quoteAt + quotes) !== undefined;
    return { style: 'raw', closers, quotes, braces, isMultiline };
  }

  #countBrackets(tokens: readonly IToken[]): void {
    const string = this.#waiting.at(-1);
    for (let i = this.#tokensCounted; string && i < tokens.length; i++) {
      const type = tokens[i].tokenType;
      if (type === T.OpenParen || type === T.OpenBracket || type === T.OpenBrace) string.depth++;
      if (type === T.CloseParen || type === T.CloseBracket || type === T.CloseBrace) string.depth--;
    }
    this.#tokensCounted = tokens.length;
  }

  #startsLine(offset: number): boolean {
    let before = offset - 1;
    while (this.source[before] === ' ' || this.source[before] === '\t') before--;
    return isLineEnd(this.source[before]);
  }

  #resolveFormat(string: OpenString, start: number, end: number): string {
    const { text, badEscape } = readPiece(this.source.slice(start, end), 0, PLAIN);
    if (badEscape) this.#reportEscape(string, { start: start + badEscape.start, end: start + badEscape.end });
    return text;
  }

  #accept(string: OpenString, piece: Piece, format?: string): Scanned {
    const isBroken = piece.stop === 'unclosed';
    const reading: Reading = { type: this.#typeOf(string, piece), text: piece.text, format, isBroken };
    string.pieces.push(reading);
    if (piece.badEscape) this.#reportEscape(string, piece.badEscape, piece);
    else if (isBroken) this.#reportUnclosed(string, piece);
    if (piece.loneBrace && !isBroken) {
      const hint =
        string.quoting.style === 'raw' ? 'Put one more `$` before the text.' : 'To show a brace, write `}}`.';
      const fix = string.quoting.style === 'raw' ? undefined : rewrite(piece.loneBrace, '}}', false);
      this.findings.add('bad-string', piece.loneBrace, 'This `}` has no `{` before it.', { hint, fix });
    }
    if (piece.stop === 'quote') string.straightening?.push(replace({ start: piece.end - 1, end: piece.end }, '"'));
    if (piece.stop === 'hole') {
      string.hole = { start: piece.end - string.quoting.braces, end: piece.end };
      this.#waiting.push(string);
    } else if (string.quoting.style === 'raw' && !isBroken) {
      const problem = trimRawText(string.pieces);
      const hint = 'Put the closing quotes on a new line, no further right than any line of the text.';
      if (problem) this.findings.add('bad-string', string.opener, problem, hint);
    }
    return { end: piece.end, reading };
  }

  #typeOf(string: OpenString, piece: Piece): TokenType {
    if (string.quoting.braces === 0) return T.String;
    if (string.pieces.length === 0) return piece.stop === 'hole' ? T.TextHead : T.TextWhole;
    return piece.stop === 'hole' ? T.TextMiddle : T.TextTail;
  }

  /** Reads a character, or text in quotes that C# does not have, which then goes on as a string. */
  #readOddlyQuoted(string: OpenString, piece: Piece, quote: string): Scanned {
    const span = { start: string.opener.start, end: piece.end };
    const isSingle = quote === "'" || CURLY_SINGLE.includes(quote);
    const isChar = isSingle && piece.text.length === 1;
    const isBroken = piece.stop === 'unclosed';
    if (quote === '`') {
      const hint = 'Write "Hello", or $"Hello {name}" to put a value in it.';
      const fix = isBroken ? undefined : backticksFix(this.source, span);
      this.findings.add('wrong-quotes', span, 'Text goes in double quotes, not backticks.', { hint, fix });
    } else if (quote !== "'") {
      const straight = isChar ? "'" : '"';
      const edits = this.#reportCurlyQuote(string.opener.end - 1, straight);
      if (!isSingle) string.straightening = edits;
      else if (isChar && !isBroken) edits.push(replace({ start: span.end - 1, end: span.end }, straight));
      else if (!isBroken) edits.splice(0, 1, ...doubleQuotesFix(this.source, span).edits);
      if (!isSingle && !isBroken) return this.#accept(string, piece);
    } else if (piece.badEscape) {
      this.#reportEscape(string, piece.badEscape);
    } else if (isBroken) {
      const hint = "Text goes in double quotes, and one character in single quotes: 'a'. A backslash is '\\\\'.";
      this.findings.add('unclosed-string', span, "This `'` is never closed.", hint);
    } else if (!isChar) {
      const example = piece.text.length < 40 ? inDoubleQuotes(this.source.slice(span.start, span.end)) : '"like this"';
      const advice = { hint: `Put text in double quotes: ${example}.`, fix: doubleQuotesFix(this.source, span) };
      const message = 'Single quotes hold exactly one plain character';
      // In `'it's'` the reader has had to guess where the text ends.
      const isGuessed = /(?<!\\)'/.test(this.source.slice(span.start + 1, span.end - 1));
      if (isGuessed) this.findings.add('wrong-quotes', span, `${message}.`, advice);
      else this.findings.warn('wrong-quotes', span, `${message}, so this is taken as a \`string\`.`, advice);
    }
    const type = isBroken ? T.Unreadable : isChar ? T.Char : T.String;
    return { end: piece.end, reading: { type, text: piece.text, isBroken } };
  }

  #closedByCurlyQuote(string: OpenString, piece: Piece, start = string.opener.end): Piece | undefined {
    if (piece.stop !== 'unclosed' || string.quoting.style !== 'plain') return undefined;
    const retried = readPiece(this.source, start, { ...string.quoting, closers: CURLY_DOUBLE });
    if (retried.stop !== 'quote') return undefined;
    this.#reportCurlyQuote(retried.end - 1, '"');
    return retried;
  }

  #abandonHole(end: number, unclosedUntil = this.#unclosedUntil): Scanned {
    this.#unclosedUntil = unclosedUntil;
    const { hole } = this.#waiting[this.#waiting.length - 1];
    const fix = /^[\w.()]+"$/.test(this.source.slice(hole.end, end))
      ? likelyFix('Add `}`', insert(end - 1, '}'))
      : undefined;
    this.#reportOpenHole(this.#waiting[this.#waiting.length - 1], false, fix);
    this.#waiting.pop();
    return { end, reading: { type: T.TextTail, text: '', isBroken: true } };
  }

  #reportOpenHole({ hole, quoting }: OpenString, mayGoOn = false, fix?: Fix): void {
    const message = `This \`${'{'.repeat(quoting.braces)}\` in the text is never closed.`;
    const escaping = quoting.style === 'raw' ? '' : ' To show a brace, write `{{`.';
    const hint = `Add \`${'}'.repeat(quoting.braces)}\` after the value.${escaping}`;
    if (mayGoOn) this.findings.addMissingEnding('unclosed-hole', hole, message, hint);
    else this.findings.add('unclosed-hole', hole, message, { hint, fix });
  }

  #reportUnclosed({ opener, quoting }: OpenString, piece: Piece): void {
    const message = 'This text has no closing quote.';
    const hint = `Add \`${'"'.repeat(quoting.quotes)}\` where it ends.`;
    if (quoting.isMultiline) return this.findings.addMissingEnding('unclosed-string', opener, message, hint);
    const span = { start: opener.start, end: piece.end };
    const advice = piece.text.includes('"') && quoting.style === 'plain' ? BACKSLASH_QUOTE : SAME_LINE;
    const fix = quoting.style === 'plain' ? closingQuoteFix(this.source, span) : undefined;
    this.findings.add('unclosed-string', span, message, { hint: `${hint} ${advice}`, fix });
  }

  /** One message a string: a Windows path would otherwise get one for each folder. */
  #reportEscape(string: OpenString, span: Span, piece?: Piece): void {
    if (string.hasBadEscape) return;
    string.hasBadEscape = true;
    const written = this.source.slice(span.start, span.end);
    const message = `A backslash in text starts a code such as \`\\n\`, and \`${written}\` is not one.`;
    const hint = 'For a real backslash write `\\\\`, or put `@` before the text: @"C:\\Sounds".';
    const fix = backslashFix(this.source, string.opener.end - 1, span, piece);
    this.findings.add('bad-escape', span, message, { hint, fix });
  }

  /** Gives the edits of its fix. */
  #reportCurlyQuote(start: number, straight: string): Edit[] {
    const message = `\`${this.source[start]}\` is a curly quote, as word processors and web pages write them.`;
    const hint = `Retype the quotes as straight ones: ${straight}.`;
    const span = { start, end: start + 1 };
    const edits = [replace(span, straight)];
    const fix = { title: 'Use straight quotes', edits, isCertain: true };
    this.findings.add('curly-quote', span, message, { hint, fix });
    return edits;
  }
}
