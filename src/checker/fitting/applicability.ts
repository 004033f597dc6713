// Whether one overload can take the arguments of a call.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { CONSTRUCTOR, type Method, type Parameter } from '../../types/members.js';
import type { Registry } from '../../types/registry.js';
import { isSameType, isSubtype, itemTypeOf } from '../../types/relations.js';
import type { Substitution, Type } from '../../types/type.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { declaredMembers } from '../tree/symbols.js';
import { converts } from './convertibility.js';
import { type InferenceInput, inferTypeArguments } from './inference.js';

export interface Argument {
  readonly value: Operand;
  readonly name?: Syntax.Name;
  /** `this` marks the receiver of an extension method. */
  readonly modifier?: 'ref' | 'out' | 'this';
  readonly span: Span;
}

interface Call {
  readonly args: readonly Argument[];
  readonly typeArguments: readonly Type[];
}

export interface Candidate {
  readonly method: Method;
  /** For the type parameters of the type that declares it. */
  readonly substitution: Substitution;
}

export type Obstacle =
  | { readonly kind: 'tooMany' | 'typeArgumentCount' | 'inference' }
  | { readonly kind: 'missing'; readonly parameter: Parameter }
  | { readonly kind: 'constraint'; readonly typeParameter: Type }
  | { readonly kind: 'name' | 'repeated' | 'modifier' | 'type'; readonly index: number };

export interface Attempt extends Candidate {
  readonly arguments: readonly Argument[];
  /** Whether the `params` array is given item by item. */
  readonly isExpanded: boolean;
  /** For each argument, the index of its parameter. */
  readonly positions: readonly number[];
  /** For each argument, the type that is wanted of it. */
  readonly targets: readonly Type[];
  readonly obstacle?: Obstacle;
}

export const isByReference = (modifier: string | undefined): boolean => modifier === 'ref' || modifier === 'out';

function place(parameters: readonly Parameter[], args: readonly Argument[], isExpanded: boolean): number[] | Obstacle {
  const last = parameters.length - 1;
  // The usual call, which needs no search.
  if (!isExpanded && args.every(({ name }) => !name)) {
    if (args.length > parameters.length) return { kind: 'tooMany' };
    const parameter = parameters.find(({ optional }, position) => position >= args.length && !optional);
    return parameter ? { kind: 'missing', parameter } : args.map((_, index) => index);
  }
  const positions: number[] = [];
  const taken = new Set<number>();
  for (const [index, { name }] of args.entries()) {
    const position = name
      ? parameters.findIndex((parameter) => parameter.name === name.text)
      : isExpanded
        ? Math.min(index, last)
        : index;
    if (position < 0) return { kind: 'name', index };
    if (position > last) return { kind: 'tooMany' };
    if (taken.has(position) && !(isExpanded && position === last)) return { kind: 'repeated', index };
    taken.add(position);
    positions.push(position);
  }
  const parameter = parameters.find(
    (one, position) => !taken.has(position) && !one.optional && !(isExpanded && position === last),
  );
  return parameter ? { kind: 'missing', parameter } : positions;
}

/** The type that the signature gives for one argument, before any type parameter is replaced. */
export function declaredTarget({ method, isExpanded }: Pick<Attempt, 'method' | 'isExpanded'>, position: number): Type {
  const { type, modifier } = method.parameters[position];
  return isExpanded && modifier === 'params' ? (itemTypeOf(type) ?? ErrorType) : type;
}

function hasPlainConstructor(registry: Registry, type: Type): boolean {
  const { scriptClass, needsConstructor } = type.definition.options;
  if (type.isValueType || needsConstructor) return true;
  if (scriptClass) return scriptClass.hasPlainConstructor;
  const constructors = declaredMembers(registry, type, CONSTRUCTOR) as readonly Method[];
  return constructors.some(({ parameters }) => parameters.every(({ optional }) => optional));
}

