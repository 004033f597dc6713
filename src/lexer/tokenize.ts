import type { IToken } from 'chevrotain';
import { remove, rewrite } from '../diagnostics/fix.js';
import type { Span } from '../diagnostics/source-file.js';
import { DirectiveReader } from './directives.js';
import type { Findings } from './findings.js';
import { type Lookalike, LOOKALIKES } from './lookalikes.js';
import { readNumber } from './numbers.js';
import { Scanner } from './scanner.js';
import { StringReader } from './strings.js';
import { makeToken, type Reading, T, type Token, WORD_TYPES } from './tokens.js';

export interface Lexed {
  /** Ends with an `End` token. */
  readonly tokens: Token[];
  /** The names that `#define` has given. */
  readonly symbols: ReadonlySet<string>;
}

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
class TokenList {
  readonly tokens: Token[] = [];
  #startsLine = true;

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
      case this.types.StrayHash:
        return this.#addStrayHash(piece);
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

  #addStrayHash(piece: IToken): void {
    const hint = 'Start a comment with `//`. A colour goes in quotes: "#FF0000".';
    const span = { start: piece.startOffset, end: piece.startOffset + 1 };
    const endsStatement = this.#startsLine || /^[;{}]$/.test(this.tokens.at(-1)?.image ?? '');
    const fix = endsStatement ? rewrite(span, '//', piece.image[1] === ' ') : undefined;
    this.findings.add('stray-character', span, '`#` has no meaning here.', { hint, fix });
    if (!endsStatement) this.push(T.Unreadable, piece.image, piece.startOffset, UNREADABLE);
  }

  #addLookalike(piece: IToken): void {
    const { type, meant, hint } = LOOKALIKES.get(piece.image) as Lookalike;
    const lookalike = piece.image.length === 1 ? `only looks like \`${meant}\`` : 'is not an operator in this language';
    const fix = piece.image === '**' ? undefined : rewrite(spanOf(piece), meant);
    this.findings.add('wrong-symbol', spanOf(piece), `\`${piece.image}\` ${lookalike}.`, { hint, fix });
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
      const fix = { title: 'Delete it', edits: [remove(spanOf(piece))], isCertain: /\p{C}/u.test(piece.image) };
      this.findings.add('stray-character', spanOf(piece), message, { hint, fix });
    }
    this.push(T.Unreadable, piece.image, piece.startOffset, UNREADABLE);
  }
}

export function tokenize(source: string, findings: Findings): Lexed {
  sharedScanner ??= new Scanner();
  const strings = new StringReader(source, findings);
  const directives = new DirectiveReader(source, findings);
  const list = new TokenList(sharedScanner.types, findings);
  for (const piece of sharedScanner.scan(source, strings, directives)) list.add(piece);
  directives.finish();
  for (const tail of strings.finish()) list.push(tail.type, '', source.length, tail);
  list.push(T.End, '', source.length);
  return { tokens: list.tokens, symbols: directives.defined };
}
