import type { Value } from '../../runtime/value.js';
import type { Wait } from '../../runtime/waiting/fiber.js';

/** One call's slots: the returned value, then parameters, captured variables, locals and temporaries. */
export type Frame = Value[];

export const RESULT_SLOT = 0;

export const FIRST_PARAMETER_SLOT = 1;

export type Evaluator<T = Value> = (frame: Frame) => T;

/** The form of a node that can wait. Calling it may begin its work, so `yield*` must follow at once. */
export type Resumable<T = Value> = (frame: Frame) => Iterable<Wait, T, void>;

// A statement that jumps gives one of these, or the label of a `goto`. Any other gives whatever it likes, so an
// expression serves as it is.
export const BREAK = Symbol('break');
export const CONTINUE = Symbol('continue');
export const RETURN = Symbol('return');

export type Jump = typeof BREAK | typeof CONTINUE | typeof RETURN;

/** Statements, one after another. */
export type Steps = readonly Evaluator[];

export const nothing: Evaluator = () => null;
