import type { Operator } from '../runtime/arithmetic.js';
import type { Evaluator, Frame } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';

export type Operand = Evaluator<number>;

type Operators = Partial<Record<Operator, (a: Operand, b: Operand) => Evaluator>>;

/** For all that is held as a number or a bigint. */
export const ORDERINGS: Operators = {
  '<': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) < b(frame)),
  '<=': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) <= b(frame)),
  '>': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) > b(frame)),
  '>=': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) >= b(frame)),
};

/** For all that `===` compares rightly. */
export const EQUALITIES: Operators = {
  '==': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) === b(frame)),
  '!=': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) !== b(frame)),
};

export const DOUBLE_OPERATORS: Operators = {
  '+': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) + b(frame)),
  '-': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) - b(frame)),
  '*': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) * b(frame)),
  '/': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) / b(frame)),
  '%': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) % b(frame)),
};

/** Those that cannot throw, unless they are `checked`. */
export const INT_OPERATORS: Operators = {
  '+': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => (a(frame) + b(frame)) | 0),
  '-': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => (a(frame) - b(frame)) | 0),
  '*': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => Math.imul(a(frame), b(frame))),
  '&': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) & b(frame)),
  '|': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) | b(frame)),
  '^': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) ^ b(frame)),
  '<<': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) << b(frame)),
  '>>': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => a(frame) >> b(frame)),
};

/** For a divisor that is known to be above 0. */
export const INT_DIVISIONS: Operators = {
  '/': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => (a(frame) / b(frame)) | 0),
  '%': defineNode((_kit, a: Operand, b: Operand) => (frame: Frame) => (a(frame) % b(frame)) | 0),
};
