// Making arrays, tuples and objects from their parts.
import type { Aggregate, Leaf, NewObject } from '../checker/tree/tree.js';
import type { Value } from '../runtime/value.js';
import { defaultOf } from '../types/behavior.js';
import { ScriptObject } from '../types/script-object.js';
import { shapeOf } from '../types/shape.js';
import type { Type } from '../types/type.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator, Frame, Steps } from './basics/frame.js';
import { always } from './basics/leaves.js';
import { callNative } from './basics/native-calls.js';
import { defineNode } from './basics/nodes.js';
import { choose } from './blocks.js';
import { afterClassStart } from './variables.js';

const BYTES_PER_OBJECT = 64;

// V8 makes a literal far faster than it fills an array.
const LITERALS: readonly ((items: Steps) => Evaluator<Value[]>)[] = [
  defineNode(() => (): Value[] => []),
  defineNode((_kit, [a]) => (frame) => [a(frame)]),
  defineNode((_kit, [a, b]) => (frame) => [a(frame), b(frame)]),
  defineNode((_kit, [a, b, c]) => (frame) => [a(frame), b(frame), c(frame)]),
  defineNode((_kit, [a, b, c, d]) => (frame) => [a(frame), b(frame), c(frame), d(frame)]),
];

function filling(items: Steps): Evaluator<Value[]> {
  return (frame) => {
    const values = new Array<Value>(items.length);
    for (let index = 0; index < items.length; index++) values[index] = items[index](frame);
    return values;
  };
}

const charging = defineNode(({ meter }, bytes: number, make: Evaluator<Value[]>) => (frame: Frame) => {
  meter.allocate(bytes);
  return make(frame);
});

/** An array of the items' values, for something that takes `bytes` beside them. */
export function gathering(items: Steps, bytes = BYTES_PER_OBJECT): Evaluator<Value[]> {
  return charging(bytes + 8 * items.length, (LITERALS[items.length] ?? filling)(items));
}

export function compileAggregate(compiler: Compiler, node: Aggregate): Evaluator {
  return gathering(node.items.map((item) => compiler.value(item)));
}

/** The base classes' fields come first, and their constructors fill them. */
function fillIn(heir: ScriptObject | null, type: Type, firstIndex: number, values: readonly Value[]): ScriptObject {
  const object = heir ?? new ScriptObject(type, new Array<Value>(firstIndex + values.length).fill(null));
  for (let index = 0; index < values.length; index++) object.fields[firstIndex + index] = values[index];
  return object;
}

const isEmpty = defineNode((_kit, slot: number) => (frame: Frame) => (frame[slot] ?? null) === null);

const newObject = defineNode(
  ({ ScriptObject }, type: Type, fields: Evaluator<Value[]>) =>
    (frame: Frame) =>
      new ScriptObject(type, fields(frame)),
);

export function compileNewObject(compiler: Compiler, node: NewObject): Evaluator {
  const { firstIndex, heir } = node;
  const type = compiler.resolve(node.type).erased;
  const values = gathering(node.items.map((item) => compiler.value(item)));
  const alone: Evaluator =
    firstIndex === 0 ? newObject(type, values) : (frame) => fillIn(null, type, firstIndex, values(frame));
  if (!heir) return afterClassStart(compiler, type, alone);
  const slot = compiler.slotOf(heir);
  const forHeir: Evaluator = (frame) => fillIn(frame[slot] as ScriptObject, type, firstIndex, values(frame));
  return afterClassStart(compiler, type, choose(isEmpty(slot), alone, forHeir));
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
