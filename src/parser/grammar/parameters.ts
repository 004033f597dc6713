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

const modifierWord = rule('parameterModifier', (g): string => {
  const words = [K.ref, K.out, K.params, K.this, K.in];
  const alternatives = words.map((word) => ({ ALT: () => g.take(word) }));
  return g.or(1, alternatives).image;
});

/** `in` changes nothing that a script can see, so it is dropped. Only `this` goes with another word. */
function passing(g: Grammar): Pick<Parameter, 'modifier' | 'takesVariable'> {
  const words: string[] = [];
  const fits = (): boolean =>
    words.length === 0 || /^(?:this (?:ref|in)|(?:ref|in) this)$/.test(`${words.join()} ${g.next.image}`);
  g.many(2, { GATE: fits, DEF: () => words.push(modifierWord(g)) });
  if (words.includes('this') && words.includes('ref')) return { modifier: 'this', takesVariable: true };
  return { modifier: words.find((word) => word !== 'in') as Parameter['modifier'] };
}

function isBareName(g: Grammar): boolean {
  return g.at(T.Identifier) && [T.Comma, T.CloseParen, T.Assign, T.Colon].includes(g.peek(1).tokenType);
}

const lambdaParameter = rule('lambdaParameter', (g): LambdaParameter => {
  const first = g.next;
  const sections: Attribute[][] = [];
  g.many(1, () => sections.push(attributeSection(g)));
  const attributes = sections.length > 0 ? sections.flat() : undefined;
  const passed = passing(g);
  const declared = g.option(2, { GATE: () => !isBareName(g), DEF: () => type(g) });
  if (g.atWord('*')) {
    g.report.unsupported('unsafe', g.next.span);
    g.skip();
  }
  const name = declaredName(g);
  const defaultValue = g.option(3, () => g.take(T.Assign) && nestedExpression(g));
  return { attributes, ...passed, type: declared, name, defaultValue, span: g.spanFrom(first) };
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
