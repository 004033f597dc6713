import { failArgument } from '../../../runtime/failures.js';
import type { Delegate, Value } from '../../../runtime/value.js';
import { newTask, requireActivity } from '../../../runtime/waiting/activity.js';
import { endWith } from '../../../runtime/waiting/fiber.js';
import type { ScriptTask } from '../../../runtime/waiting/task.js';
import type { Bus } from '../../core/events/bus.js';
import { type BusEvent, FROM_SCRIPT } from '../../core/events/event.js';
import { inRange } from '../../core/members/arguments.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { ScriptEvent } from './event-type.js';

const LONGEST_SECONDS = 14 * 86_400;
/** Before every handler, so that one which starts to wait does not get the very event that it answers. */
const FIRST = -Number.MAX_VALUE;

/** `events.NextAsync`, inside a run. Without a bus, no event ever comes. */
export function nextEvent(bus: Bus | undefined, pattern: string, seconds: number, filter: Delegate | null): ScriptTask {
  if (!/^\S{1,200}$/.test(pattern))
    failArgument('ArgumentException', 'pattern', 'An event\'s type has no spaces, like "twitch.follow".');
  const milliseconds = 1000 * inRange('seconds', seconds, 0, LONGEST_SECONDS);
  const [{ scheduler }, next] = [requireActivity(), newTask()];
  // Not the run itself, which the wait would keep in memory.
  const { owner, surroundings, errand, participants } = currentRun();

  // In a run of its own, which answers the new event. Its failure is the wait's.
  const admits = (event: BusEvent): boolean => {
    const ask = (): Value => {
      try {
        return filter?.(new ScriptEvent(event));
      } catch (thrown) {
        return void endWith(next, thrown);
      }
    };
    const result = owner.call(ask, { event, isCheck: true });
    if (result && !result.ok) next.cancel();
    return result?.ok === true && result.value === true;
  };
  const hear = (event: BusEvent): void => {
    if (next.isDeserted) return void next.cancel();
    if (filter && !admits(event)) return;
    if (event.source !== FROM_SCRIPT) errand?.rest();
    next.resolve(new ScriptEvent(event));
  };

  // It listens from the commit on, whatever effects a delay holds back.
  const stops = [scheduler.after(milliseconds, () => next.resolve(null))];
  next.onEnd(() => stops.forEach((stop) => stop()));
  participants.push({
    commit() {
      if (bus) stops.push(surroundings.stateOf(EventWaiters).add(bus, pattern, hear));
      stops.push(owner.onUnload(() => next.cancel()));
    },
    abandon: () => next.cancel(),
  });
  return next;
}

type Waiter = (event: BusEvent) => void;

/** Those that wait for events. The bus has one handler for each pattern, however many wait for it. */
export class EventWaiters extends BotState {
  readonly #byPattern = new Map<string, { readonly waiters: Set<Waiter>; readonly unregister: () => void }>();

  /** Gives a function that removes it. */
  add(bus: Bus, pattern: string, waiter: Waiter): () => void {
    const group = this.#byPattern.get(pattern) ?? this.#open(bus, pattern);
    group.waiters.add(waiter);
    return () => {
      if (!group.waiters.delete(waiter) || group.waiters.size > 0) return;
      group.unregister();
      this.#byPattern.delete(pattern);
    };
  }

  #open(bus: Bus, pattern: string): { readonly waiters: Set<Waiter>; readonly unregister: () => void } {
    const waiters = new Set<Waiter>();
    // All that one event wakes go on after the last has heard it.
    const tell = (event: BusEvent): void =>
      this.surroundings.waits.holding(() => {
        for (const waiter of [...waiters]) if (waiters.has(waiter)) waiter(event);
      });
    const group = { waiters, unregister: bus.register(pattern, tell, { priority: FIRST }) };
    this.#byPattern.set(pattern, group);
    return group;
  }
}
