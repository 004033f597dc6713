// Calls into JavaScript: library members and intrinsics. Arguments are worked out before the `try`, so that a
// failure in one keeps its own place.
import type { Location } from '../../diagnostics/source-file.js';
import { meter } from '../../runtime/meter.js';
import type { Delegate, Value } from '../../runtime/value.js';
import type { Evaluator } from './frame.js';
import { evaluatorOf, type Source } from './operands.js';
import { located } from './unwinding.js';

/** For each argument that must not be null, what throws if it is. */
export type NullGuards = readonly ((() => never) | undefined)[];

/** A member can do far more than a loop's turn before it next counts its own work. */
const STEPS_PER_CALL = 4;

export function guard(guards: NullGuards, values: readonly Value[]): void {
  for (let index = 0; index < guards.length; index++) if (values[index] === null) guards[index]?.();
}

function callWithOne(run: Delegate, first: Source, guards: NullGuards, location: Location): Evaluator {
  return (frame) => {
    const a = typeof first === 'number' ? frame[first] : first(frame);
    try {
      if (a === null) guard(guards, [a]);
      if ((meter.fuel -= STEPS_PER_CALL) < 0) meter.refuel();
      return run(a);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

function callWithTwo(run: Delegate, first: Source, second: Source, guards: NullGuards, location: Location): Evaluator {
  return (frame) => {
    const a = typeof first === 'number' ? frame[first] : first(frame);
    const b = typeof second === 'number' ? frame[second] : second(frame);
    try {
      if (a === null || b === null) guard(guards, [a, b]);
      if ((meter.fuel -= STEPS_PER_CALL) < 0) meter.refuel();
      return run(a, b);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

function callWithThree(
  run: Delegate,
  first: Source,
  second: Source,
  third: Source,
  guards: NullGuards,
  location: Location,
): Evaluator {
  return (frame) => {
    const a = typeof first === 'number' ? frame[first] : first(frame);
    const b = typeof second === 'number' ? frame[second] : second(frame);
    const c = typeof third === 'number' ? frame[third] : third(frame);
    try {
      if (a === null || b === null || c === null) guard(guards, [a, b, c]);
      if ((meter.fuel -= STEPS_PER_CALL) < 0) meter.refuel();
      return run(a, b, c);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}

export function callNative(
  run: Delegate,
  args: readonly Source[],
  location: Location,
  guards: NullGuards = [],
): Evaluator {
  const [first, second, third] = args;
  if (args.length === 1) return callWithOne(run, first, guards, location);
  if (args.length === 2) return callWithTwo(run, first, second, guards, location);
  if (args.length === 3) return callWithThree(run, first, second, third, guards, location);
  const call = guarded(run, guards, location);
  const all = args.map(evaluatorOf);
  return (frame) => call(...all.map((argument) => argument(frame)));
}

/** The same call, for arguments that are worked out already. */
export function guarded(run: Delegate, guards: NullGuards, location: Location): Delegate {
  return (...values) => {
    try {
      guard(guards, values);
      meter.tick(STEPS_PER_CALL);
      return run(...values);
    } catch (thrown) {
      throw located(thrown, location);
    }
  };
}
