import type { NumberValue } from '../../lexer/numbers.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { indexPast } from '../brackets.js';
import { type Alternative, type Grammar, rule } from '../grammar.js';
import { conditionFix } from '../habits.js';
import { closeBracket, skipRestOfExpression } from '../recovery.js';
import type { Expression, Hole, TypeSyntax } from '../syntax.js';
import { isUnsupportedValue, skipUnsupportedValue } from '../unsupported.js';
import { designations, parenthesizedOrTuple } from './arguments.js';
import { collection, creation } from './creation.js';
import { nestedExpression } from './expressions.js';
import { isDeconstructed, isTypeArgumentsAhead } from './gates.js';
import { anonymousMethod } from './lambdas.js';
import { nameOf } from './names.js';
import { operand } from './operands.js';
import { isQueryAhead, query } from './queries.js';
import { type, typeArguments } from './types.js';

function textOf(token: Token): string {
  return token.reading?.text ?? '';
}

const literal = rule('literal', (g): Expression => {
  const { span, reading } = g.next;
  return g.or<Expression>(1, [
    { ALT: () => g.take(T.Number) && { span, ...(reading?.number as NumberValue) } },
    { ALT: () => ({ kind: 'string', value: textOf(g.take(T.String)), span }) },
    { ALT: () => ({ kind: 'char', value: textOf(g.take(T.Char)), span }) },
    { ALT: () => ({ kind: 'interpolation', parts: [textOf(g.take(T.TextWhole))].filter(Boolean), span }) },
    { ALT: () => g.take(K.true) && { kind: 'bool', value: true, span } },
    { ALT: () => g.take(K.false) && { kind: 'bool', value: false, span } },
    { ALT: () => g.take(K.null) && { kind: 'null', span } },
    { ALT: () => g.take(K.this) && { kind: 'this', span } },
    { ALT: () => g.take(K.base) && { kind: 'base', span } },
  ]);
});

function isHoleEnd(token: Token): boolean {
  return token.tokenType === T.TextMiddle || token.tokenType === T.TextTail;
}

/** Leaves the parser at the token that ends the hole. The setting is the index of the string's tail. */
const hole = rule('hole', (g, tail: number = 0): Hole => {
  const start = g.previous.span.end - 1;
  if (isHoleEnd(g.next))
    g.report.missing('a value', g.previous, g.next, 'Put one between the braces. To show braces, write `{{}}`.');
  const value = nestedExpression(g);
  const alignment = g.option(1, () => g.take(T.Comma) && nestedExpression(g));
  if (!isHoleEnd(g.next))
    g.report.missing('`}`', g.previous, g.next, 'Braces in this text hold one value. To show a brace, write `{{`.');
  while (!isHoleEnd(g.next) && g.next.index < tail) g.skipTo(indexPast(g.next));
  const { reading, image, span } = g.next;
  return { value, alignment, format: reading?.format, span: { start, end: span.start + image.indexOf('}') + 1 } };
});

const interpolation = rule('interpolation', (g): Expression => {
  const head = g.take(T.TextHead);
  // The lexer has reported a string that never ends, and what looks like code in it may be text.
  if (g.tokenAt(head.partner).reading?.isBroken) g.report.isRecovering = true;
  const parts = [textOf(head), hole(g, head.partner)];
  g.many(1, () => parts.push(textOf(g.take(T.TextMiddle)), hole(g, head.partner)));
  parts.push(textOf(g.take(T.TextTail)));
  return { kind: 'interpolation', parts: parts.filter((part) => part !== ''), span: g.spanFrom(head) };
});

const name = rule('name', (g): Expression => {
  const first = g.take(T.Identifier);
  const types = g.option(1, { GATE: () => isTypeArgumentsAhead(g), DEF: () => typeArguments(g) }) ?? [];
  return { kind: 'name', name: nameOf(first), typeArguments: types, span: g.spanFrom(first) };
});

const typeInParentheses = rule('typeInParentheses', (g): TypeSyntax => {
  const open = g.take(T.OpenParen);
  const inner = type(g);
  closeBracket(g, open, T.CloseParen);
  return inner;
});

export const valueInParentheses = rule('valueInParentheses', (g): Expression => {
  const hint = `Put round brackets around what follows \`${g.previous.image}\`.`;
  const fix = g.RECORDING_PHASE || g.at(T.OpenParen) ? undefined : conditionFix(g.state.tokens, g.next);
  const open = g.take(T.OpenParen, '`(`', { hint, fix });
  const inner = nestedExpression(g);
  closeBracket(g, open, T.CloseParen);
  return inner;
});

