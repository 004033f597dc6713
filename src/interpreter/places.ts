// Reading, writing and passing by reference.
import type { Accessor, Assign, Call, Expression, Field, Item, Local, Place, Variable } from '../checker/tree.js';
import type { Ref, Value } from '../runtime/value.js';
import type { Method } from '../types/members.js';
import type { ScriptObject } from '../types/script-object.js';
import { compileElementRef, compileElementStore } from './arrays.js';
import { oneAfterAnother } from './blocks.js';
import { compileCall, compileReceiver } from './calls.js';
import { type Compiler, isIndirect } from './compiler.js';
import type { Evaluator } from './frame.js';
import { ItemRef, TupleItemRef } from './item-ref.js';
import { cellOf, compileClassStart } from './variables.js';

function afterClassStart<T>(compiler: Compiler, { symbol }: Variable, use: Evaluator<T>): Evaluator<T> {
  const start = compileClassStart(compiler, symbol.container);
  return start ? (oneAfterAnother([start, use]) as Evaluator<T>) : use;
}

export function compileLocal(compiler: Compiler, { symbol }: Local): Evaluator {
  const slot = compiler.slotOf(symbol);
  return isIndirect(symbol) ? (frame) => (frame[slot] as Ref).value : (frame) => frame[slot];
}

export function compileVariable(compiler: Compiler, node: Variable): Evaluator {
  const cell = cellOf(node.symbol);
  return afterClassStart(compiler, node, () => cell.value);
}

export function compileField(compiler: Compiler, { target, symbol: { index } }: Field): Evaluator {
  const object = compileReceiver<ScriptObject>(compiler, target);
  return (frame) => object(frame).fields[index];
}

export function compileItem(compiler: Compiler, { target, index }: Item): Evaluator {
  const items = compileReceiver<Value[]>(compiler, target);
  return (frame) => items(frame)[index];
}

function accessorCall(node: Accessor, method: Method, args: readonly Expression[]): Call {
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
  return oneAfterAnother([set({ kind: 'assign', type, span, target: saved, value }), compiler.value(saved)]);
}

export function compileAssign(compiler: Compiler, { target, value: valueNode }: Assign, isUsed: boolean): Evaluator {
  if (target.kind === 'accessor') return compileSetter(compiler, target, valueNode, isUsed);
  const value = compiler.value(valueNode);
  switch (target.kind) {
    case 'local': {
      const slot = compiler.slotOf(target.symbol);
      if (isIndirect(target.symbol)) return (frame) => ((frame[slot] as Ref).value = value(frame));
      return (frame) => (frame[slot] = value(frame));
    }
    case 'variable': {
      const cell = cellOf(target.symbol);
      return afterClassStart(compiler, target, (frame) => (cell.value = value(frame)));
    }
    case 'field': {
      const object = compileReceiver<ScriptObject>(compiler, target.target);
      const { index } = target.symbol;
      return (frame) => (object(frame).fields[index] = value(frame));
    }
    case 'element':
      return compileElementStore(compiler, target, value);
    case 'item': {
      const reference = compileReference(compiler, target);
      return (frame) => (reference(frame).value = value(frame));
    }
  }
}

export function compileReference(compiler: Compiler, place: Place): Evaluator<Ref> {
  switch (place.kind) {
    case 'local': {
      const slot = compiler.slotOf(place.symbol);
      return isIndirect(place.symbol) ? (frame) => frame[slot] as Ref : (frame) => new ItemRef(frame, slot);
    }
    case 'variable': {
      const cell = cellOf(place.symbol);
      return afterClassStart(compiler, place, () => cell);
    }
    case 'field': {
      const object = compileReceiver<ScriptObject>(compiler, place.target);
      return (frame) => new ItemRef(object(frame).fields, place.symbol.index);
    }
    case 'element':
      return compileElementRef(compiler, place);
    case 'item': {
      const whole = compileReference(compiler, place.target as Place) as Evaluator<Ref<readonly Value[]>>;
      return (frame) => new TupleItemRef(whole(frame), place.index);
    }
    case 'accessor':
      throw new Error('The checker lets no property be passed by reference.');
  }
}
