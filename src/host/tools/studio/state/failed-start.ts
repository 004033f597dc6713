// What the page of a failed start is told, and what it asks. The page imports this file too.

/** Below the API's path. It takes a `MendOrder`, and gives a `MendOutcome`. */
export const MEND_PATH = '/mend';
export const TRY_AGAIN = 'tryAgain';
/** The mend that takes the text of tas.toml. */
export const SAVE_SETTINGS = 'saveSettings';

export interface OfferedMend {
  readonly id: string;
  readonly label: string;
  /** What it does, and what it keeps. */
  readonly doc: string;
  /** Asked before it is done. */
  readonly question?: string;
}

export interface FailedStart {
  readonly title: string;
  /** A paragraph a line. */
  readonly reason: string;
  /** The best one first. */
  readonly mends: readonly OfferedMend[];
  /** The text of tas.toml without its secrets, if the mistake is there. Lines count from 1. */
  readonly settings?: { readonly text: string; readonly wrongLines: readonly number[] };
}

export interface MendOrder {
  readonly id: string;
  readonly text?: string;
}

export interface MendOutcome {
  readonly hasStarted: boolean;
  /** That of the studio, or of the next failure. */
  readonly address: string;
}
