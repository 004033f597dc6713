import { createToken, Lexer, type CustomPatternMatcherReturn, type IToken, type TokenType } from 'chevrotain';
import type { DirectiveReader } from './directives.js';
import { LOOKALIKES } from './lookalikes.js';
import { NUMBER_PATTERN } from './numbers.js';
import { HOLE_ENDS, type Scanned, STRING_STARTS, type StringReader } from './strings.js';
import { SYMBOLS } from './tokens.js';

type Matcher = (source: string, offset: number, tokens: IToken[]) => CustomPatternMatcherReturn | null;

const ASCII_WORD = /@?[A-Za-z_]\w*/y;
const UNICODE_WORD = /@?[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}\p{Pc}]*/uy;
const SPACES = /(?:[^\S\r\n\u2028\u2029]|[\u00ad\u180e\u200b-\u200f\u202a-\u202e\u2060-\u2069])+/y;
const LAST_ASCII = 127;

const ASCII = Array.from({ length: LAST_ASCII + 1 }, (_, code) => String.fromCharCode(code));
/** Chevrotain files the characters past 255 in groups of 255, so one from each group stands for the rest. */
const BEYOND_ASCII = [
  ...Array.from({ length: 129 }, (_, i) => LAST_ASCII + 1 + i),
  ...Array.from({ length: 256 }, (_, i) => 255 * (i + 2)),
];

function match(pattern: RegExp, source: string, offset: number): CustomPatternMatcherReturn | null {
  pattern.lastIndex = offset;
  return pattern.test(source) ? [source.slice(offset, pattern.lastIndex)] : null;
}

/** The Unicode pattern is slow to compile, and most scripts never need it. */
function matchWord(source: string, offset: number): CustomPatternMatcherReturn | null {
  const word = match(ASCII_WORD, source, offset);
  const next = offset + (word ? word[0].length : Number(source[offset] === '@'));
  return source.charCodeAt(next) > LAST_ASCII ? match(UNICODE_WORD, source, offset) : word;
}

function withPayload(source: string, offset: number, scanned?: Scanned): CustomPatternMatcherReturn | null {
  if (!scanned) return null;
  const result: CustomPatternMatcherReturn = [source.slice(offset, scanned.end)];
  result.payload = scanned.reading;
  return result;
}

function define(name: string, pattern: RegExp | Matcher, starts: Iterable<string | number>, group?: string): TokenType {
  return createToken({ name, pattern, start_chars_hint: [...starts], line_breaks: false, ...(group && { group }) });
}

/** The Chevrotain lexer. It cuts any text into pieces without fail; `tokenize` says what they mean. */
export class Scanner {
  #strings: StringReader | undefined;
  #directives: DirectiveReader | undefined;

  readonly types = {
    Space: define('Space', (source, at) => match(SPACES, source, at), [...' \t\v\f', ...BEYOND_ASCII], Lexer.SKIPPED),
    LineEnd: define('LineEnd', /[\r\n\u0085\u2028\u2029][\r\n\t ]*/, '\r\n\u0085\u2028\u2029'),
    Comment: define('Comment', /\/\/[^\r\n\u0085\u2028\u2029]*|\/\*[\s\S]*?\*\//, '/', Lexer.SKIPPED),
    OpenComment: define('OpenComment', /\/\*[\s\S]*/, '/'),
    Directive: define(
      'Directive',
      (source, at, tokens) => this.#matchDirective(source, at, tokens),
      '#',
      Lexer.SKIPPED,
    ),
    StrayHash: define('StrayHash', /#[^\r\n]*/, '#'),
    RootAlias: define('RootAlias', /global::/, 'g', Lexer.SKIPPED),
    Text: define(
      'Text',
      (source, at, tokens) => withPayload(source, at, this.#strings?.readString(at, tokens)),
      STRING_STARTS,
    ),
    AfterHole: define(
      'AfterHole',
      (source, at, tokens) => withPayload(source, at, this.#strings?.readAfterHole(at, tokens)),
      HOLE_ENDS,
    ),
    Word: define('Word', matchWord, [...ASCII.filter((character) => /[A-Za-z_@]/.test(character)), ...BEYOND_ASCII]),
    Digits: define('Digits', NUMBER_PATTERN, '0123456789.'),
    Lookalike: define(
      'Lookalike',
      new RegExp([...LOOKALIKES.keys()].join('|').replaceAll('*', '\\*')),
      new Set([...LOOKALIKES.keys()].map((written) => written[0])),
    ),
    ...SYMBOLS,
    Stray: define('Stray', /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/, [...ASCII, ...BEYOND_ASCII]),
  };

  readonly #lexer: Lexer;

  constructor({ validate = false } = {}) {
    this.#lexer = new Lexer(Object.values(this.types), {
      positionTracking: 'onlyOffset',
      ensureOptimizations: true,
      skipValidations: !validate,
    });
  }

  scan(source: string, strings: StringReader, directives: DirectiveReader): IToken[] {
    this.#directives = directives;
    this.#strings = strings;
    const { tokens } = this.#lexer.tokenize(source);
    this.#strings = this.#directives = undefined;
    return tokens;
  }

  #matchDirective(source: string, offset: number, tokens: readonly IToken[]): CustomPatternMatcherReturn | null {
    const isCode = (token: IToken | undefined): boolean =>
      token !== undefined && token.tokenType !== this.types.LineEnd;
    if (isCode(tokens.at(-1))) return null;
    const end = this.#directives?.read(offset, () => tokens.findLastIndex(isCode) >= 0);
    return end === undefined ? null : [source.slice(offset, end)];
  }
}
