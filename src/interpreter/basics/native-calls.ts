// Calls into JavaScript: library members and intrinsics. Arguments are worked out before the `try`, so that a
// failure in one keeps its own place.
import type { Location } from '../../diagnostics/source-file.js';
import { meter } from '../../runtime/meter.js';
import type { Delegate, Value } from '../../runtime/value.js';
import type { Evaluator, Steps } from './frame.js';
import { defineNode } from './nodes.js';
import { located } from './unwinding.js';

/** For each argument that must not be null, what throws if it is. */
export type NullGuards = readonly ((() => never) | undefined)[];

/** A member can do far more than a loop's turn before it next counts its own work. */
const STEPS_PER_CALL = 4;

export function guard(guards: NullGuards, values: readonly Value[]): void {
  for (let index = 0; index < guards.length; index++) if (values[index] === null) guards[index]?.();
}

/** What a node needs of a call, beside the member and the arguments. */
interface Site {
  readonly location: Location;
  readonly steps: number;
  readonly guard: (...values: Value[]) => void;
}

const callWithOne = defineNode(
  ({ meter, located }, run: Delegate, { location, steps, guard }: Site, first: Evaluator): Evaluator =>
    (frame) => {
      const a = first(frame);
      try {
        if (a === null) guard(a);
        if ((meter.fuel -= steps) < 0) meter.refuel();
        return run(a);
      } catch (thrown) {
        throw located(thrown, location);
      }
    },
);

const callWithTwo = defineNode(
  (
    { meter, located },
    run: Delegate,
    { location, steps, guard }: Site,
    first: Evaluator,
    second: Evaluator,
  ): Evaluator =>
    (frame) => {
      const a = first(frame);
      const b = second(frame);
      try {
        if (a === null || b === null) guard(a, b);
        if ((meter.fuel -= steps) < 0) meter.refuel();
        return run(a, b);
      } catch (thrown) {
        throw located(thrown, location);
      }
    },
);

const callWithThree = defineNode(
  ({ meter, located }, run: Delegate, { location, steps, guard }: Site, [first, second, third]: Steps): Evaluator =>
    (frame) => {
      const a = first(frame);
      const b = second(frame);
      const c = third(frame);
      try {
        if (a === null || b === null || c === null) guard(a, b, c);
        if ((meter.fuel -= steps) < 0) meter.refuel();
        return run(a, b, c);
      } catch (thrown) {
        throw located(thrown, location);
      }
    },
);

export function callNative(
  run: Delegate,
  args: readonly Evaluator[],
  location: Location,
  guards: NullGuards = [],
): Evaluator {
  const site: Site = { location, steps: STEPS_PER_CALL, guard: (...values) => guard(guards, values) };
  if (args.length === 1) return callWithOne(run, site, args[0]);
  if (args.length === 2) return callWithTwo(run, site, args[0], args[1]);
  if (args.length === 3) return callWithThree(run, site, args);
  const call = guarded(run, guards, location);
  return (frame) => call(...args.map((argument) => argument(frame)));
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
