// The properties of a culture and its formats, which can be set only on one of a script's own.
import { fail, failArgument } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineInterface } from '../../types/define.js';
import { requireBetween } from '../numbers/argument-checks.js';

export interface Settable {
  readonly isReadOnly: boolean;
  copy(isReadOnly: boolean): Settable;
}

/** About what a copy takes. */
const BYTES_PER_COPY = 400;

export function copyOf<T extends Settable>(original: T, isReadOnly = false): T {
  meter.allocate(BYTES_PER_COPY);
  return original.copy(isReadOnly) as T;
}

/** Its field has the same name, with a small first letter. `check` throws at a value that will not do. */
export function setting<V>(signature: string, doc: string, check?: (value: V) => void): MemberDeclaration {
  const field = signature.replace(/^.* ([AP]M|.)/, (_, start: string) => start.toLowerCase());
  // Arrays are copied both ways, so that no script holds one that a culture uses.
  const detached = (value: Value): Value => (Array.isArray(value) ? [...value] : value);
  return property(
    signature,
    doc,
    (target: Record<string, Value>) => detached(target[field]),
    (target: Record<string, Value> & Settable, value: V) => {
      requireSettable(target, value);
      check?.(value);
      target[field] = detached(value);
    },
  );
}

export function requireSettable({ isReadOnly }: Settable, value: Value): void {
  const hint = 'Change one of your own: `new CultureInfo("en-US")`, or a `Clone()`.';
  if (isReadOnly) fail('InvalidOperationException', 'Instance is read-only.', hint);
  if (value === null) failArgument('ArgumentNullException', 'value', 'Value cannot be null.');
}

export function upTo(highest: number): (value: number) => void {
  return (value) => requireBetween('value', value, 0, highest);
}

export function copyingMembers(typeName: string, parameterName: string): MemberDeclaration[] {
  return [
    property('bool IsReadOnly', 'Whether setting a property throws.', (target: Settable) => target.isReadOnly),
    method('object Clone()', `A copy that can be changed. Cast it to \`${typeName}\`.`, (target: Settable) =>
      copyOf(target),
    ),
    method(
      `static ${typeName} ReadOnly(${typeName} ${parameterName})`,
      'A copy that cannot be changed.',
      (target: Settable) => copyOf(target, true),
    ),
  ];
}

export const FormatProviderType = defineInterface('IFormatProvider', {
  doc: 'A way of writing numbers or dates: a `CultureInfo`, a `NumberFormatInfo` or a `DateTimeFormatInfo`.',
  namespace: 'System',
});
