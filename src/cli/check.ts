import { hasErrors } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/printable.js';
import type { Problem } from '../diagnostics/problem.js';
import { renderProblem } from '../diagnostics/render.js';
import type { SourceFile, Span } from '../diagnostics/source-file.js';
import { tasCommand } from '../host/base/installation.js';
import { loadSettings } from '../host/bot/load-settings.js';
import { describeReach } from '../host/features/streamerbot/reach/reach.js';
import { checkPaths, type CheckResult } from '../host/tools/checking/check-paths.js';
import { type FixedFile, fixFiles } from '../host/tools/checking/fix-files.js';
import { listReach, type ScriptReach } from '../host/tools/checking/list-reach.js';
import type { FolderOptions } from './options.js';
import { DirectOutput } from './terminal/direct-output.js';
import { paintFor } from './terminal/paint.js';

function rangeOf(file: SourceFile, span: Span): object {
  const { line: endLine, column: endColumn } = file.positionAt(span.end);
  return { ...file.positionAt(span.start), endLine, endColumn };
}

function asJson({ file, span, severity, code, message, hint, fix }: Problem): string {
  const edits = fix?.edits.map((edit) => ({ ...rangeOf(file, edit.span), text: edit.text }));
  const shownFix = fix && { title: fix.title, certain: fix.isCertain, edits };
  return JSON.stringify({ file: file.name, ...rangeOf(file, span), severity, code, message, hint, fix: shownFix });
}

const counted = (count: number, noun: string): string => `${count || 'no'} ${noun}${count === 1 ? '' : 's'}`;

function summaryOf({ problems, scriptCount }: CheckResult): string {
  if (scriptCount === 0) return 'There are no .tas files to check.';
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const warnings = problems.length - errors;
  const findings = [counted(errors, 'error'), ...(warnings > 0 ? [counted(warnings, 'warning')] : [])];
  return `Checked ${counted(scriptCount, 'script')}: ${findings.join(', ')}.`;
}

function describeFixed({ path, mendings, failure }: FixedFile): string[] {
  return failure ? [failure] : mendings.map(({ line, title }) => `${path}:${line}: fixed: ${title}`);
}

function lastWords({ problems }: CheckResult, fixed: readonly FixedFile[] | undefined): string {
  if (!fixed) {
    const fixable = problems.filter(({ fix }) => fix?.isCertain).length;
    return fixable > 0 ? `\`${tasCommand('check --fix')}\` can mend ${fixable} of them.\n` : '';
  }
  const changed = fixed.filter(({ mendings }) => mendings.length > 0);
  const count = changed.reduce((sum, { mendings }) => sum + mendings.length, 0);
  return count > 0
    ? `Fixed ${counted(count, 'mistake')} in ${counted(changed.length, 'script')}.\n`
    : 'Nothing was changed.\n';
}

function reachAsJson({ path, reach }: ScriptReach): string {
  const reaches = reach.map(({ what, isAllowed, names }) => {
    return { what, allowed: isAllowed, names: names.map(({ name, isAllowed: allowed }) => ({ name, allowed })) };
  });
  return JSON.stringify({ file: path, reaches });
}

function reachLines(result: CheckResult, { json, reach = false }: CheckOptions): string[] {
  if (json) return reach ? listReach(result, true).map(reachAsJson) : [];
  return listReach(result, reach).map((one) => printable(`${one.path} reaches ${describeReach(one.reach)}.`));
}

interface CheckOptions extends FolderOptions {
  readonly json?: boolean;
  readonly fix?: boolean;
  readonly reach?: boolean;
}

export function checkCommand(named: readonly string[], options: CheckOptions): number {
  const { scripts, json, fix } = options;
  const paths = named.length > 0 ? named : [scripts];
  const fixed = fix ? fixFiles(checkPaths(paths).problems) : undefined;
  const result = checkPaths(paths);
  const output = new DirectOutput();
  const paint = paintFor(output);
  const doings = (fixed ?? []).flatMap(describeFixed).map((line) => `${printable(line)}\n`);
  // With --json, standard output holds problems alone.
  if (doings.length > 0) (json ? process.stderr : output).write(`${doings.join('')}\n`);
  for (const problem of result.problems) {
    output.write(json ? `${asJson(problem)}\n` : `${renderProblem(problem, paint)}\n\n`);
  }
  if (!json) output.write(`${summaryOf(result)}\n${lastWords(result, fixed)}`);
  output.flush();
  // Settings that would stop the bot from starting should not pass a check.
  for (const folder of result.scriptsFolders) loadSettings(folder);
  for (const line of reachLines(result, options)) output.write(`${line}\n`);
  output.flush();
  if (fixed?.some(({ failure }) => failure)) return 2;
  return hasErrors(result.problems) ? 1 : 0;
}
