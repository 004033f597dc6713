import type { Value } from '../../runtime/value.js';

/** One call's slots: the returned value, then parameters, captured variables, locals and temporaries. */
export type Frame = Value[];

export const RESULT_SLOT = 0;

export const FIRST_PARAMETER_SLOT = 1;

export type Evaluator<T = Value> = (frame: Frame) => T;

/**
 * The form of a node that can wait. To wait, it notes where it is in a slot of its own and gives `SUSPENDED`, which its
 * parents pass on in the same way. The next call of the body goes down by those notes, and clears them.
 */
export type Resumable = Evaluator;

// A statement that jumps gives one of these, or the label of a `goto`. Any other gives whatever it likes, so an
// expression serves as it is.
export const BREAK = Symbol('break');
export const CONTINUE = Symbol('continue');
export const RETURN = Symbol('return');
export const SUSPENDED = Symbol('suspended');

export type Jump = typeof BREAK | typeof CONTINUE | typeof RETURN;

/** Statements, one after another. */
export type Steps = readonly Evaluator[];

export const nothing: Evaluator = () => null;

/** Makes a frame with its first three arguments. */
export type FrameMaker = (a: Value, b: Value, c: Value) => Frame;

/** By their sizes, in steps of four. V8 makes an array literal in a few instructions, and all of one layout. */
const LITERAL_FRAMES: readonly FrameMaker[] = [
  (a, b, c) => [null, a, b, c],
  (a, b, c) => [null, a, b, c, null, null, null, null],
  (a, b, c) => [null, a, b, c, null, null, null, null, null, null, null, null],
  (a, b, c) => [null, a, b, c, null, null, null, null, null, null, null, null, null, null, null, null],
];

export function frameMakerFor(size: number): FrameMaker {
  const literal = LITERAL_FRAMES[(size - 1) >> 2];
  if (literal) return literal;
  const blank: Frame = [];
  while (blank.length < size) blank.push(null);
  return (a, b, c) => {
    const frame = blank.slice();
    frame[FIRST_PARAMETER_SLOT] = a;
    frame[FIRST_PARAMETER_SLOT + 1] = b;
    frame[FIRST_PARAMETER_SLOT + 2] = c;
    return frame;
  };
}
