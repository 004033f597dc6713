import type { Problem } from '../../../diagnostics/problem.js';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import { run as meterRun, type RunResult } from '../../../engine/run.js';
import { messageOf } from '../../base/user-error.js';
import { errorEffect } from '../effects/core-effects.js';
import type { CallOptions, Owner } from './owner.js';
import { Run } from './run.js';
import { isLogLine, playSteps } from './steps.js';

function prepare({ participants, store }: Run): void {
  try {
    for (const participant of participants) participant.prepare?.();
  } catch (thrown) {
    store.transactions.rollBackRun();
    throw thrown;
  }
}

function storeProblem(file: SourceFile, message: string): Problem {
  return { severity: 'error', code: 'store', file, span: { start: 0, end: 0 }, message };
}

/** Commits the data of a run that succeeded, and rolls back that of any other. A failed commit fails the run. */
function settleData<T>(run: Run, file: SourceFile, result: RunResult<T>): RunResult<T> {
  const { transactions } = run.store;
  try {
    if (result.ok) prepare(run);
    if (!result.ok) transactions.rollBackRun();
    else if (run.actsByItself) transactions.commitRun();
    else transactions.commitRunInGroup((loss) => run.surroundings.sink(errorEffect([storeProblem(file, loss)])));
    return result;
  } catch (thrown) {
    return result.ok ? { ok: false, problem: storeProblem(file, messageOf(thrown)) } : result;
  }
}

/**
 * Performs an action as one run, which is a transaction: its data is on the disk before its effects play.
 * If it fails, only its log lines and one error effect reach the sink.
 */
export function perform<T>(
  owner: Owner,
  file: SourceFile,
  action: (run: Run) => T,
  options: CallOptions = {},
): RunResult<T> {
  return owner.surroundings.waits.holding(() => {
    const run = new Run(owner.surroundings, owner, options);
    const result = transact(run, file, action, options);
    if (run.errand) run.errand.afterRun(result, run.used);
    else options.onEnd?.(result.ok ? 'done' : 'failed');
    return result;
  });
}

function transact<T>(
  run: Run,
  file: SourceFile,
  action: (run: Run) => T,
  { seconds, event }: CallOptions,
): RunResult<T> {
  const { surroundings } = run;
  const { settings, sink } = surroundings;
  const limits = seconds === undefined ? settings.limits : { ...settings.limits, seconds };
  const outcome = meterRun(file, run, limits, () => {
    const value = action(run);
    run.errand?.activity.endStretch();
    return value;
  });
  run.errand?.activity.leaveStretch();
  const result = settleData(run, file, outcome);
  for (const participant of run.participants) {
    if (result.ok) participant.commit?.();
    else participant.abandon?.();
  }
  const steps = run.finish();
  playSteps(surroundings, result.ok ? steps : steps.filter(isLogLine), event, run.owner.name);
  if (!result.ok) sink(errorEffect([result.problem]));
  return result;
}
