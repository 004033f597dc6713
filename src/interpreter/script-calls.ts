// Calls of a script's own functions.
import type { Location } from '../diagnostics/source-file.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, type Frame, nothing } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';
import type { Routine } from './routine.js';

/**
 * Calls the routine on a frame that holds its arguments. The hot body has a call of its own here: one that had met the
 * cold body first could never be inlined.
 */
export const enterRoutine = defineNode(
  ({ beginCall, endCall }, routine: Routine, newFrame: Evaluator<Frame>, location: Location): Evaluator =>
    (frame) => {
      const callee = newFrame(frame);
      beginCall(location);
      try {
        return endCall(routine.hotBody === undefined ? routine.countedBody()(callee) : routine.hotBody(callee));
      } catch (thrown) {
        throw routine.abandon(thrown, location);
      }
    },
);

const frameOfOne = defineNode(
  (_kit, routine: Routine, first: Evaluator) => (frame: Frame) => routine.newFrame(first(frame), null, null),
);

const frameOfThree = defineNode(
  (_kit, routine: Routine, first: Evaluator, second: Evaluator, third: Evaluator) => (frame: Frame) =>
    routine.newFrame(first(frame), second(frame), third(frame)),
);

const withArgument = defineNode(
  (_kit, newFrame: Evaluator<Frame>, slot: number, value: Evaluator) => (frame: Frame) => {
    const callee = newFrame(frame);
    callee[slot] = value(frame);
    return callee;
  },
);

/** As in C#, the arguments are worked out before a missing object is noticed. */
const withObject = defineNode(
  ({ failOnNull }, newFrame: Evaluator<Frame>, slot: number, self: Location) =>
    (frame: Frame) => {
      const callee = newFrame(frame);
      return callee[slot] === null ? failOnNull(self) : callee;
    },
);

/** `self` is the place of the first argument, where that is the object of a method. */
export function callRoutine(
  routine: Routine,
  args: readonly Evaluator[],
  location: Location,
  self: Location | undefined,
): Evaluator {
  const [first = nothing, second, third = nothing, ...rest] = args;
  let newFrame = second ? frameOfThree(routine, first, second, third) : frameOfOne(routine, first);
  for (const [index, value] of rest.entries())
    newFrame = withArgument(newFrame, FIRST_PARAMETER_SLOT + 3 + index, value);
  return enterRoutine(routine, self ? withObject(newFrame, FIRST_PARAMETER_SLOT, self) : newFrame, location);
}
