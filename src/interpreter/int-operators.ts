import type { Operator } from '../runtime/arithmetic.js';
import type { Forms } from './basics/operands.js';

export const INT_FORMS: Partial<Record<Operator, Forms>> = {
  '+': {
    slots: (a, b) => (frame) => (frame[a] + frame[b]) | 0,
    slotAndConstant: (a, b) => (frame) => (frame[a] + b) | 0,
    anyAndConstant: (a, b) => (frame) => (a(frame) + b) | 0,
    slotAndAny: (a, b) => (frame) => (frame[a] + b(frame)) | 0,
    anyAndSlot: (a, b) => (frame) => (a(frame) + frame[b]) | 0,
    any: (a, b) => (frame) => (a(frame) + b(frame)) | 0,
  },
  '-': {
    slots: (a, b) => (frame) => (frame[a] - frame[b]) | 0,
    slotAndConstant: (a, b) => (frame) => (frame[a] - b) | 0,
    anyAndConstant: (a, b) => (frame) => (a(frame) - b) | 0,
    slotAndAny: (a, b) => (frame) => (frame[a] - b(frame)) | 0,
    anyAndSlot: (a, b) => (frame) => (a(frame) - frame[b]) | 0,
    any: (a, b) => (frame) => (a(frame) - b(frame)) | 0,
  },
  '*': {
    slots: (a, b) => (frame) => Math.imul(frame[a], frame[b]),
    slotAndConstant: (a, b) => (frame) => Math.imul(frame[a], b),
    anyAndConstant: (a, b) => (frame) => Math.imul(a(frame), b),
    slotAndAny: (a, b) => (frame) => Math.imul(frame[a], b(frame)),
    anyAndSlot: (a, b) => (frame) => Math.imul(a(frame), frame[b]),
    any: (a, b) => (frame) => Math.imul(a(frame), b(frame)),
  },
  '&': {
    slots: (a, b) => (frame) => frame[a] & frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] & b,
    anyAndConstant: (a, b) => (frame) => a(frame) & b,
    slotAndAny: (a, b) => (frame) => frame[a] & b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) & frame[b],
    any: (a, b) => (frame) => a(frame) & b(frame),
  },
  '^': {
    slots: (a, b) => (frame) => frame[a] ^ frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] ^ b,
    anyAndConstant: (a, b) => (frame) => a(frame) ^ b,
    slotAndAny: (a, b) => (frame) => frame[a] ^ b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) ^ frame[b],
    any: (a, b) => (frame) => a(frame) ^ b(frame),
  },
  '<': {
    slots: (a, b) => (frame) => frame[a] < frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] < b,
    anyAndConstant: (a, b) => (frame) => a(frame) < b,
    slotAndAny: (a, b) => (frame) => frame[a] < b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) < frame[b],
    any: (a, b) => (frame) => a(frame) < b(frame),
  },
  '<=': {
    slots: (a, b) => (frame) => frame[a] <= frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] <= b,
    anyAndConstant: (a, b) => (frame) => a(frame) <= b,
    slotAndAny: (a, b) => (frame) => frame[a] <= b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) <= frame[b],
    any: (a, b) => (frame) => a(frame) <= b(frame),
  },
  '>': {
    slots: (a, b) => (frame) => frame[a] > frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] > b,
    anyAndConstant: (a, b) => (frame) => a(frame) > b,
    slotAndAny: (a, b) => (frame) => frame[a] > b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) > frame[b],
    any: (a, b) => (frame) => a(frame) > b(frame),
  },
  '>=': {
    slots: (a, b) => (frame) => frame[a] >= frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] >= b,
    anyAndConstant: (a, b) => (frame) => a(frame) >= b,
    slotAndAny: (a, b) => (frame) => frame[a] >= b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) >= frame[b],
    any: (a, b) => (frame) => a(frame) >= b(frame),
  },
  '==': {
    slots: (a, b) => (frame) => frame[a] === frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] === b,
    anyAndConstant: (a, b) => (frame) => a(frame) === b,
    slotAndAny: (a, b) => (frame) => frame[a] === b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) === frame[b],
    any: (a, b) => (frame) => a(frame) === b(frame),
  },
  '!=': {
    slots: (a, b) => (frame) => frame[a] !== frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] !== b,
    anyAndConstant: (a, b) => (frame) => a(frame) !== b,
    slotAndAny: (a, b) => (frame) => frame[a] !== b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) !== frame[b],
    any: (a, b) => (frame) => a(frame) !== b(frame),
  },
};

/** For a right operand that is a constant, and above 0 so that dividing by it cannot throw. */
export const INT_BY_CONSTANT: Partial<Record<Operator, Pick<Forms, 'slotAndConstant' | 'anyAndConstant'>>> = {
  '/': {
    slotAndConstant: (a, b) => (frame) => ((frame[a] | 0) / (b | 0)) | 0,
    anyAndConstant: (a, b) => (frame) => ((a(frame) | 0) / (b | 0)) | 0,
  },
  '%': {
    slotAndConstant: (a, b) => (frame) => ((frame[a] | 0) % (b | 0)) | 0,
    anyAndConstant: (a, b) => (frame) => ((a(frame) | 0) % (b | 0)) | 0,
  },
  '<<': {
    slotAndConstant: (a, b) => (frame) => frame[a] << b,
    anyAndConstant: (a, b) => (frame) => a(frame) << b,
  },
  '>>': {
    slotAndConstant: (a, b) => (frame) => frame[a] >> b,
    anyAndConstant: (a, b) => (frame) => a(frame) >> b,
  },
  '|': {
    slotAndConstant: (a, b) => (frame) => frame[a] | b,
    anyAndConstant: (a, b) => (frame) => a(frame) | b,
  },
};
