// The few kinds of node that all resumable code is built from. A plain node can stand wherever one of these can.
import type { Location } from '../../diagnostics/source-file.js';
import type { ScriptException } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import type { Waiting } from '../../runtime/waiting/fiber.js';
import type { Compiler } from './compiler.js';
import { type Evaluator, type Frame, nothing, type Resumable, SUSPENDED } from './frame.js';
import { defineNode } from './nodes.js';

const pair = defineNode(({ SUSPENDED }, slot: number, first: Resumable, second: Resumable) => (frame: Frame) => {
  if (frame[slot] === null) {
    const before = first(frame);
    if (typeof before === 'symbol') return before;
  }
  frame[slot] = null;
  const result = second(frame);
  if (result === SUSPENDED) frame[slot] = true;
  return result;
});

/** Gives the jump that cuts it short, or else the last one's value. */
export function resumableSequence(compiler: Compiler, steps: readonly Resumable[]): Resumable {
  if (steps.length <= 1) return steps[0] ?? nothing;
  const [front, back] = [steps.slice(0, steps.length >> 1), steps.slice(steps.length >> 1)];
  return pair(compiler.newSlot(), resumableSequence(compiler, front), resumableSequence(compiler, back));
}

export const resumableChoice = defineNode(
  ({ SUSPENDED }, slot: number, test: Resumable, whenTrue: Resumable, whenFalse: Resumable) =>
    (frame: Frame) => {
      const answer = frame[slot] ?? test(frame);
      if (answer === SUSPENDED) return answer;
      frame[slot] = null;
      const result = answer === true ? whenTrue(frame) : whenFalse(frame);
      if (result === SUSPENDED) frame[slot] = answer === true;
      return result;
    },
);

export const resumableStore = defineNode(({ SUSPENDED }, slot: number, value: Resumable) => (frame: Frame) => {
  const result = value(frame);
  return result === SUSPENDED ? result : (frame[slot] = result);
});

export interface LoopParts {
  readonly condition: Evaluator;
  readonly body: Evaluator;
  readonly ending: Evaluator;
  readonly location: Location;
}

type LoopPart = Exclude<keyof LoopParts, 'location'>;

export const resumableLoop = defineNode(
  (
    { BREAK, CONTINUE, SUSPENDED, meter, refuelAt },
    slot: number,
    { condition, body, ending, location }: LoopParts,
    first: LoopPart,
  ) =>
    (frame: Frame) => {
      let part = (frame[slot] as LoopPart | null) ?? first;
      frame[slot] = null;
      for (; ; part = 'condition') {
        if (part === 'condition') {
          const goesOn = condition(frame);
          if (goesOn === SUSPENDED) break;
          if (goesOn !== true) return null;
          if (--meter.fuel < 0) refuelAt(location);
          part = 'body';
        }
        if (part === 'body') {
          const result = body(frame);
          if (result === SUSPENDED) break;
          if (typeof result === 'symbol' && result !== CONTINUE) return result === BREAK ? null : result;
          part = 'ending';
        }
        if (ending(frame) === SUSPENDED) break;
      }
      frame[slot] = part;
      return SUSPENDED;
    },
);

/** Gives a failure inside it this place, unless it has one. */
export const locating = defineNode(({ located }, inner: Resumable, location: Location) => (frame: Frame) => {
  try {
    return inner(frame);
  } catch (thrown) {
    throw located(thrown, location);
  }
});

/** How the body of a `try` has ended, for as long as its `finally` runs. */
interface Outcome {
  readonly result?: Value;
  readonly exception?: ScriptException;
}

export const resumableFinally = defineNode(
  ({ SUSPENDED, ScriptException }, slot: number, body: Resumable, cleanUp: Resumable) =>
    (frame: Frame) => {
      let outcome = frame[slot] as Outcome | null;
      frame[slot] = null;
      try {
        if (outcome === null) {
          const result = body(frame);
          if (result === SUSPENDED) return result;
          outcome = { result };
        }
      } catch (thrown) {
        if (!(thrown instanceof ScriptException)) throw thrown;
        outcome = { exception: thrown };
      }
      if (cleanUp(frame) === SUSPENDED) {
        frame[slot] = outcome;
        return SUSPENDED;
      }
      if (outcome.exception) throw outcome.exception;
      return outcome.result;
    },
);

/** Runs what the library or a call gives as `Waiting`, and is suspended whenever that is. */
export function driving(compiler: Compiler, start: Evaluator<Waiting>): Resumable {
  const [slot, signal] = [compiler.newSlot(), compiler.signalSlot];
  return (frame) => {
    const begun = frame[slot] as Waiting | null;
    frame[slot] = null;
    const steps = begun ?? start(frame);
    const next = begun && frame[signal] !== null ? steps.throw(frame[signal]) : steps.next();
    if (next.done) return next.value ?? null;
    frame[slot] = steps;
    frame[signal] = next.value;
    return SUSPENDED;
  };
}
