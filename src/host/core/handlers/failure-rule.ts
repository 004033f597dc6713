import type { BusEvent } from '../events/event.js';
import type { Ending, Owner } from '../runs/owner.js';

/** The value of an attribute that makes amends when a handler fails on one type of event. */
export class FailureRule {
  constructor(
    readonly name: string,
    readonly eventType: string,
    /** Called outside any run. */
    readonly makeAmends: (event: BusEvent, owner: Owner) => void,
  ) {}
}

/** Applies the rules once one try has failed and is known to be the last. Either can come first. */
export class FailureWatch {
  #hasFailed = false;
  #isLast = false;

  constructor(
    private readonly rules: readonly FailureRule[],
    private readonly event: BusEvent,
    private readonly owner: Owner,
    private readonly afterEnd?: () => void,
  ) {}

  readonly noteEnd = (ending: Ending): void => {
    this.#hasFailed = ending === 'failed';
    this.#apply();
    this.afterEnd?.();
  };

  noteLast(): void {
    this.#isLast = true;
    this.#apply();
  }

  #apply(): void {
    if (!this.#hasFailed || !this.#isLast) return;
    for (const rule of this.rules) if (rule.eventType === this.event.type) rule.makeAmends(this.event, this.owner);
  }
}
