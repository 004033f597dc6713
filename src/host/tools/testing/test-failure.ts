import type { Problem } from '../../../diagnostics/problem.js';
import { Failure } from '../../../runtime/failures.js';

export interface FailureDetails {
  readonly expected?: string;
  readonly actual?: string;
  /** The errors of scripts that made the test fail. */
  readonly causes?: readonly Problem[];
}

/** Ends a test. It is no exception, so no `catch` in the test can swallow it. */
export class TestFailure extends Failure {
  constructor(
    message: string,
    readonly details: FailureDetails = {},
  ) {
    super(message);
  }
}