export function meetsConstraints(registry: Registry, parameter: Type, substitution: Substitution): boolean {
  const argument = parameter.substitute(substitution);
  if (argument === ErrorType) return true;
  const { constraint, supertypes, needsConstructor } = parameter.definition.options;
  if (needsConstructor && !hasPlainConstructor(registry, argument)) return false;
  if (constraint?.() === 'class' && !argument.isReferenceType) return false;
  if (constraint?.() === 'struct' && (!argument.isValueType || argument.kind === 'nullable')) return false;
  return (supertypes?.() ?? []).every((bound) => isSubtype(argument, bound.substitute(substitution)));
}

function argumentObstacle(
  registry: Registry,
  { value, modifier }: Argument,
  parameter: Parameter,
  target: Type,
): 'modifier' | 'type' | undefined {
  if (parameter.takesVariable) {
    if (modifier !== 'this' && modifier !== 'ref') return 'modifier';
    return isSameType(value.type, target) || isBroken(value.type) || isBroken(target) ? undefined : 'type';
  }
  if (modifier === 'this') return isSubtype(value.type, target) || target === ErrorType ? undefined : 'type';
  if (!isByReference(modifier) && !isByReference(parameter.modifier)) {
    return converts(registry, value, target) ? undefined : 'type';
  }
  if (modifier !== parameter.modifier) return 'modifier';
  const fits =
    value.kind === 'flexible' || value.type === ErrorType || target === ErrorType || isSameType(value.type, target);
  return fits ? undefined : 'type';
}

/** Adds the method's own type arguments, as written or as inferred from the call. */
function withTypeArguments(
  registry: Registry,
  { method: { typeParameters }, substitution: ofOwner }: Candidate,
  inputs: () => InferenceInput[],
  written: readonly Type[],
): { substitution: Substitution; obstacle?: Obstacle } {
  const inferred = written.length > 0 ? undefined : inferTypeArguments(registry, typeParameters, inputs());
  const substitution = new Map(ofOwner);
  for (const [index, parameter] of typeParameters.entries()) {
    substitution.set(parameter, written[index] ?? inferred?.fixed.get(parameter) ?? ErrorType);
  }
  if (inferred?.isComplete === false) return { substitution, obstacle: { kind: 'inference' } };
  const typeParameter = typeParameters.find((parameter) => !meetsConstraints(registry, parameter, substitution));
  return { substitution, obstacle: typeParameter && { kind: 'constraint', typeParameter } };
}

function attemptForm(registry: Registry, candidate: Candidate, call: Call, isExpanded: boolean): Attempt {
  const { args, typeArguments } = call;
  const { method } = candidate;
  const { typeParameters, parameters } = method;
  let { substitution } = candidate;
  const hasWrongCount = typeArguments.length > 0 && typeArguments.length !== typeParameters.length;
  const placed = hasWrongCount ? ({ kind: 'typeArgumentCount' } as const) : place(parameters, args, isExpanded);
  const positions = Array.isArray(placed) ? placed : [];
  let obstacle = Array.isArray(placed) ? undefined : placed;

  const declared = positions.map((position) => declaredTarget({ method, isExpanded }, position));
  if (!obstacle && typeParameters.length > 0) {
    const inputs = (): InferenceInput[] =>
      args.map(({ value, modifier }, index) => ({
        operand: value,
        parameterType: declared[index].substitute(candidate.substitution),
        isByReference: isByReference(modifier),
      }));
    ({ substitution, obstacle } = withTypeArguments(registry, candidate, inputs, typeArguments));
  }

  const targets = declared.map((type) => type.substitute(substitution));
  for (let index = 0; index < args.length && !obstacle; index++) {
    const kind = argumentObstacle(registry, args[index], parameters[positions[index]], targets[index]);
    if (kind) obstacle = { kind, index };
  }
  return { method, substitution, arguments: args, isExpanded, positions, targets, obstacle };
}

export function attempt(registry: Registry, candidate: Candidate, call: Call): Attempt {
  const normal = attemptForm(registry, candidate, call, false);
  if (!normal.obstacle || candidate.method.parameters.at(-1)?.modifier !== 'params') return normal;
  return attemptForm(registry, candidate, call, true);
}
