import type { Value } from '../runtime/value.js';

/** One call's slots: the returned value, then parameters, captured variables, locals and temporaries. */
export type Frame = Value[];

export const RESULT_SLOT = 0;
/** Takes results that are wanted nowhere else. It is free until the function returns. */
export const SCRATCH_SLOT = RESULT_SLOT;
export const FIRST_PARAMETER_SLOT = 1;

export type Evaluator<T = Value> = (frame: Frame) => T;

/** How a statement ended. */
export const enum Completion {
  Normal,
  Break,
  Continue,
  Return,
}

/** One that cannot jump gives any value at all, which lets an expression serve as it is. */
export type Executor =
  | { readonly canJump: false; readonly run: Evaluator }
  | { readonly canJump: true; readonly run: Evaluator<Completion> };
