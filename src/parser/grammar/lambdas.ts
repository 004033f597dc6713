import { K, T, type Token } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import type { Block, Expression, Lambda, LambdaParameter } from '../syntax.js';
import { looseAttributes } from './attributes.js';
import { nestedExpression } from './expressions.js';
import { isAsyncWord, isLambdaResultAt } from './gates.js';
import { declaredName } from './names.js';
import { lambdaParameterList } from './parameters.js';
import { block } from './statements.js';
import { type } from './types.js';

function soleParameter(g: Grammar): LambdaParameter[] {
  const name = declaredName(g);
  return [{ name, span: name.span }];
}

function arrowFunction(g: Grammar, first: Token): Lambda {
  const returnType = g.option(4, { GATE: () => isLambdaResultAt(g, g.next), DEF: () => type(g) });
  const parameters = g.or<LambdaParameter[]>(1, [
    { ALT: () => lambdaParameterList(g) },
    { ALT: () => soleParameter(g) },
  ]);
  g.take(T.Arrow);
  const body = g.or<Block | Expression>(2, [
    { ALT: () => g.leave(g.enter(), block(g)) },
    { ALT: () => nestedExpression(g) },
  ]);
  return { kind: 'lambda', returnType, parameters, body, span: g.spanFrom(first) };
}

export const anonymousMethod = rule('anonymousMethod', (g): Lambda => {
  const first = g.take(K.delegate);
  const parameters = g.option(1, () => lambdaParameterList(g));
  const inputs = parameters ? { parameters } : ({ parameters: [], ignoresParameters: true } as const);
  return { kind: 'lambda', ...inputs, body: g.leave(g.enter(), block(g)), span: g.spanFrom(first) };
});

export const lambda = rule('lambda', (g): Expression => {
  const first = g.next;
  looseAttributes(g);
  g.option(1, () => g.take(T.Modifier));
  const isAsync = g.option(2, { GATE: () => isAsyncWord(g, g.next), DEF: () => g.take(T.Identifier) }) !== undefined;
  g.state.hasMetAsync ||= isAsync;
  const written = g.or<Lambda>(3, [{ ALT: () => anonymousMethod(g) }, { ALT: () => arrowFunction(g, first) }]);
  return g.spanned(first, { isAsync, ...written });
});
