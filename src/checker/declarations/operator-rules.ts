// What C# asks of the operators and conversions that a type declares.
import { operatorName } from '../../types/members.js';
import { isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { aOrAn } from '../fitting/mismatch.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Container, FunctionSymbol } from '../tree/symbols.js';

const UNARY = ['+', '-', '!', '~', '++', '--', 'true', 'false'];
const BINARY = ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>', '>>>', '==', '!=', '<', '>', '<=', '>='];
const PAIRS = [
  ['==', '!='],
  ['<', '>'],
  ['<=', '>='],
  ['true', 'false'],
];

export const isOperatorName = (name: string): boolean => /^operator | operator$/.test(name);

function conversionMistake(owner: Type, { parameters, returnType }: FunctionSymbol): string | undefined {
  const types = [...parameters.map(({ type }) => type), returnType].map((type) => type.nonNullable);
  if (parameters.length !== 1) return 'A conversion takes one parameter.';
  if (!types.includes(owner)) return `A conversion here must be to or from \`${owner}\`.`;
  const other = types.find((type) => type !== owner);
  const isBuiltIn = !other || other.kind === 'interface' || isSubtype(owner, other) || isSubtype(other, owner);
  return isBuiltIn
    ? 'A conversion cannot be declared to or from an interface, a base class or a derived one.'
    : undefined;
}

function operatorMistake(container: Container, owner: Type, { name, parameters }: FunctionSymbol): string | undefined {
  const symbol = name.slice(operatorName('').length);
  const counts = [UNARY.includes(symbol) ? 1 : 0, BINARY.includes(symbol) ? 2 : 0].filter(Boolean);
  if (counts.length === 0) return `\`${symbol}\` is no operator that a type can declare.`;
  if (!counts.includes(parameters.length)) return `\`${name}\` takes ${counts.join(' or ')} parameters.`;
  if (!parameters.some(({ type }) => type.nonNullable === owner)) return `One parameter must be ${aOrAn(owner)}.`;
  const partner = PAIRS.find((pair) => pair.includes(symbol))?.find((other) => other !== symbol);
  if (!partner || container.members.has(operatorName(partner))) return undefined;
  return `A type with \`${name}\` must have \`${operatorName(partner)}\` too.`;
}

/** Call it once all the type's members are declared. */
export function checkOperator(context: Context, operator: FunctionSymbol): void {
  const { container } = context.at;
  const { type } = container;
  if ([operator.returnType, ...operator.parameters.map((one) => one.type)].some(isBroken)) return;
  let mistake: string | undefined;
  if (!type || type.kind === 'static') mistake = 'An operator must be inside the class or the struct that it works on.';
  else if (!operator.isStatic) mistake = 'An operator must be `static`.';
  else if (operator.name.endsWith(' operator')) mistake = conversionMistake(type, operator);
  else mistake = operatorMistake(container, type, operator);
  if (mistake) context.error('bad-operator', operator.span, mistake);
}
