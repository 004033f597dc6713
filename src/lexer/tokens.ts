import { createToken, EOF, Lexer, type IToken, type TokenType } from 'chevrotain';
import type { Span } from '../diagnostics/source-file.js';
import type { NumberValue } from './numbers.js';
import { GRAMMAR_WORDS, MODIFIER_WORDS, TYPE_WORDS } from './words.js';

/** What the lexer read from a name or a literal. */
export interface Reading {
  readonly type: TokenType;
  /** A name without its `@`, or text with its escapes resolved. */
  text: string;
  /** What followed the `:` of the hole that this token ends. */
  readonly format?: string;
  readonly number?: NumberValue;
  /** The lexer has reported it, and it may have swallowed the code after it. */
  readonly isBroken?: boolean;
}

export interface Token extends IToken {
  readonly span: Span;
  readonly startsLine: boolean;
  readonly reading?: Reading;
  /** It is in the statement of a token that the lexer has reported, so it may not be the code that it seems. */
  isSuspect: boolean;
  /** Its place in the list. */
  index: number;
  /** For an opening bracket or a `<`, the index of the token that closes it; otherwise -1. */
  partner: number;
}

export function makeToken(type: TokenType, image: string, start: number, startsLine = false, reading?: Reading): Token {
  return {
    tokenType: type,
    tokenTypeIdx: type.tokenTypeIdx ?? 0,
    image,
    startOffset: start,
    span: { start, end: start + image.length },
    startsLine,
    reading,
    isSuspect: false,
    index: 0,
    partner: -1,
  };
}

/** A category, or a type that the lexer gives to a token after reading it. */
function assigned(name: string, label: string): TokenType {
  return createToken({ name, label, pattern: Lexer.NA });
}

const BinaryOperator = assigned('BinaryOperator', 'an operator');
const PrefixOperator = assigned('PrefixOperator', 'an operator');
const Relation = assigned('Relation', 'a comparison');

function symbol(name: string, pattern: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, label: `\`${pattern}\``, pattern, categories });
}

function symbols(name: string, pattern: RegExp, starts: string, ...categories: TokenType[]): TokenType {
  return createToken({ name, pattern, categories, start_chars_hint: [...starts], line_breaks: false });
}

/** In the order in which they are tried. `>>` is two tokens, since it also closes two lists of type arguments. */
export const SYMBOLS = {
  CompoundAssign: symbols('CompoundAssign', /(?:[-+*/%&|^]|<<|>>>?|\?\?)=/, '-+*/%&|^<>?'),
  Step: symbols('Step', /\+\+|--/, '+-', PrefixOperator),
  Infix: symbols('Infix', /&&?|\|\|?|\?\?|[=!]=|<<|[*/%]/, '&|?=!<*/%', BinaryOperator),
  Sign: symbols('Sign', /[-+^]/, '-+^', BinaryOperator, PrefixOperator),
  OrEqual: symbols('OrEqual', /[<>]=/, '<>', BinaryOperator, Relation),
  QuestionDot: symbols('QuestionDot', /\?\.(?!\d)/, '?'),
  Arrow: symbol('Arrow', '=>'),
  DotDot: symbol('DotDot', '..'),
  Less: symbol('Less', '<', BinaryOperator, Relation),
  Greater: symbol('Greater', '>', BinaryOperator, Relation),
  Bang: symbol('Bang', '!', PrefixOperator),
  Tilde: symbol('Tilde', '~', PrefixOperator),
  Assign: symbol('Assign', '='),
  Question: symbol('Question', '?'),
  Dot: symbol('Dot', '.'),
  Comma: symbol('Comma', ','),
  Colon: symbol('Colon', ':'),
  Semicolon: symbol('Semicolon', ';'),
  OpenParen: symbol('OpenParen', '('),
  CloseParen: symbol('CloseParen', ')'),
  OpenBracket: symbol('OpenBracket', '['),
  CloseBracket: symbol('CloseBracket', ']'),
  OpenBrace: symbol('OpenBrace', '{'),
  CloseBrace: symbol('CloseBrace', '}'),
};

export const T = {
  ...SYMBOLS,
  BinaryOperator,
  PrefixOperator,
  Relation,
  /** Contextual words are identifiers too; the grammar tells them by their spelling. */
  Identifier: assigned('Identifier', 'a name'),
  TypeWord: assigned('TypeWord', 'a type'),
  Modifier: assigned('Modifier', 'a modifier'),
  Number: assigned('Number', 'a number'),
  String: assigned('String', 'text'),
  Char: assigned('Char', 'a character'),
  /** `$"a{x}b{y}c"` is the head `$"a{`, `x`, the middle `}b{`, `y` and the tail `}c"`. */
  TextHead: assigned('TextHead', 'text'),
  TextMiddle: assigned('TextMiddle', '`}`'),
  TextTail: assigned('TextTail', '`}`'),
  /** An interpolated string without a hole. */
  TextWhole: assigned('TextWhole', 'text'),
  /** Text that the lexer has reported. */
  Unreadable: assigned('Unreadable', 'a value'),
  End: EOF,
};

/** The reserved words that have a token type of their own. */
export const K = Object.fromEntries(
  GRAMMAR_WORDS.map((word) => [word, assigned(`${word}Word`, `\`${word}\``)]),
) as Record<(typeof GRAMMAR_WORDS)[number], TokenType>;

export const WORD_TYPES: ReadonlyMap<string, TokenType> = new Map([
  ...Object.entries(K),
  ...TYPE_WORDS.map((word) => [word, T.TypeWord] as const),
  ...MODIFIER_WORDS.map((word) => [word, T.Modifier] as const),
]);

export const VOCABULARY: TokenType[] = [...Object.values(T), ...Object.values(K)];
