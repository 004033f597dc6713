// Sequences that count by a step.
import { binaryOperation } from '../../runtime/arithmetic.js';
import { failOutOfRange } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Items, Value } from '../../runtime/value.js';
import { comparerOf, defaultOf } from '../../types/behavior.js';
import { NUMERIC_TYPES } from '../../types/core-types.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Type } from '../../types/type.js';
import { type Combiner, deferred, Sequence } from './sequence.js';
import { takeWhile } from './slicing.js';

const KINDS = ['int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'] as const;

function endless(start: Value, step: Value, add: Combiner): Sequence {
  return new Sequence(() => {
    let latest: Value;
    return () => {
      meter.tick();
      return (latest = latest === undefined ? start : add(latest, step));
    };
  });
}

function bounded(type: Type, start: Value, end: Value, step: Value, add: Combiner): Items {
  for (const [name, number] of Object.entries({ start, endInclusive: end, step })) {
    if (Number.isNaN(number)) failOutOfRange(name);
  }
  const compare = comparerOf(type);
  const direction = compare(step, defaultOf(type));
  if (direction === 0 && compare(start, end) !== 0) failOutOfRange('step');
  if (direction * compare(start, end) > 0) failOutOfRange('endInclusive');
  return deferred(() => {
    let previous: Value;
    return takeWhile(endless(start, step, add), (number) => {
      // A whole number can wrap around, and a real one can be too large to notice the step.
      const hasAdvanced = previous === undefined || direction * compare(number, previous) > 0;
      previous = number;
      return hasAdvanced && direction * compare(number, end) <= 0;
    });
  });
}

export function numberSequenceMembers(): MemberDeclaration[] {
  return KINDS.flatMap((kind) => {
    const add = binaryOperation(kind, '+', false);
    return [
      method(
        `static IEnumerable<${kind}> Sequence(${kind} start, ${kind} endInclusive, ${kind} step)`,
        'The numbers from one to another, by a step.',
        (start: Value, end: Value, step: Value) => bounded(NUMERIC_TYPES[kind], start, end, step, add),
      ),
      method(
        `static IEnumerable<${kind}> InfiniteSequence(${kind} start, ${kind} step)`,
        'The numbers from one on, by a step, without end.',
        (start: Value, step: Value) => endless(start, step, add),
      ),
    ];
  });
}
