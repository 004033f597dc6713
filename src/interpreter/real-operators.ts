// The comparisons read like those of `int`, and must stay apart from them: V8 learns the types that one piece of code
// meets, and compiles it to a single instruction only while they stay the same.
import type { Operator } from '../runtime/arithmetic.js';
import type { Forms } from './basics/operands.js';

export const DOUBLE_FORMS: Partial<Record<Operator, Forms>> = {
  '+': {
    slots: (a, b) => (frame) => frame[a] + frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] + b,
    anyAndConstant: (a, b) => (frame) => a(frame) + b,
    slotAndAny: (a, b) => (frame) => frame[a] + b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) + frame[b],
    any: (a, b) => (frame) => a(frame) + b(frame),
  },
  '-': {
    slots: (a, b) => (frame) => frame[a] - frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] - b,
    anyAndConstant: (a, b) => (frame) => a(frame) - b,
    slotAndAny: (a, b) => (frame) => frame[a] - b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) - frame[b],
    any: (a, b) => (frame) => a(frame) - b(frame),
  },
  '*': {
    slots: (a, b) => (frame) => frame[a] * frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] * b,
    anyAndConstant: (a, b) => (frame) => a(frame) * b,
    slotAndAny: (a, b) => (frame) => frame[a] * b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) * frame[b],
    any: (a, b) => (frame) => a(frame) * b(frame),
  },
  '/': {
    slots: (a, b) => (frame) => frame[a] / frame[b],
    slotAndConstant: (a, b) => (frame) => frame[a] / b,
    anyAndConstant: (a, b) => (frame) => a(frame) / b,
    slotAndAny: (a, b) => (frame) => frame[a] / b(frame),
    anyAndSlot: (a, b) => (frame) => a(frame) / frame[b],
    any: (a, b) => (frame) => a(frame) / b(frame),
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
};
