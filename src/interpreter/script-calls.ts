// Calls of a script's own functions. Each form does what `Routine.enter` does itself: one JavaScript frame less for
// each call lets recursion go deeper, and V8 can inline the body.
import type { Location } from '../diagnostics/source-file.js';
import { beginCall, endCall } from './basics/call-depth.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, nothing } from './basics/frame.js';
import { failOnNull } from './basics/unwinding.js';
import type { Routine } from './routine.js';

export function callRoutine(
  routine: Routine,
  args: readonly Evaluator[],
  location: Location,
  self: Location | undefined,
): Evaluator {
  const [first = nothing, second, third, ...rest] = args;
  if (!second) return callWithOne(routine, first, location, self);
  return third
    ? callWithMany(routine, first, second, third, rest, location, self)
    : callWithTwo(routine, first, second, location, self);
}

/** `self` is the place of the first argument, where that is the object of a method. */
function callWithOne(routine: Routine, first: Evaluator, location: Location, self: Location | undefined): Evaluator {
  return (frame) => {
    const a = first(frame);
    if (a === null && self) failOnNull(self);
    const callee = routine.newFrame(a, null, null);
    beginCall(location);
    try {
      return endCall(routine.body(callee));
    } catch (thrown) {
      throw routine.abandon(thrown, location);
    }
  };
}

function callWithTwo(
  routine: Routine,
  first: Evaluator,
  second: Evaluator,
  location: Location,
  self: Location | undefined,
): Evaluator {
  return (frame) => {
    const a = first(frame);
    const b = second(frame);
    if (a === null && self) failOnNull(self);
    const callee = routine.newFrame(a, b, null);
    beginCall(location);
    try {
      return endCall(routine.body(callee));
    } catch (thrown) {
      throw routine.abandon(thrown, location);
    }
  };
}

function callWithMany(
  routine: Routine,
  first: Evaluator,
  second: Evaluator,
  third: Evaluator,
  rest: readonly Evaluator[],
  location: Location,
  self: Location | undefined,
): Evaluator {
  return (frame) => {
    const callee = routine.newFrame(first(frame), second(frame), third(frame));
    for (let index = 0; index < rest.length; index++) callee[FIRST_PARAMETER_SLOT + 3 + index] = rest[index](frame);
    if (callee[FIRST_PARAMETER_SLOT] === null && self) failOnNull(self);
    beginCall(location);
    try {
      return endCall(routine.body(callee));
    } catch (thrown) {
      throw routine.abandon(thrown, location);
    }
  };
}
