import type { Surroundings } from '../../../core/runs/surroundings.js';
import type { TimerBinding } from '../bindings/binding.js';

/** One timer, which any number of actions may listen to. All of it is for use between runs. */
export class ActionTimer {
  /** How many loaded actions have it. */
  holders = 0;
  #binding: TimerBinding;
  #cancel: (() => void) | undefined;
  #isTimeUp = false;
  #lines = 0;

  /** `fire` is called each time that it is due. */
  constructor(
    binding: TimerBinding,
    private readonly surroundings: Surroundings,
    private readonly fire: () => void,
  ) {
    this.#binding = binding;
  }

  get binding(): TimerBinding {
    return this.#binding;
  }

  get isRunning(): boolean {
    return this.#cancel !== undefined;
  }

  /** A timer that is running starts afresh. */
  change(binding: TimerBinding): void {
    this.#binding = binding;
    if (this.isRunning) this.start();
  }

  start(): void {
    this.stop();
    const { clock, random } = this.surroundings;
    const { seconds, mostSeconds, repeats } = this.#binding;
    const wait = mostSeconds === undefined ? seconds : seconds + random() * (mostSeconds - seconds);
    const noteTimeUp = (): void => {
      this.#isTimeUp = true;
      this.#fireIfDue();
    };
    this.#cancel = clock.after(wait * 1000, noteTimeUp, repeats, this);
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#isTimeUp = false;
    this.#lines = 0;
  }

  hearLine(): void {
    this.#lines++;
    this.#fireIfDue();
  }

  #fireIfDue(): void {
    if (!this.#isTimeUp || this.#lines < this.#binding.lines) return;
    if (this.#binding.repeats) this.start();
    else this.stop();
    this.fire();
  }
}
