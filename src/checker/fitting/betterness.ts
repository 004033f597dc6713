// Which of several applicable overloads C# picks. Each comparison is above 0 where the first is better.
import { VoidType } from '../../types/core-types.js';
import type { Registry } from '../../types/registry.js';
import { isSameType, itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Operand } from '../tree/operand.js';
import { type Attempt, declaredTarget } from './applicability.js';
import { typeConverts } from './convertibility.js';
import { signatureOf } from './inference.js';

const SIGNED = ['sbyte', 'short', 'int', 'long'];
const UNSIGNED = ['byte', 'ushort', 'uint', 'ulong'];

const prefer = (first: boolean, second: boolean): number => Number(first) - Number(second);

/** Better in one respect and worse in none. */
function overall(verdicts: readonly number[]): number {
  const isEverBetter = verdicts.some((verdict) => verdict > 0);
  const isEverWorse = verdicts.some((verdict) => verdict < 0);
  return prefer(isEverBetter, isEverWorse);
}

function isSignedOver(a: Type, b: Type): boolean {
  return SIGNED.includes(a.nonNullable.numeric ?? '') && UNSIGNED.includes(b.nonNullable.numeric ?? '');
}

function compareTargets(registry: Registry, source: Type | undefined, a: Type, b: Type): number {
  if (isSameType(a, b)) return 0;
  return (
    (source && prefer(isSameType(source, a), isSameType(source, b))) ||
    prefer(typeConverts(registry, a, b), typeConverts(registry, b, a)) ||
    prefer(isSignedOver(a, b), isSignedOver(b, a))
  );
}

function compareConversions(registry: Registry, operand: Operand, a: Type, b: Type): number {
  if (operand.kind === 'flexible') {
    const [first, second] = [signatureOf(a), signatureOf(b)];
    if (operand.asFunction && first && second) {
      const returned = operand.asFunction.returnTypeFor(first.parameters);
      const suits = ({ returnType }: typeof first): boolean => (returnType === VoidType) === (returned === VoidType);
      // `delegate { }` fits any parameters, and is best where it has none to ignore.
      const isLambda = operand.asFunction.parameterTypes !== undefined;
      const byCount = isLambda ? prefer(first.parameters.length === 0, second.parameters.length === 0) : 0;
      const byShape = byCount || prefer(suits(first), suits(second));
      return byShape || compareTargets(registry, returned, first.returnType, second.returnType);
    }
    const [firstItem, secondItem] = [itemTypeOf(a), itemTypeOf(b)];
    if (operand.itemTypes && firstItem && secondItem && firstItem !== secondItem) {
      // `[]` has no items to judge by, so the narrower item type wins: `SetLineDash([])` must not be ambiguous.
      const itemTypes = operand.itemTypes.length > 0 ? operand.itemTypes : [undefined];
      return overall(itemTypes.map((type) => compareTargets(registry, type, firstItem, secondItem)));
    }
  }
  return compareTargets(registry, operand.type, a, b);
}

/** `List<int>` says more than `List<T>`, which says more than `T`. */
function compareSpecificity(a: Type, b: Type): number {
  if (a.definition !== b.definition) return prefer(a.kind !== 'parameter', b.kind !== 'parameter');
  return overall(a.typeArguments.map((argument, index) => compareSpecificity(argument, b.typeArguments[index])));
}

function breakTie(a: Attempt, b: Attempt): number {
  const usesDefaults = (one: Attempt): boolean => {
    return one.method.parameters.some((parameter, position) => parameter.optional && !one.positions.includes(position));
  };
  const specificity = a.positions.map((position, index) => {
    return compareSpecificity(declaredTarget(a, position), declaredTarget(b, b.positions[index]));
  });
  return (
    prefer(a.method.typeParameters.length === 0, b.method.typeParameters.length === 0) ||
    prefer(!a.isExpanded, !b.isExpanded) ||
    (a.isExpanded ? a.method.parameters.length - b.method.parameters.length : 0) ||
    prefer(!usesDefaults(a), !usesDefaults(b)) ||
    overall(specificity)
  );
}

function compareAttempts(registry: Registry, a: Attempt, b: Attempt): number {
  const verdicts = a.arguments.map(({ value }, index) =>
    compareConversions(registry, value, a.targets[index], b.targets[index]),
  );
  return verdicts.some((verdict) => verdict !== 0) ? overall(verdicts) : breakTie(a, b);
}

/** One attempt where there is a best; otherwise two between which C# cannot choose. */
export function bestOf(registry: Registry, attempts: readonly Attempt[]): readonly Attempt[] {
  const leader = attempts.reduce((best, other) => (compareAttempts(registry, other, best) > 0 ? other : best));
  const rival = attempts.find((other) => other !== leader && compareAttempts(registry, leader, other) <= 0);
  return rival ? [leader, rival] : [leader];
}
