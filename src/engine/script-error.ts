import type { Problem } from '../diagnostics/problem.js';
import { renderProblem } from '../diagnostics/render.js';

/** A mistake in a script, or the failure of a run, as plain data. */
export interface ScriptProblem {
  readonly severity: 'error' | 'warning';
  readonly script: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly hint?: string;
}

export function asScriptProblem({ severity, file, span, message, hint }: Problem): ScriptProblem {
  return { severity, script: file.name, ...file.positionAt(span.start), message, hint };
}

/** Its `message` shows the problems as `tas check` does. */
export class ScriptError extends Error {
  override readonly name = 'ScriptError';
  readonly problems: readonly ScriptProblem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map((problem) => renderProblem(problem)).join('\n'));
    this.problems = problems.map(asScriptProblem);
  }
}
