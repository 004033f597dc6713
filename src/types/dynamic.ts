import type { Operator } from '../runtime/arithmetic.js';
import type { Value } from '../runtime/value.js';
import { ObjectType } from './core-types.js';
import { type Type, TypeDefinition } from './type.js';

/** To the checker, a value whose members and operators are found as the script runs. To a run, an `object`. */
export const DynamicType = new TypeDefinition('class', 'dynamic', {
  doc: 'Any value. What follows it is checked only when the script runs, as in `data.user.name` for JSON.',
  namespace: 'System',
  isBase: true,
  unnamed: ObjectType.definition,
}).of();

/** What a type does when it is held as `dynamic`. Where a function gives undefined, the usual rules hold. */
export interface DynamicBehavior<V = never> {
  readonly member?: (value: V, name: string) => Value | undefined;
  readonly setMember?: (value: V, name: string, held: Value) => void;
  readonly convert?: (value: V, to: Type) => Value | undefined;
  /** With the value on the left. */
  readonly operate?: (value: V, operator: Operator, held: Value) => Value | undefined;
}

const behaviors = new WeakMap<TypeDefinition, DynamicBehavior>();

export function giveDynamicBehavior<V>(type: Type, behavior: DynamicBehavior<V>): void {
  behaviors.set(type.definition, behavior);
}

export function dynamicBehaviorOf(type: Type): DynamicBehavior<Value> | undefined {
  return behaviors.get(type.definition) as DynamicBehavior<Value> | undefined;
}
