import { AsyncResource } from 'node:async_hooks';
import { type BusEvent, CHAT_MESSAGE, FROM_SCRIPT } from '../../../core/events/event.js';
import type { BotParts } from '../../../core/feature.js';
import type { Owner } from '../../../core/runs/owner.js';
import { identityOf, type TimerBinding } from '../bindings/binding.js';
import { ActionTimer } from './action-timer.js';
import { ACTION_TIMER } from './events.js';
import type { Records } from './records.js';

/** The timers of one bot's actions. */
export class ActionTimers {
  readonly #timers = new Map<string, ActionTimer>();
  /** A timer that a test event starts must not count as part of that test. */
  readonly #asAtStart = new AsyncResource('ActionTimers');
  #stopListening: (() => void) | undefined;

  constructor(
    private readonly bot: BotParts,
    private readonly records: Records,
  ) {}

  get all(): ActionTimer[] {
    return [...this.#timers.values()];
  }

  /** Keeps a timer for as long as its action is loaded. */
  hold(binding: TimerBinding, owner: Owner): void {
    const { bus, surroundings } = this.bot;
    const key = identityOf(binding);
    const fire = (): void => bus.emit(ACTION_TIMER.of({ name: binding.id ?? binding.name }, 'timer'));
    const timer = this.#timers.get(key) ?? new ActionTimer(binding, surroundings, fire);
    this.#timers.set(key, timer);
    timer.holders++;
    this.change(timer, binding);
    this.setRunning(timer, this.records.isOn('timer', binding));
    if (binding.lines > 0) this.#stopListening ??= bus.register(CHAT_MESSAGE, (event) => this.#hear(event));
    owner.onUnload(() => {
      if (--timer.holders > 0) return;
      timer.stop();
      this.#timers.delete(key);
      if (this.#timers.size === 0) this.#stopListening = void this.#stopListening?.();
    });
  }

  change(timer: ActionTimer, binding: TimerBinding): void {
    this.#asAtStart.runInAsyncScope(() => timer.change(binding));
  }

  setRunning(timer: ActionTimer, isRunning: boolean): void {
    if (!isRunning) timer.stop();
    else if (!timer.isRunning && timer.holders > 0) this.#asAtStart.runInAsyncScope(() => timer.start());
  }

  #hear({ source }: BusEvent): void {
    if (source !== FROM_SCRIPT) for (const timer of this.#timers.values()) timer.hearLine();
  }
}
