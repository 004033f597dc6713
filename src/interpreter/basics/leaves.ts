import type { Ref, Value } from '../../runtime/value.js';
import type { Evaluator, Frame } from './frame.js';
import { defineNode, type Kit } from './nodes.js';

// These two call nothing, so V8 inlines them as well without copies of their own. They are half of all nodes.
export function always<T>(value: T): Evaluator<T> {
  return () => value;
}

export function inSlot<T = Value>(slot: number): Evaluator<T> {
  return (frame) => frame[slot] as T;
}

export const intoSlot = defineNode(
  <T>(_kit: Kit, slot: number, value: Evaluator<T>): Evaluator<T> =>
    (frame) =>
      (frame[slot] = value(frame)),
);

export const readRef = defineNode((_kit, ref: Evaluator<Ref>) => (frame: Frame) => ref(frame).value);
export const writeRef = defineNode(
  (_kit, ref: Evaluator<Ref>, value: Evaluator) => (frame: Frame) => (ref(frame).value = value(frame)),
);
