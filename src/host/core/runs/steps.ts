import { messageOf } from '../../base/user-error.js';
import type { Effect } from '../effects/effect.js';
import type { BusEvent } from '../events/event.js';
import type { Surroundings } from './surroundings.js';

/** What a run leaves to be done: an effect, an action, or a number of milliseconds to wait. */
export type Step = Effect | (() => void) | number;

export const isLogLine = (step: Step): boolean => typeof step === 'object' && step.effect === 'log';

function act({ log }: Surroundings, action: () => void): void {
  try {
    action();
  } catch (thrown) {
    log('error', messageOf(thrown));
  }
}

/** Plays steps in order. Those before the first wait have played by the time it returns. */
export function playSteps(surroundings: Surroundings, steps: readonly Step[], event?: BusEvent, script?: string): void {
  let next = 0;
  const playUpToWait = (): void => {
    while (next < steps.length) {
      const step = steps[next++];
      if (typeof step === 'number') return;
      if (typeof step === 'function') act(surroundings, step);
      else surroundings.sink(step, event, script);
    }
  };
  playUpToWait();
  if (next === steps.length) return;

  // Each wait is counted from the start, so that lateness does not add up.
  let due = 0;
  for (const wait of steps.filter((step) => typeof step === 'number')) {
    due += wait;
    surroundings.pending.after(due, playUpToWait);
  }
}
