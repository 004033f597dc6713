import type { FailedStart, MendOrder, OfferedMend } from '../state/failed-start.js';

export interface Mend extends OfferedMend {
  /** Runs while no bot does. It deletes nothing. */
  apply(order: MendOrder): unknown;
}

/** Why the bot did not start, and what can be done about it. */
export interface Trouble extends FailedStart {
  readonly mends: readonly Mend[];
}

/** The bot that did not start. */
export interface Patient {
  readonly scriptsFolder: string;
  readonly dataFolder: string;
  /** Whether the port comes from the command line, which outranks tas.toml. */
  readonly hasPortFlag: boolean;
  /** For the starts to come. */
  usePort(port: number): void;
}
