import type { Problem } from '../diagnostics/problem.js';
import type { SourceFile } from '../diagnostics/source-file.js';
import { asFailure } from '../interpreter/basics/unwinding.js';
import type { Environment, Limits } from '../runtime/environment.js';
import { type Failure, LimitExceeded, type LimitName, ScriptException } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';

export type RunResult<T> =
  | { readonly ok: true; readonly value: T }
  | { readonly ok: false; readonly problem: Problem; readonly limit?: LimitName };

const LIMIT_HINTS: Readonly<Record<LimitName, string>> = {
  time: 'Look for a loop that never ends.',
  callDepth: 'Look for a function that calls itself without end.',
  memory: 'Look for a loop that keeps adding to a list or a string.',
  stringLength: 'Look for a loop that keeps adding to a string.',
  items: 'Look for a loop that keeps adding items.',
  effects: 'Look for a loop that keeps sending messages.',
};

function describe(failure: Failure): Pick<Problem, 'code' | 'message' | 'hint'> {
  if (failure instanceof ScriptException) {
    return {
      code: 'exception',
      message: `${failure.ownName ?? failure.typeName}: ${failure.ownMessage ?? failure.message}`,
      hint: failure.hint,
    };
  }
  if (failure instanceof LimitExceeded) {
    return { code: 'limit', message: `Limit reached: ${failure.message}`, hint: LIMIT_HINTS[failure.limit] };
  }
  return { code: 'internal', message: `The bot failed here: ${failure.message}`, hint: 'The script is not at fault.' };
}

export function problemOf(failure: Failure, file: SourceFile): Problem {
  const { stack } = failure;
  const place = stack[0] ?? failure.location ?? { file, span: { start: 0, end: 0 } };
  return { severity: 'error', ...describe(failure), file: place.file, span: place.span, stack };
}

/**
 * One call into scripts, held to the limits. It never throws.
 * `file` takes the blame for a failure that has no place of its own.
 */
export function run<T>(file: SourceFile, environment: Environment, limits: Limits, action: () => T): RunResult<T> {
  try {
    return { ok: true, value: meter.during(environment, limits, action) };
  } catch (thrown) {
    const failure = asFailure(thrown);
    const problem = problemOf(failure, file);
    return { ok: false, problem, limit: failure instanceof LimitExceeded ? failure.limit : undefined };
  }
}
