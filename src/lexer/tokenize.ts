import type { IToken } from 'chevrotain';
import type { Span } from '../diagnostics/source-file.js';
import type { Findings } from './findings.js';
import { type Lookalike, LOOKALIKES } from './lookalikes.js';
import { readNumber } from './numbers.js';
import { Scanner } from './scanner.js';
import { StringReader } from './strings.js';
import { makeToken, type Reading, T, type Token, WORD_TYPES } from './tokens.js';

export interface Lexed {
  /** Ends with an `End` token. */
  readonly tokens: Token[];
  /** The `#if` and `#define` lines. */
  readonly conditions: Span[];
}

const IGNORED_DIRECTIVES = new Set(['region', 'endregion', 'pragma', 'nullable', 'line']);
const CONDITIONAL_DIRECTIVES = new Set(['if', 'elif', 'else', 'endif', 'define', 'undef']);
const UNREADABLE: Reading = { type: T.Unreadable, text: '', isBroken: true };

let sharedScanner: Scanner | undefined;

function spanOf({ startOffset, image }: IToken): Span {
  return { start: startOffset, end: startOffset + image.length };
}

function describeCharacter(character: string): string {
  if (!/[\p{C}\p{M}]/u.test(character)) return `\`${character}\``;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  return `The invisible character U+${code}`;
}

/** Turns the scanner's pieces into the parser's tokens, and reports those that are mistakes. */
class TokenList implements Lexed {
  readonly tokens: Token[] = [];
  readonly conditions: Span[] = [];
  #startsLine = true;
  /** Above 0 within `#else`, which is dropped so that what both branches declare is declared once. */
  #droppedDepth = 0;

  constructor(
    private readonly types: Scanner['types'],
    private readonly findings: Findings,
  ) {}

  add(piece: IToken): void {
    const { image, startOffset, tokenType } = piece;
    switch (tokenType) {
      case this.types.LineEnd:
        this.#startsLine = true;
        return;
      case this.types.Word:
        return this.push(WORD_TYPES.get(image) ?? T.Identifier, image, startOffset);
      case this.types.Text:
      case this.types.AfterHole:
        return this.push((piece.payload as Reading).type, image, startOffset, piece.payload as Reading);
      case this.types.Digits:
        return this.#addNumber(piece);
      case this.types.Directive:
        return this.#addDirective(piece);
      case this.types.Lookalike:
        return this.#addLookalike(piece);
      case this.types.OpenComment:
        return this.#addOpenComment(piece);
      case this.types.Stray:
        return this.#addStray(piece);
      default:
        return this.push(tokenType, image, startOffset);
    }
  }

  push(type: Token['tokenType'], image: string, start: number, reading?: Reading): void {
    if (this.#droppedDepth > 0 && type !== T.End) return;
    this.tokens.push(makeToken(type, image, start, this.#startsLine, reading));
    this.#startsLine = false;
    if (reading?.isBroken) this.#suspectStatement();
  }

  /** In `Say(hello there");` the words before the unclosed quote were meant as text. */
  #suspectStatement(): void {
    for (let i = this.tokens.length - 1; i >= 0; i--) {
      const token = this.tokens[i];
      if (token.isSuspect || token.tokenType === T.Semicolon) return;
      token.isSuspect = true;
      if (token.startsLine) return;
    }
  }

  #addNumber(piece: IToken): void {
    const number = readNumber(piece.image, spanOf(piece), this.findings);
    const reading = number ? { type: T.Number, text: '', number } : UNREADABLE;
    this.push(reading.type, piece.image, piece.startOffset, reading);
  }

  #addDirective(piece: IToken): void {
    const word = /^#\s*(\w*)/.exec(piece.image)?.[1] ?? '';
    const isShebang = piece.startOffset === 0 && piece.image.startsWith('#!');
    if (this.#startsLine && (isShebang || IGNORED_DIRECTIVES.has(word))) return;
    if (this.#startsLine && CONDITIONAL_DIRECTIVES.has(word)) {
      this.conditions.push(spanOf(piece));
      if (this.#droppedDepth === 0) this.#droppedDepth = Number(word === 'else' || word === 'elif');
      else if (word === 'if') this.#droppedDepth++;
      else if (word === 'endif') this.#droppedDepth--;
      return;
    }
    const hint = 'Start a comment with `//`. A colour goes in quotes: "#FF0000".';
    const span = { start: piece.startOffset, end: piece.startOffset + 1 };
    this.findings.add('stray-character', span, '`#` has no meaning here.', hint);
    const endsStatement = this.#startsLine || /^[;{}]$/.test(this.tokens.at(-1)?.image ?? '');
    if (!endsStatement) this.push(T.Unreadable, piece.image, piece.startOffset, UNREADABLE);
  }

  #addLookalike(piece: IToken): void {
    const { type, meant, hint } = LOOKALIKES.get(piece.image) as Lookalike;
    const lookalike = piece.image.length === 1 ? `only looks like \`${meant}\`` : 'is not an operator in this language';
    this.findings.add('wrong-symbol', spanOf(piece), `\`${piece.image}\` ${lookalike}.`, hint);
    this.push(type, meant, piece.startOffset);
    const token = this.tokens.at(-1);
    if (token?.span.start === piece.startOffset)
      this.tokens[this.tokens.length - 1] = { ...token, span: spanOf(piece) };
  }

  #addOpenComment({ image, startOffset }: IToken): void {
    const span = { start: startOffset, end: startOffset + 2 };
    const message = 'This comment is never closed.';
    this.findings.addMissingEnding('unclosed-comment', span, message, 'Add `*/` where it ends.');
    this.push(T.Unreadable, image, startOffset, UNREADABLE);
  }

  #addStray(piece: IToken): void {
    const previous = this.tokens.at(-1);
    const continuesRun = previous?.tokenType === T.Unreadable && !this.#startsLine;
    if (!continuesRun) {
      const message = `${describeCharacter(piece.image)} has no meaning here.`;
      const hint = 'Delete it, or put it in double quotes if it is text.';
      this.findings.add('stray-character', spanOf(piece), message, hint);
    }
    this.push(T.Unreadable, piece.image, piece.startOffset, UNREADABLE);
  }
}

export function tokenize(source: string, findings: Findings): Lexed {
  sharedScanner ??= new Scanner();
  const strings = new StringReader(source, findings);
  const list = new TokenList(sharedScanner.types, findings);
  for (const piece of sharedScanner.scan(source, strings)) list.add(piece);
  for (const tail of strings.finish()) list.push(tail.type, '', source.length, tail);
  list.push(T.End, '', source.length);
  return list;
}
