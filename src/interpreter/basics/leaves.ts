import type { Ref, Value } from '../../runtime/value.js';
import type { Evaluator, Frame } from './frame.js';
import { defineNode, type Kit } from './nodes.js';

export const always = defineNode(
  <T>(_kit: Kit, value: T): Evaluator<T> =>
    () =>
      value,
);

export const inSlot = defineNode(
  <T = Value>(_kit: Kit, slot: number): Evaluator<T> =>
    (frame) =>
      frame[slot] as T,
);

export const intoSlot = defineNode(
  <T>(_kit: Kit, slot: number, value: Evaluator<T>): Evaluator<T> =>
    (frame) =>
      (frame[slot] = value(frame)),
);

export const readRef = defineNode((_kit, ref: Evaluator<Ref>) => (frame: Frame) => ref(frame).value);
export const writeRef = defineNode(
  (_kit, ref: Evaluator<Ref>, value: Evaluator) => (frame: Frame) => (ref(frame).value = value(frame)),
);
