// What the process that runs tests is told, and what it tells. The page takes its types from here.
import type { FeedLine } from './messages.js';

export interface TestOrder {
  readonly scriptsFolder: string;
  /** The only test file to run. */
  readonly file: string | undefined;
  readonly drafts: readonly (readonly [string, string])[];
}

export interface TestName {
  readonly file: string;
  /** Absent for a file that does not load. */
  readonly name?: string;
  readonly line?: number;
}

export interface TestResult extends TestName {
  /** Empty if it passed. */
  readonly problems: readonly FeedLine[];
  readonly expected?: string;
  readonly actual?: string;
  /** The last lines that the test and the scripts printed. */
  readonly output: readonly FeedLine[];
}

/** Each travels as JSON text. */
export type TestReport =
  | { readonly type: 'begin'; readonly test: TestName; readonly left: number }
  | { readonly type: 'result'; readonly result: TestResult }
  | { readonly type: 'end'; readonly failure?: string };

export interface TestProgress {
  readonly state: 'running' | 'ended' | 'stopped';
  /** Those that the page does not have yet. */
  readonly results: readonly TestResult[];
  /** The one that runs, or that ran when the run was cut short. */
  readonly current?: TestName;
  /** How many have no result yet. */
  readonly left: number;
  /** Why the run broke off. */
  readonly failure?: string;
}
