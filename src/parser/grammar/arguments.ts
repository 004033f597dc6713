import { K, T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket } from '../recovery.js';
import { tokenAfterType } from '../scan-types.js';
import type { Argument, Expression, Name } from '../syntax.js';
import { nestedExpression } from './expressions.js';
import { isAwaitAhead, isDeconstructed } from './gates.js';
import { bracketedList, type ListShape } from './lists.js';
import { declaredName, nameOf } from './names.js';
import { simpleType, type } from './types.js';

export const ARGUMENTS: ListShape = { open: T.OpenParen, close: T.CloseParen, item: 'a value' };
const INDEXES: ListShape = { open: T.OpenBracket, close: T.CloseBracket, item: 'a value' };
const NAMES: ListShape = { ...ARGUMENTS, item: 'a name' };

export const declarationExpression = rule('declarationExpression', (g): Expression => {
  const first = g.next;
  return { kind: 'declaration', type: type(g), name: declaredName(g), span: g.spanFrom(first) };
});

const argumentName = rule('argumentName', (g): Name => {
  const name = nameOf(g.take(T.Identifier));
  g.take(T.Colon);
  return name;
});

function isNamed(g: Grammar): boolean {
  return g.peek(1).tokenType === T.Colon;
}

/** `in` changes nothing that a script can see, so it is dropped. */
const passing = rule('passing', (g): Argument['modifier'] => {
  const { image } = g.or(1, [{ ALT: () => g.take(K.ref) }, { ALT: () => g.take(K.out) }, { ALT: () => g.take(K.in) }]);
  return image === 'ref' || image === 'out' ? image : undefined;
});

function argument(g: Grammar): Argument {
  const first = g.next;
  const name = g.option(10, { GATE: () => isNamed(g), DEF: () => argumentName(g) });
  const modifier = g.option(11, () => passing(g));
  const declared = g.prefer(12, {
    GATE: () => modifier === 'out' && tokenAfterType(g)?.tokenType === T.Identifier,
    DEF: () => declarationExpression(g),
  });
  return { name, modifier, value: declared ?? nestedExpression(g), span: g.spanFrom(first) };
}

export const argumentList = rule('argumentList', (g): Argument[] => bracketedList(g, ARGUMENTS, argument));

export const indexList = rule('indexList', (g): Argument[] => {
  if (g.peek(1).tokenType === T.CloseBracket) {
    g.report.missing('a value', g.next, g.peek(1), 'Say which item you mean, as in `items[0]`.');
  }
  return bracketedList(g, INDEXES, argument);
});

/** `(a < b, c > d)` holds two comparisons, unless it is given values. */
function isDeclarationElement(g: Grammar, open: Token): boolean {
  const name = tokenAfterType(g);
  if (name?.tokenType !== T.Identifier || isAwaitAhead(g)) return false;
  const follower = g.tokenAt(name.index + 1).tokenType;
  if (follower !== T.Comma && follower !== T.CloseParen) return false;
  return g.tokenAt(name.index - 1).tokenType !== T.Greater || isDeconstructed(g, open);
}

const tupleItem = rule('tupleItem', (g, open?: Token): Argument => {
  const first = g.next;
  const name = g.option(1, { GATE: () => isNamed(g), DEF: () => argumentName(g) });
  const value = g.or<Expression>(1, [
    { GATE: () => isDeclarationElement(g, open as Token), ALT: () => declarationExpression(g) },
    { ALT: () => nestedExpression(g) },
  ]);
  return { name, value, span: g.spanFrom(first) };
});

export const parenthesizedOrTuple = rule('parenthesizedOrTuple', (g): Expression => {
  const open = g.take(T.OpenParen);
  const elements = [tupleItem(g, open)];
  g.many(1, () => {
    g.take(T.Comma);
    elements.push(tupleItem(g, open));
  });
  const isTuple = elements.length > 1;
  if (!isTuple && (elements[0].name || elements[0].value.kind === 'declaration')) {
    g.report.missing('`,`', g.previous, g.next, 'A tuple has at least two parts, like `(a, b)`.');
  }
  closeBracket(g, open, T.CloseParen);
  const span = g.spanFrom(open);
  return isTuple ? { kind: 'tuple', elements, span } : { kind: 'parenthesized', operand: elements[0].value, span };
});

/** The `(a, (b, c))` after `var`, as a tuple of declarations. The setting is that `var`. */
export const designations = rule('designations', (g, keyword?: Token): Expression => {
  const open = g.next;
  const level = g.enter();
  const elements = bracketedList(g, NAMES, (): Argument => {
    const first = g.next;
    const value = g.or<Expression>(1, [
      { ALT: () => designations(g, keyword) },
      {
        ALT: () => {
          const name = declaredName(g);
          return { kind: 'declaration', type: simpleType(nameOf(keyword ?? open)), name, span: name.span };
        },
      },
    ]);
    return { value, span: g.spanFrom(first) };
  });
  if (elements.length < 2) {
    g.report.mistake('unexpected', g.spanFrom(open), 'These brackets need at least two names.', 'Write `var (a, b)`.');
  }
  return g.leave(level, { kind: 'tuple', elements, span: g.spanFrom(open) });
});
