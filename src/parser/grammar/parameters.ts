import { K, T } from '../../lexer/tokens.js';
import { type Grammar, rule } from '../grammar.js';
import { skipRestOfExpression } from '../recovery.js';
import type { Attribute, LambdaParameter, Parameter, TypeSyntax } from '../syntax.js';
import { attributeSection } from './attributes.js';
import { nestedExpression } from './expressions.js';
import { bracketedList, type ListShape } from './lists.js';
import { declaredName } from './names.js';
import { type } from './types.js';

const PARAMETERS: ListShape = { open: T.OpenParen, close: T.CloseParen, item: 'a parameter' };

/** `in` changes nothing that a script can see, so it is dropped. */
const parameterModifier = rule('parameterModifier', (g): Parameter['modifier'] => {
  const words = [K.ref, K.out, K.params, K.this, K.in];
  const alternatives = words.map((word) => ({ ALT: () => g.take(word) }));
  const { image } = g.or(1, alternatives);
  return image === 'in' ? undefined : (image as Parameter['modifier']);
});

function isBareName(g: Grammar): boolean {
  return g.at(T.Identifier) && [T.Comma, T.CloseParen, T.Assign, T.Colon].includes(g.peek(1).tokenType);
}

const lambdaParameter = rule('lambdaParameter', (g): LambdaParameter => {
  const first = g.next;
  const sections: Attribute[][] = [];
  g.many(1, () => sections.push(attributeSection(g)));
  const attributes = sections.length > 0 ? sections.flat() : undefined;
  const modifier = g.option(1, () => parameterModifier(g));
  const declared = g.option(2, { GATE: () => !isBareName(g), DEF: () => type(g) });
  if (g.atWord('*')) {
    g.report.unsupported('unsafe', g.next.span);
    g.skip();
  }
  const name = declaredName(g);
  const defaultValue = g.option(3, () => g.take(T.Assign) && nestedExpression(g));
  return { attributes, modifier, type: declared, name, defaultValue, span: g.spanFrom(first) };
});

function typedParameter(g: Grammar): Parameter {
  const parameter = lambdaParameter(g);
  if (parameter.type || g.RECORDING_PHASE) return parameter as Parameter;
  const { text, span } = parameter.name;
  const hint = `Write the type first and then the name, as in \`string ${text}\` or \`User user\`.`;
  g.report.mistake('missing-type', span, `The parameter \`${text}\` needs both a type and a name.`, hint);
  if (g.at(T.Colon)) skipRestOfExpression(g, true);
  const unknown: TypeSyntax = { kind: 'invalid', span };
  return { ...parameter, type: unknown };
}

export const parameterList = rule('parameterList', (g): Parameter[] => bracketedList(g, PARAMETERS, typedParameter));

export const indexerParameterList = rule('indexerParameterList', (g): Parameter[] =>
  bracketedList(g, { ...PARAMETERS, open: T.OpenBracket, close: T.CloseBracket }, typedParameter),
);

export const lambdaParameterList = rule('lambdaParameterList', (g): LambdaParameter[] =>
  bracketedList(g, PARAMETERS, lambdaParameter),
);
