import type { Intrinsic, IntrinsicName } from '../checker/tree/tree.js';
import { fail, failArgument } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import { overflow } from '../runtime/numeric-conversions.js';
import { fitsIn } from '../runtime/numeric-kinds.js';
import { type Delegate, Grid, type Value } from '../runtime/value.js';
import { enterLock, exitLock, withoutWaiting } from '../runtime/waiting/waits.js';
import { defaultOf, equalityOf, formatterOf } from '../types/behavior.js';
import { boxItems } from '../types/boxing.js';
import type { Implementation } from '../types/declare.js';
import { combineDelegates, type HeldFunction, removeDelegate } from '../types/delegates.js';
import { adopt, type ScriptObject } from '../types/script-object.js';
import type { Type } from '../types/type.js';
import type { Compiler } from './basics/compiler.js';
import type { Evaluator } from './basics/frame.js';
import { callNative } from './basics/native-calls.js';
import { receiverGuard } from './calls.js';

function newArray(type: Type): Implementation {
  const blank = defaultOf(type.typeArguments[0]);
  return (...lengths: number[]) => {
    if (lengths.some((length) => length < 0)) overflow();
    const count = lengths.reduce((product, length) => product * length);
    meter.allocateItems(count);
    meter.tick(count >> 4);
    const items = new Array<Value>(count);
    // A null teaches V8 to make all these arrays in one layout, whatever they hold.
    if (count > 0) items[0] = null;
    items.fill(blank);
    return lengths.length === 1 ? items : new Grid(lengths, items);
  };
}

function sliceArray(array: Value[], start: number, length: number): Value[] {
  if (start < 0 || length < 0 || start + length > array.length) {
    failArgument('ArgumentOutOfRangeException', 'length', 'Specified argument was out of the range of valid values.');
  }
  meter.allocateItems(length);
  return array.slice(start, start + length);
}

function narrowIndex(index: number | bigint): number {
  if (fitsIn('int', index)) return Number(index);
  if (!fitsIn('long', index)) overflow();
  return fail('IndexOutOfRangeException', 'Index was outside the bounds of the array.', `The index was ${index}.`);
}

function joinSequences(...sequences: Iterable<Value>[]): Value[] {
  const items: Value[] = [];
  for (const sequence of sequences) {
    for (const item of sequence) {
      meter.tick();
      meter.allocateItems(items.length + 1, 1);
      items.push(item);
    }
  }
  return items;
}

function noArmMatched(subjectType: Type): Implementation {
  return (subject: Value) => {
    const message = `No arm of this switch matches ${subject === null ? 'null' : formatterOf(subjectType)(subject)}.`;
    fail('SwitchExpressionException', message, 'Add a last arm, `_ => …`, for all other values.');
  };
}

function bindReceiver(run: HeldFunction, receiver: Value): HeldFunction {
  const bound: HeldFunction = run.bind(undefined, receiver);
  bound.origin = run.origin && [...run.origin, receiver];
  if (run.waiting) bound.waiting = run.waiting.bind(undefined, receiver);
  return bound;
}

/** A delegate of its own, so that it can have another type. */
function forwardTo(run: HeldFunction): HeldFunction {
  return Object.assign((...args: Value[]) => run(...args), { waiting: run.waiting, origin: [run] });
}

/** Each is given the node's type and that of its first argument. */
const INTRINSICS: Readonly<Record<IntrinsicName, (type: Type, first: Type) => Implementation>> = {
  newArray,
  newGrid:
    () =>
    (items: Value[], ...lengths: number[]) =>
      new Grid(lengths, items),
  sliceArray: () => sliceArray,
  narrowIndex: () => narrowIndex,
  joinSequences: () => joinSequences,
  mapSequence: () => (items: Iterable<Value>, convert: Delegate) => joinSequences(items).map((item) => convert(item)),
  boxItems: () => boxItems,
  copyObject: () => (original: ScriptObject) => original.type.definition.options.scriptClass?.copy(original),
  adopt: () => adopt,
  equals: (_, operandType) => equalityOf(operandType),
  bindReceiver: () => bindReceiver,
  forwardTo: () => forwardTo,
  combineDelegates: () => combineDelegates,
  removeDelegate: () => removeDelegate,
  enterLock: () => (gate: Value) => withoutWaiting(enterLock(gate)),
  exitLock: () => exitLock,
  noArmMatched: (_, subjectType) => noArmMatched(subjectType),
};

const TAKING_NULL: readonly IntrinsicName[] = ['equals', 'combineDelegates', 'removeDelegate', 'noArmMatched'];

export function compileIntrinsic(compiler: Compiler, node: Intrinsic): Evaluator {
  const run = INTRINSICS[node.name](compiler.resolve(node.type), compiler.resolve(node.arguments[0].type));
  const takesNull = TAKING_NULL.includes(node.name);
  const guards = takesNull ? [] : node.arguments.map((argument) => receiverGuard(compiler, argument));
  const args = node.arguments.map((argument) => compiler.value(argument));
  return callNative(run as Delegate, args, compiler.locate(node), guards);
}
