import { hasErrors } from '../diagnostics/diagnostic.js';
import type { Problem } from '../diagnostics/problem.js';
import { renderProblem } from '../diagnostics/render.js';
import { loadSettings } from '../host/bot/load-settings.js';
import { checkPaths, type CheckResult } from '../host/tools/checking/check-paths.js';
import type { FolderOptions } from './options.js';
import { DirectOutput } from './terminal/direct-output.js';
import { paintFor } from './terminal/paint.js';

function asJson({ file, span, severity, code, message, hint }: Problem): string {
  const { line, column } = file.positionAt(span.start);
  const { line: endLine, column: endColumn } = file.positionAt(span.end);
  return JSON.stringify({ file: file.name, line, column, endLine, endColumn, severity, code, message, hint });
}

const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;

function summaryOf({ problems, scriptCount }: CheckResult): string {
  if (scriptCount === 0) return 'There are no .tas files to check.';
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  const findings = [counted(errors, 'error'), ...(warnings > 0 ? [counted(warnings, 'warning')] : [])];
  return `Checked ${counted(scriptCount, 'script')}: ${findings.join(', ')}.`;
}

export function checkCommand(paths: readonly string[], { scripts, json }: FolderOptions & { json?: boolean }): number {
  const result = checkPaths(paths.length > 0 ? paths : [scripts]);
  const output = new DirectOutput();
  const paint = paintFor(output);
  for (const problem of result.problems) {
    output.write(json ? `${asJson(problem)}\n` : `${renderProblem(problem, paint)}\n\n`);
  }
  if (!json) output.write(`${summaryOf(result)}\n`);
  output.flush();
  // Settings that would stop the bot from starting should not pass a check.
  for (const folder of result.scriptsFolders) loadSettings(folder);
  return hasErrors(result.problems) ? 1 : 0;
}
