// Reading, writing and passing by reference.
import { isPartOfValue } from '../checker/tree/build.js';
import type { Accessor, Assign, Call, Expression, Field, Item, Local, Place, Variable } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Ref, Value } from '../runtime/value.js';
import type { Method } from '../types/members.js';
import type { ScriptObject } from '../types/script-object.js';
import { compileElementRef, compileElementStore } from './arrays.js';
import { type Compiler, isIndirect } from './basics/compiler.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { LongSlotRef, TupleItemRef } from './basics/item-ref.js';
import { always, inSlot, intoSlot, readRef, writeRef } from './basics/leaves.js';
import { defineNode } from './basics/nodes.js';
import { incrementIn } from './basics/operands.js';
import { inSequence } from './blocks.js';
import { compileCall } from './calls.js';
import { compileLooseLocal, compileLooseStore, isLoose } from './loose-longs.js';
import { usingCell } from './variables.js';

const fieldsOf = defineNode(
  ({ failOnNull }, object: Evaluator<ScriptObject | null>, location: Location) =>
    (frame: Frame) =>
      (object(frame) ?? failOnNull(location)).fields,
);
const present = defineNode(
  ({ failOnNull }, items: Evaluator<Value[] | null>, location: Location) =>
    (frame: Frame) =>
      items(frame) ?? failOnNull(location),
);

const readItem = defineNode((_kit, items: Evaluator<Value[]>, index: number) => (frame: Frame) => items(frame)[index]);
const writeItem = defineNode(
  (_kit, items: Evaluator<Value[]>, index: number, value: Evaluator) => (frame: Frame) =>
    (items(frame)[index] = value(frame)),
);

const slotRef = defineNode(
  ({ ItemRef }, slot: number) =>
    (frame: Frame) =>
      new ItemRef(frame, slot),
);

const fieldRef = defineNode(
  ({ ItemRef }, fields: Evaluator<Value[]>, index: number) =>
    (frame: Frame) =>
      new ItemRef(fields(frame), index),
);

const structFieldRef = defineNode(
  ({ StructFieldRef }, whole: Evaluator<Ref<ScriptObject>>, index: number) =>
    (frame: Frame) =>
      new StructFieldRef(whole(frame), index),
);

const compileFields = (compiler: Compiler, { target }: Field): Evaluator<Value[]> =>
  fieldsOf(compiler.value(target), compiler.locate(target));

export function compileLocal(compiler: Compiler, { symbol }: Local): Evaluator {
  const slot = compiler.slotOf(symbol);
  if (isLoose(compiler, symbol)) return compileLooseLocal(slot);
  return isIndirect(symbol) ? readRef(inSlot(slot)) : inSlot(slot);
}

export function compileVariable(compiler: Compiler, node: Variable): Evaluator {
  return usingCell(compiler, node, (cell) => readRef(always(cell)));
}

export function compileField(compiler: Compiler, node: Field): Evaluator {
  return readItem(compileFields(compiler, node), node.symbol.index);
}

export function compileItem(compiler: Compiler, { target, index }: Item): Evaluator {
  return readItem(present(compiler.value(target), compiler.locate(target)), index);
}

export function accessorCall(node: Accessor, method: Method, args: readonly Expression[]): Call {
  return { ...node, kind: 'call', method, arguments: args };
}

export function compileGetter(compiler: Compiler, node: Accessor): Evaluator {
  return compileCall(compiler, accessorCall(node, node.property.getter, node.arguments), true);
}

function compileSetter(compiler: Compiler, node: Accessor, value: Expression, isUsed: boolean): Evaluator {
  const set = (argument: Expression): Evaluator => {
    return compileCall(
      compiler,
      accessorCall(node, node.property.setter as Method, [...node.arguments, argument]),
      false,
    );
  };
  if (!isUsed) return set(value);
  const { type, span } = value;
  const saved = compiler.spareFor(value);
  return inSequence([set({ kind: 'assign', type, span, target: saved, value }), compiler.value(saved)]);
}

function compileLocalStore(compiler: Compiler, { symbol }: Local, written: Expression, isUsed: boolean): Evaluator {
  const slot = compiler.slotOf(symbol);
  if (isLoose(compiler, symbol)) return compileLooseStore(compiler, slot, written, isUsed);
  const value = compiler.value(written);
  return isIndirect(symbol) ? writeRef(inSlot(slot), value) : intoSlot(slot, value);
}

const increment = defineNode(
  (_kit, slot: number, by: number) => (frame: Frame) => (frame[slot] = ((frame[slot] as number) + by) | 0),
);

export function compileAssign(compiler: Compiler, node: Assign, isUsed: boolean): Evaluator {
  const { target, value: valueNode } = node;
  const counting = incrementIn(compiler, node);
  if (counting) return increment(counting.slot, counting.by);
  if (target.kind === 'accessor') return compileSetter(compiler, target, valueNode, isUsed);
  if (target.kind === 'local') return compileLocalStore(compiler, target, valueNode, isUsed);
  const value = compiler.value(valueNode);
  if (isPartOfValue(target)) return writeRef(compileReference(compiler, target), value);
  switch (target.kind) {
    case 'variable':
      return usingCell(compiler, target, (cell) => writeRef(always(cell), value));
    case 'field':
      return writeItem(compileFields(compiler, target), target.symbol.index, value);
    case 'element':
      return compileElementStore(compiler, target, value);
  }
}

/** The checker has put its receiver and its arguments in slots, so each use can work them out again. */
function compileAccessorRef(compiler: Compiler, place: Accessor): Evaluator<Ref> {
  const incoming = compiler.spareFor(place);
  const slot = compileReference(compiler, incoming);
  const [read, write] = [compileGetter(compiler, place), compileSetter(compiler, place, incoming, false)];
  return (frame) => ({
    get value(): Value {
      return read(frame);
    },
    set value(value: Value) {
      slot(frame).value = value;
      write(frame);
    },
  });
}

export function compileReference(compiler: Compiler, place: Place): Evaluator<Ref> {
  switch (place.kind) {
    case 'local': {
      const slot = compiler.slotOf(place.symbol);
      if (isLoose(compiler, place.symbol)) return (frame) => new LongSlotRef(frame, slot);
      return isIndirect(place.symbol) ? inSlot(slot) : slotRef(slot);
    }
    case 'variable':
      return usingCell(compiler, place, always);
    case 'field': {
      if (isPartOfValue(place)) {
        const whole = compileReference(compiler, place.target as Place) as Evaluator<Ref<ScriptObject>>;
        return structFieldRef(whole, place.symbol.index);
      }
      return fieldRef(compileFields(compiler, place), place.symbol.index);
    }
    case 'element':
      return compileElementRef(compiler, place);
    case 'item': {
      const whole = compileReference(compiler, place.target as Place) as Evaluator<Ref<readonly Value[]>>;
      return (frame) => new TupleItemRef(whole(frame), place.index);
    }
    case 'accessor':
      return compileAccessorRef(compiler, place);
  }
}