/** The values that start with a reserved word or `..`. */
const keywordValue = rule('keywordValue', (g): Expression => {
  const first = g.next;
  const value = g.or<object>(1, [
    { ALT: () => g.take(K.default) && ({ kind: 'default', type: g.option(1, () => typeInParentheses(g)) } as const) },
    { ALT: () => g.take(K.typeof) && ({ kind: 'typeof', type: typeInParentheses(g) } as const) },
    { ALT: () => g.take(K.sizeof) && ({ kind: 'sizeof', type: typeInParentheses(g) } as const) },
    { ALT: () => g.take(K.checked) && ({ kind: 'checked', operand: valueInParentheses(g) } as const) },
    { ALT: () => g.take(K.unchecked) && ({ kind: 'unchecked', operand: valueInParentheses(g) } as const) },
    { ALT: () => g.take(K.throw) && ({ kind: 'throw', operand: nestedExpression(g) } as const) },
    { ALT: () => g.take(T.DotDot) && { kind: 'range', to: g.option(2, () => g.leave(g.enter(), operand(g))) } },
  ]) as Expression;
  return g.spanned(first, value);
});

const typeWord = rule('typeWord', (g): Expression => {
  const word = g.take(T.TypeWord);
  if (g.at(T.Dot)) return { kind: 'name', name: nameOf(word), typeArguments: [], span: word.span };
  const hint = g.at(T.OpenParen)
    ? `To convert a value, write \`(${word.image})value\`, or \`Convert\` for text.`
    : 'Remove it, or put a name after it to declare a variable.';
  g.report.at(g.next, 'unexpected', word.span, `\`${word.image}\` is a type, but a value is needed here.`, hint);
  return g.invalidFrom(word);
});

/** A type that starts a line and is followed by no dot is the next declaration, after a value left out. */
function isTypeWordValue(g: Grammar): boolean {
  const startsStatement = [T.Semicolon, T.OpenBrace, T.CloseBrace].includes(g.previous.tokenType) || g.next.index === 0;
  return g.peek(1).tokenType === T.Dot || !g.next.startsLine || startsStatement;
}

const deconstruction = rule('deconstruction', (g): Expression => {
  const keyword = g.take(T.Identifier);
  return g.spanned(keyword, designations(g, keyword));
});

const unsupportedWord = rule('unsupportedWord', (g): Expression => {
  const skipped = g.ACTION(() => skipUnsupportedValue(g));
  if (skipped) return skipped;
  const words = [K.stackalloc, T.Identifier].map((word) => ({ ALT: () => g.take(word) }));
  return g.invalidFrom(g.or(1, words));
});

function missingValue(g: Grammar): Expression {
  const first = g.next;
  const unsupported = skipUnsupportedValue(g);
  if (unsupported) return unsupported;
  if (g.at(T.OpenBrace) && !first.startsLine && g.previous.tokenType !== T.Infix) {
    const hint = 'For a list write `[1, 2]`; for an object, `new { Name = "Ann" }`.';
    g.report.mistake('unexpected', first.span, 'A value cannot start with `{` here.', hint);
    skipRestOfExpression(g, true);
  } else {
    g.take(T.Unreadable, 'a value', 'Add a number, some text in quotes, or the name of a variable.');
  }
  return g.invalidFrom(first);
}

/** A `var x` that starts a line is the next declaration, after a value left out. */
function isName(g: Grammar): boolean {
  const startsClause = g.isQueryWord(g.next) && g.peek(1).tokenType === T.Identifier && !g.isQueryWord(g.peek(1));
  if (startsClause) return false;
  return !(g.atWord('var') && g.next.startsLine && g.peek(1).tokenType === T.Identifier);
}

const PRIMARIES: readonly Alternative<Expression>[] = [
  { GATE: (g) => isUnsupportedValue(g), ALT: (g) => unsupportedWord(g) },
  { GATE: (g) => g.atWord('var') && isDeconstructed(g, g.peek(1)), ALT: (g) => deconstruction(g) },
  { GATE: (g) => isQueryAhead(g), ALT: (g) => query(g) },
  { GATE: (g) => isName(g), ALT: (g) => name(g) },
  { ALT: (g) => literal(g) },
  { ALT: (g) => interpolation(g) },
  { ALT: (g) => parenthesizedOrTuple(g) },
  { ALT: (g) => creation(g) },
  { ALT: (g) => collection(g) },
  { ALT: (g) => keywordValue(g) },
  { ALT: (g) => anonymousMethod(g) },
  { GATE: (g) => isTypeWordValue(g), ALT: (g) => typeWord(g) },
  { ALT: (g) => missingValue(g) },
];

export function primary(g: Grammar): Expression {
  return g.or(12, PRIMARIES);
}
