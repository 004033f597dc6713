import { printable } from '../diagnostics/printable.js';
import { type Paint, renderProblem } from '../diagnostics/render.js';
import { UserError } from '../host/base/user-error.js';
import { KINDS } from '../host/bot/features.js';
import { requireScriptsFolder } from '../host/core/folder/require-folder.js';
import { scanFolder, STRAY_MESSAGE } from '../host/core/folder/scan-folder.js';
import { runTests, type TestOutcome } from '../host/tools/testing/run-tests.js';
import type { FolderOptions } from './options.js';
import { DirectOutput } from './terminal/direct-output.js';
import { paintFor } from './terminal/paint.js';
import { describeEffect } from './terminal/print-effects.js';

const MOST_LOG_LINES = 20;

function labelled(label: string, value: string | undefined): string[] {
  if (value === undefined) return [];
  return value.split('\n').map((line, index) => (index === 0 ? label : '').padEnd(10) + printable(line));
}

function describeOutcome(outcome: TestOutcome, paint: Paint): string {
  const { file, name, problems, expected, actual, causes = [], log = [] } = outcome;
  const title = printable(`${file} ${name ?? 'does not load'}`);
  if (problems.length === 0) return `${paint('faint', 'ok  ')}  ${title}\n`;
  const details = [
    ...problems.map((problem) => renderProblem(problem, paint)),
    ...labelled('Expected:', expected),
    ...labelled('Actual:', actual),
    ...causes.map((problem) => renderProblem(problem, paint)),
    ...log.slice(-MOST_LOG_LINES).map((line) => describeEffect(line, paint)),
  ];
  return `${paint('error', 'FAIL')}  ${title}\n${details.join('\n')}\n\n`;
}

export async function testCommand(filter: string | undefined, { scripts }: FolderOptions): Promise<number> {
  requireScriptsFolder(scripts);
  const output = new DirectOutput();
  const paint = paintFor(output);
  for (const { name, hint } of scanFolder(scripts, KINDS).strays) {
    output.write(`${paint('warning', 'warning:')} ${printable(`${name}: ${STRAY_MESSAGE} ${hint}`)}\n`);
  }
  let [passed, failed] = [0, 0];
  for await (const outcome of runTests(scripts, filter)) {
    if (outcome.problems.length === 0) passed++;
    else failed++;
    output.write(describeOutcome(outcome, paint));
    output.flush();
  }
  if (passed + failed === 0) {
    // A misspelt filter must not look like success.
    if (filter) throw new UserError(`No test has "${filter}" in its name or in its file's.`);
    output.write('There are no tests. A test is a function with [Test], in a .tas file in the tests folder.\n');
  }
  output.write(`${passed} passed, ${failed} failed\n`);
  output.flush();
  return failed > 0 ? 1 : 0;
}
