import { T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { closeBracket } from '../recovery.js';
import type { Expression, TypeSyntax, Unary } from '../syntax.js';
import { argumentList, indexList } from './arguments.js';
import {
  isAwaitAhead,
  isCastAhead,
  isConditionalIndexAhead,
  isTypeArgumentsAhead,
  startsNextStatement,
} from './gates.js';
import { memberName } from './names.js';
import { primary } from './primaries.js';
import { type, typeArguments } from './types.js';

interface Prefix {
  readonly first: Token;
  readonly castTo?: TypeSyntax;
}

const prefix = rule('prefix', (g): Prefix =>
  g.or<Prefix>(1, [
    { ALT: () => ({ first: g.take(T.PrefixOperator) }) },
    { ALT: () => ({ first: g.take(T.Identifier) }) },
    {
      ALT: () => {
        const first = g.take(T.OpenParen);
        const castTo = type(g);
        closeBracket(g, first, T.CloseParen);
        return { first, castTo };
      },
    },
  ]),
);

function applyPrefix(g: Grammar, { first, castTo }: Prefix, operand: Expression): Expression {
  const span = g.spanFrom(first);
  if (castTo) return { kind: 'cast', type: castTo, operand, span };
  if (first.image === 'await') return { kind: 'await', operand, span };
  if (first.image === '++' || first.image === '--') {
    return { kind: 'increment', operator: first.image, isPrefix: true, operand, span };
  }
  return { kind: 'unary', operator: first.image as Unary['operator'], operand, span };
}

function member(g: Grammar, first: Token, target: Expression): Expression {
  const name = memberName(g);
  const types = g.option(10, { GATE: () => isTypeArgumentsAhead(g), DEF: () => typeArguments(g) }) ?? [];
  return { kind: 'member', target, name, typeArguments: types, span: g.spanFrom(first) };
}

/** All that follows `?.` or `?[` to the end of the chain, applied to the `receiver`. */
const conditionalAccess = rule('conditionalAccess', (g): Expression => {
  const first = g.next;
  const level = g.enter();
  const target: Expression = { kind: 'receiver', span: first.span };
  const access = g.or<Expression>(1, [
    {
      ALT: () => {
        g.take(T.QuestionDot);
        return member(g, first, target);
      },
    },
    {
      ALT: () => {
        g.take(T.Question);
        return { kind: 'element', target, arguments: indexList(g), span: g.spanFrom(first) };
      },
    },
  ]);
  return g.leave(level, withAccesses(g, first, access, false));
});

const dotted = rule('dotted', (g, chain?: { first: Token; target: Expression }): Expression => {
  const dot = g.take(T.Dot);
  return member(g, chain?.first ?? dot, chain?.target as Expression);
});

function isAccessAhead(g: Grammar, takesSteps: boolean): boolean {
  if (g.at(T.Question)) return isConditionalIndexAhead(g);
  if (g.at(T.Step) && !takesSteps) return false;
  return !startsNextStatement(g);
}

function stepped(g: Grammar, first: Token, operand: Expression): Expression {
  const operator = g.take(T.Step).image as '++' | '--';
  return { kind: 'increment', operator, isPrefix: false, operand, span: g.spanFrom(first) };
}

function withAccesses(g: Grammar, first: Token, start: Expression, takesSteps: boolean): Expression {
  let target = start;
  g.many(11, {
    GATE: () => isAccessAhead(g, takesSteps),
    DEF: () => {
      g.state.links++;
      target = g.or<Expression>(11, [
        { ALT: () => dotted(g, { first, target }) },
        { ALT: () => ({ kind: 'call', callee: target, arguments: argumentList(g), span: g.spanFrom(first) }) },
        { ALT: () => ({ kind: 'element', target, arguments: indexList(g), span: g.spanFrom(first) }) },
        { ALT: () => ({ kind: 'conditionalAccess', target, access: conditionalAccess(g), span: g.spanFrom(first) }) },
        { ALT: () => stepped(g, first, target) },
        { ALT: () => g.take(T.Bang) && target },
      ]);
    },
  });
  return target;
}

/** A value with its prefixes, casts, accesses and calls. */
export const operand = rule('operand', (g): Expression => {
  const level = g.state.nesting;
  const prefixes: Prefix[] = [];
  g.many(1, {
    GATE: () => (g.at(T.Identifier) ? isAwaitAhead(g) : !g.at(T.OpenParen) || isCastAhead(g)),
    DEF: () => {
      g.enter();
      prefixes.push(prefix(g));
    },
  });
  const first = g.next;
  let result = withAccesses(g, first, primary(g), true);
  g.ACTION(() => {
    for (const applied of prefixes.reverse()) result = applyPrefix(g, applied, result);
  });
  return g.leave(level, result);
});
