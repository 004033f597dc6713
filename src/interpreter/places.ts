// Reading, writing and passing by reference.
import { isPartOfValue } from '../checker/tree/build.js';
import type { Accessor, Assign, Call, Expression, Field, Item, Local, Place, Variable } from '../checker/tree/tree.js';
import { type LooseLong, tighten } from '../runtime/loose-long.js';
import type { Cell, Ref, Value } from '../runtime/value.js';
import type { Method } from '../types/members.js';
import type { ScriptObject } from '../types/script-object.js';
import { compileElementRef, compileElementStore } from './arrays.js';
import { type Compiler, isIndirect } from './basics/compiler.js';
import { type Evaluator, inSlot } from './basics/frame.js';
import { ItemRef, LongSlotRef, StructFieldRef, TupleItemRef } from './basics/item-ref.js';
import { directSlot, incrementIn } from './basics/operands.js';
import { failOnNull } from './basics/unwinding.js';
import { inSequence } from './blocks.js';
import { compileCall } from './calls.js';
import { compileLooseStore, isLoose } from './loose-longs.js';
import { usingCell } from './variables.js';

export function compileLocal(compiler: Compiler, { symbol }: Local): Evaluator {
  const slot = compiler.slotOf(symbol);
  if (isLoose(compiler, symbol)) return (frame) => tighten(frame[slot] as LooseLong);
  if (symbol.isByReference) return (frame) => (frame[slot] as Ref).value;
  return symbol.isCaptured ? (frame) => (frame[slot] as Cell).value : inSlot(slot);
}

export function compileVariable(compiler: Compiler, node: Variable): Evaluator {
  return usingCell(compiler, node, (cell) => () => cell.value);
}

export function compileField(compiler: Compiler, { target, symbol: { index } }: Field): Evaluator {
  const location = compiler.locate(target);
  const slot = directSlot(compiler, target);
  if (slot !== undefined)
    return (frame) => ((frame[slot] as ScriptObject | null) ?? failOnNull(location)).fields[index];
  const object = compiler.value<ScriptObject | null>(target);
  return (frame) => (object(frame) ?? failOnNull(location)).fields[index];
}

export function compileItem(compiler: Compiler, { target, index }: Item): Evaluator {
  const items = compiler.value<Value[] | null>(target);
  const location = compiler.locate(target);
  return (frame) => (items(frame) ?? failOnNull(location))[index];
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
  const saved: Local = { kind: 'local', type, span, symbol: { kind: 'local', name: '', type } };
  return inSequence([set({ kind: 'assign', type, span, target: saved, value }), compiler.value(saved)]);
}

function compileLocalStore(compiler: Compiler, { symbol }: Local, written: Expression, isUsed: boolean): Evaluator {
  const slot = compiler.slotOf(symbol);
  if (isLoose(compiler, symbol)) return compileLooseStore(compiler, slot, written, isUsed);
  const value = compiler.value(written);
  if (symbol.isByReference) return (frame) => ((frame[slot] as Ref).value = value(frame));
  if (symbol.isCaptured) return (frame) => ((frame[slot] as Cell).value = value(frame));
  return (frame) => (frame[slot] = value(frame));
}

function increment(slot: number, by: number): Evaluator {
  return (frame) => (frame[slot] = ((frame[slot] as number) + by) | 0);
}

export function compileAssign(compiler: Compiler, node: Assign, isUsed: boolean): Evaluator {
  const { target, value: valueNode } = node;
  const counting = incrementIn(compiler, node);
  if (counting) return increment(counting.slot, counting.by);
  if (target.kind === 'accessor') return compileSetter(compiler, target, valueNode, isUsed);
  if (target.kind === 'local') return compileLocalStore(compiler, target, valueNode, isUsed);
  const value = compiler.value(valueNode);
  if (isPartOfValue(target)) {
    const part = compileReference(compiler, target);
    return (frame) => (part(frame).value = value(frame));
  }
  switch (target.kind) {
    case 'variable':
      return usingCell(compiler, target, (cell) => (frame) => (cell.value = value(frame)));
    case 'field': {
      const location = compiler.locate(target.target);
      const { index } = target.symbol;
      const slot = directSlot(compiler, target.target);
      if (slot !== undefined)
        return (frame) => (((frame[slot] as ScriptObject | null) ?? failOnNull(location)).fields[index] = value(frame));
      const object = compiler.value<ScriptObject | null>(target.target);
      return (frame) => ((object(frame) ?? failOnNull(location)).fields[index] = value(frame));
    }
    case 'element':
      return compileElementStore(compiler, target, value);
  }
}

/** The checker has put its receiver and its arguments in slots, so each use can work them out again. */
function compileAccessorRef(compiler: Compiler, place: Accessor): Evaluator<Ref> {
  const { type, span } = place;
  const incoming: Local = { kind: 'local', type, span, symbol: { kind: 'local', name: '', type } };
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
      return isIndirect(place.symbol) ? (frame) => frame[slot] as Ref : (frame) => new ItemRef(frame, slot);
    }
    case 'variable':
      return usingCell(compiler, place, (cell) => () => cell);
    case 'field': {
      if (isPartOfValue(place)) {
        const whole = compileReference(compiler, place.target as Place) as Evaluator<Ref<ScriptObject>>;
        return (frame) => new StructFieldRef(whole(frame), place.symbol.index);
      }
      const object = compiler.value<ScriptObject | null>(place.target);
      return (frame) =>
        new ItemRef((object(frame) ?? failOnNull(compiler.locate(place.target))).fields, place.symbol.index);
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
