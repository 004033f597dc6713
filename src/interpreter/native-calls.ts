// Calls into JavaScript: library members, delegates and intrinsics. Arguments are worked out before the `try`,
// so that a failure in one keeps its own place.
import type { Location } from '../diagnostics/source-file.js';
import { meter } from '../runtime/meter.js';
import type { Delegate } from '../runtime/value.js';
import type { Evaluator } from './frame.js';
import { located } from './unwinding.js';

/** A member can do far more than a loop's turn before it next counts its own work. */
const STEPS_PER_CALL = 4;

export function callNative(run: Delegate, args: readonly Evaluator[], location: Location): Evaluator {
  const [first, second, third] = args;
  switch (args.length) {
    case 1:
      return (frame) => {
        const a = first(frame);
        try {
          if ((meter.fuel -= STEPS_PER_CALL) < 0) meter.refuel();
          return run(a);
        } catch (thrown) {
          throw located(thrown, location);
        }
      };
    case 2:
      return (frame) => {
        const a = first(frame);
        const b = second(frame);
        try {
          if ((meter.fuel -= STEPS_PER_CALL) < 0) meter.refuel();
          return run(a, b);
        } catch (thrown) {
          throw located(thrown, location);
        }
      };
    case 3:
      return (frame) => {
        const a = first(frame);
        const b = second(frame);
        const c = third(frame);
        try {
          if ((meter.fuel -= STEPS_PER_CALL) < 0) meter.refuel();
          return run(a, b, c);
        } catch (thrown) {
          throw located(thrown, location);
        }
      };
    default:
      return (frame) => {
        const values = args.map((argument) => argument(frame));
        try {
          meter.tick(STEPS_PER_CALL);
          return run(...values);
        } catch (thrown) {
          throw located(thrown, location);
        }
      };
  }
}
