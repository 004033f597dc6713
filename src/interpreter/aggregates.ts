// Making arrays, tuples and objects from their parts.
import type { Aggregate, Leaf, NewObject } from '../checker/tree/tree.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { defaultOf } from '../types/behavior.js';
import { ScriptObject } from '../types/script-object.js';
import { shapeOf } from '../types/shape.js';
import type { Type } from '../types/type.js';
import type { Compiler } from './basics/compiler.js';
import { always, type Evaluator, type Frame } from './basics/frame.js';
import { callNative } from './basics/native-calls.js';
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

export function compileAggregate(compiler: Compiler, node: Aggregate): Evaluator {
  const items = node.items.map((item) => compiler.value(item));
  return (frame) => gather(items, frame);
}

/** The base classes' fields come first, and their constructors fill them. */
function fillIn(heir: ScriptObject | null, type: Type, firstIndex: number, values: readonly Value[]): ScriptObject {
  const object = heir ?? new ScriptObject(type, new Array<Value>(firstIndex + values.length).fill(null));
  for (let index = 0; index < values.length; index++) object.fields[firstIndex + index] = values[index];
  return object;
}

export function compileNewObject(compiler: Compiler, node: NewObject): Evaluator {
  const { firstIndex, heir } = node;
  const type = compiler.resolve(node.type).erased;
  const items = node.items.map((item) => compiler.value(item));
  const slot = heir && compiler.slotOf(heir);
  const create: Evaluator = (frame) => {
    const made = slot === undefined ? null : ((frame[slot] ?? null) as ScriptObject | null);
    const values = gather(items, frame);
    return made === null && firstIndex === 0 ? new ScriptObject(type, values) : fillIn(made, type, firstIndex, values);
  };
  return afterClassStart(compiler, type, create);
}

/** `new T()`, once `T` is known. */
export function compileConstruct(compiler: Compiler, node: Leaf): Evaluator {
  const type = compiler.resolve(node.type);
  const { constructors } = shapeOf(type, compiler.code.registry);
  const [plainest] = constructors.toSorted((a, b) => a.parameters.length - b.parameters.length);
  if (type.isValueType && plainest?.parameters.length !== 0) return always(defaultOf(type));
  const args = plainest.parameters.map(({ optional, type: wanted }) => optional?.value ?? defaultOf(wanted));
  return callNative(() => plainest.create(args), [], compiler.locate(node));
}
