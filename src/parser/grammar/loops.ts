import { certainFix, insert } from '../../diagnostics/fix.js';
import { K, T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { foreachFix } from '../habits.js';
import { closeBracket, endStatement } from '../recovery.js';
import { tokenAfterType } from '../scan-types.js';
import type { Expression, ExpressionStatement, For, Statement } from '../syntax.js';
import { declarationExpression } from './arguments.js';
import { isDeclarationAhead } from './declaration-gates.js';
import { expression, nestedExpression } from './expressions.js';
import { commaSeparated } from './lists.js';
import { nameOf } from './names.js';
import { operand } from './operands.js';
import { valueInParentheses } from './primaries.js';
import { embeddedStatement } from './statements.js';
import { simpleType } from './types.js';
import { loopVariables } from './variables.js';

const FOR_HINT = 'A `for` has three parts: `for (int i = 0; i < 10; i++)`.';
const FOREACH_HINT = 'Write `foreach (var item in items)`.';

function step(g: Grammar): ExpressionStatement {
  const value = nestedExpression(g);
  return { kind: 'expression', expression: value, span: value.span };
}

const steps = rule('steps', (g): ExpressionStatement[] => commaSeparated(g, step));

function untypedVariable(g: Grammar): Expression {
  const name = nameOf(g.take(T.Identifier));
  const advice = { hint: `Write \`var ${name.text}\`.`, fix: certainFix('Add `var`', insert(name.span.start, 'var ')) };
  g.report.slip('missing-type', name.span, `\`${name.text}\` needs a type before it.`, advice);
  return { kind: 'declaration', type: simpleType({ text: 'var', span: name.span }), name, span: name.span };
}

function isDeconstructionAhead(g: Grammar): boolean {
  if (g.atWord('var')) return g.peek(1).tokenType === T.OpenParen;
  return g.at(T.OpenParen) && tokenAfterType(g)?.tokenType !== T.Identifier;
}

/** The setting is the keyword, which is `for` where that was written by mistake. */
const foreachRest = rule('foreachRest', (g, keyword?: Token): Statement => {
  const open = g.take(T.OpenParen, '`(`', FOREACH_HINT);
  const variable = g.or<Expression>(1, [
    { GATE: () => g.peek(1).tokenType === K.in, ALT: () => untypedVariable(g) },
    { GATE: () => isDeconstructionAhead(g), ALT: () => operand(g) },
    { ALT: () => declarationExpression(g) },
  ]);
  g.take(K.in, '`in`', FOREACH_HINT);
  if (g.report.isRecovering && (g.atWord('of') || g.at(T.Colon))) g.skip();
  const collection = nestedExpression(g);
  closeBracket(g, open, T.CloseParen);
  return { kind: 'foreach', variable, collection, body: embeddedStatement(g), span: g.spanFrom(keyword ?? open) };
});

function isForeachInDisguise(g: Grammar): boolean {
  return [1, 2, 3].some(
    (distance) =>
      ['in', 'of', ':'].includes(g.peek(distance).image) &&
      g.peek(distance - 1).tokenType === T.Identifier &&
      g.peek(distance + 1).tokenType !== T.Assign,
  );
}

const forLoop = rule('forLoop', (g): Statement => {
  const first = g.take(K.for);
  if (isForeachInDisguise(g)) {
    const advice = {
      hint: FOREACH_HINT,
      fix: foreachFix(
        first,
        [0, 1, 2, 3].map((distance) => g.peek(distance)),
      ),
    };
    g.report.mistake('foreign-word', first.span, 'A loop over the items of a list is a `foreach`.', advice);
    return foreachRest(g, first);
  }
  const open = g.take(T.OpenParen, '`(`', FOR_HINT);
  const initializers = g.option(1, () =>
    g.or<For['initializers']>(1, [
      { GATE: () => isDeclarationAhead(g), ALT: () => [loopVariables(g)] },
      { ALT: () => steps(g) },
    ]),
  );
  g.take(T.Semicolon, '`;`', FOR_HINT);
  const condition = g.option(2, () => g.leave(g.enter(), expression(g)));
  g.take(T.Semicolon, '`;`', FOR_HINT);
  const after = g.option(3, () => steps(g)) ?? [];
  closeBracket(g, open, T.CloseParen);
  const body = embeddedStatement(g);
  return { kind: 'for', initializers: initializers ?? [], condition, steps: after, body, span: g.spanFrom(first) };
});

function whileLoop(g: Grammar): Statement {
  const first = g.take(K.while);
  return { kind: 'while', condition: valueInParentheses(g), body: embeddedStatement(g), span: g.spanFrom(first) };
}

function doLoop(g: Grammar): Statement {
  const first = g.take(K.do);
  const body = embeddedStatement(g);
  const keyword = g.take(K.while, '`while`', 'A `do` loop ends with `while (condition);`.');
  if (keyword.image === '' && !g.RECORDING_PHASE)
    return { kind: 'do', body, condition: g.invalidFrom(g.next), span: g.spanFrom(first) };
  const condition = valueInParentheses(g);
  endStatement(g, first);
  return { kind: 'do', body, condition, span: g.spanFrom(first) };
}

export const loop = rule('loop', (g): Statement =>
  g.or<Statement>(1, [
    { ALT: () => forLoop(g) },
    { ALT: () => foreachRest(g, g.take(K.foreach)) },
    { ALT: () => whileLoop(g) },
    { ALT: () => doLoop(g) },
  ]),
);
