// Scripts take turns only where they wait, so a plain change of a variable is whole already.
import { binaryOperation } from '../../runtime/arithmetic.js';
import { isWide } from '../../runtime/numeric-kinds.js';
import type { Ref, Value } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';

const namespace = 'System.Threading';

function exchange(variable: Ref, value: Value): Value {
  const before = variable.value;
  variable.value = value;
  return before;
}

function arithmeticMembers(kind: 'int' | 'uint' | 'long' | 'ulong'): MemberDeclaration[] {
  const one = isWide(kind) ? 1n : 1;
  const [add, subtract, and, or] = (['+', '-', '&', '|'] as const).map((symbol) =>
    binaryOperation(kind, symbol, false),
  );
  const head = (name: string, more = ''): string => `static ${kind} ${name}(ref ${kind} location${more})`;
  const operand = `, ${kind} value`;
  return [
    method(head('Increment'), 'Adds 1, and gives the result.', (at: Ref) => (at.value = add(at.value, one))),
    method(head('Decrement'), 'Takes 1 away, and gives the result.', (at: Ref) => (at.value = subtract(at.value, one))),
    method(head('Add', operand), 'Adds, and gives the result.', (at: Ref, by: Value) => (at.value = add(at.value, by))),
    method(head('And', operand), 'Keeps only these bits, and gives the old value.', (at: Ref, bits: Value) => {
      return exchange(at, and(at.value, bits));
    }),
    method(head('Or', operand), 'Sets these bits, and gives the old value.', (at: Ref, bits: Value) => {
      return exchange(at, or(at.value, bits));
    }),
  ];
}

const readMember = (): MemberDeclaration =>
  method('static T Read<T>(ref T location)', 'Its value.', (at: Ref) => at.value);

export const InterlockedType = defineStatic('Interlocked', {
  doc: 'Changes a variable in one step. In a script, `count++` does so too.',
  namespace,
  members: () => [
    ...(['int', 'uint', 'long', 'ulong'] as const).flatMap(arithmeticMembers),
    readMember(),
    method('static T Exchange<T>(ref T location1, T value)', 'Sets it, and gives the old value.', exchange),
    method(
      'static T CompareExchange<T>(ref T location1, T value, T comparand)',
      'Sets it only if it holds the comparand, and gives the old value.',
      (at: Ref, value: Value, expected: Value) => (Object.is(at.value, expected) ? exchange(at, value) : at.value),
    ),
  ],
});

export const VolatileType = defineStatic('Volatile', {
  doc: 'Reads or sets a variable. In a script, that is the same as using it directly.',
  namespace,
  members: () => [
    readMember(),
    method(
      'static void Write<T>(ref T location, T value)',
      'Sets it.',
      (at: Ref, value: Value) => void exchange(at, value),
    ),
  ],
});
