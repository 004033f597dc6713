import type { FunctionSymbol } from '../../../checker/tree/symbols.js';
import type { Value } from '../../../runtime/value.js';
import type { Match } from '../../../stdlib/regex/match.js';
import type { Regex } from '../../../stdlib/regex/regex.js';
import type { BusEvent } from '../events/event.js';
import { DEFAULT_PRIORITY } from '../events/routes.js';
import type { Run } from '../runs/run.js';
import type { Store } from '../store/store.js';
import type { DataCondition, UserCondition } from './conditions.js';
import type { Cooldown } from './cooldowns.js';
import type { FailureRule } from './failure-rule.js';
import type { OneAtATime } from './lines.js';

/** One way in which a function is set off. */
export interface Trigger {
  readonly pattern: string;
  /** Narrows chat messages to one command's, like `!dice`. */
  readonly key?: string;
  /** Narrows presses to one button's. */
  readonly label?: string;
  /** The seconds between ticks. It listens to the clock, then, and not to the bus. */
  readonly period?: number;
  readonly regex?: Regex;
  /** Asked once for each event, before a run starts. */
  accepts?(event: BusEvent): boolean;
  /** Why it does not accept an event. Without this, the event is none of its business. */
  readonly mismatch?: string;
  readonly requiresMod?: boolean;
  readonly timeout?: number;
  readonly retries?: number;
}

/** What to tell a viewer whose words do not fit. */
export class Usage {
  constructor(readonly text: string) {}
}

/** Makes the arguments inside the run, anew for each try. */
export type Arguments = (run: Run) => Value[];

/** A script's answer to some events. */
export interface Handler extends Trigger {
  /** The function whose attributes set its rules. */
  readonly target?: FunctionSymbol;
  readonly rules?: Rules;
  /** Called once every condition holds. */
  prepare?(event: BusEvent, store: Store, match?: Match): Arguments | Usage;
  /** Called inside a run of its own. */
  handle(event: BusEvent, run: Run, args: readonly Value[]): void;
}

export interface HandlerFilter {
  readonly name: string;
  /** Called inside a run of its own. */
  admits(event: BusEvent, run: Run): boolean;
}

/** What a function's attributes ask, whichever trigger sets it off. */
export class Rules {
  readonly who: UserCondition[] = [];
  readonly data: DataCondition[] = [];
  readonly filters: HandlerFilter[] = [];
  readonly cooldowns: Cooldown[] = [];
  readonly onFailure: FailureRule[] = [];
  priority = DEFAULT_PRIORITY;
  isHidden = false;
  line?: OneAtATime;

  /** `name` tells the function from the others of its script, and is the key of its stored cooldowns. */
  constructor(readonly name: string) {}
}
