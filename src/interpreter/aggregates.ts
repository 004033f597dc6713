// Making arrays, tuples and objects from their parts.
import { containerOf } from '../checker/names/member-lookup.js';
import type { Aggregate } from '../checker/tree/tree.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { ScriptObject } from '../types/script-object.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { afterClassStart } from './variables.js';

const BYTES_PER_OBJECT = 64;

function gather(items: readonly Evaluator[], frame: Frame): Value[] {
  meter.allocate(BYTES_PER_OBJECT + 8 * items.length);
  // V8 makes a literal far faster than it fills an array.
  if (items.length === 2) return [items[0](frame), items[1](frame)];
  if (items.length === 3) return [items[0](frame), items[1](frame), items[2](frame)];
  const values = new Array<Value>(items.length);
  for (let index = 0; index < items.length; index++) values[index] = items[index](frame);
  return values;
}

export function compileAggregate(compiler: Compiler, { kind, type, items: nodes }: Aggregate): Evaluator {
  const items = nodes.map((item) => compiler.value(item));
  if (kind === 'array') return (frame) => gather(items, frame);
  const create: Evaluator = (frame) => new ScriptObject(type, gather(items, frame));
  const container = containerOf(type);
  return container ? afterClassStart(compiler, container, create) : create;
}
