import type { Problem } from '../../../diagnostics/problem.js';
import { SourceFile } from '../../../diagnostics/source-file.js';
import { run } from '../../../engine/run.js';
import type { Registry } from '../../../types/registry.js';
import { foldName } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { KINDS } from '../../bot/features.js';
import { loadSettings } from '../../bot/load-settings.js';
import type { LogEffect } from '../../core/effects/core-effects.js';
import { scanFolder } from '../../core/folder/scan-folder.js';
import type { Circumstances } from '../../core/runs/surroundings.js';
import { compileTests } from './compile-test.js';
import { withStage } from './stage.js';
import { type FailureDetails, TestFailure } from './test-failure.js';
import { createTestRegistry } from './test-library.js';
import { type Stage, TestRun } from './test-run.js';

/** For a test with all its steps. Each run in it has the usual limit too. */
const SECONDS_A_TEST = 60;

export interface TestOutcome extends FailureDetails {
  /** Relative to the scripts folder. */
  readonly file: string;
  /** Absent for a file that does not load. */
  readonly name?: string;
  readonly line?: number;
  /** Empty if it passed. */
  readonly problems: readonly Problem[];
  readonly log?: readonly LogEffect[];
}

export interface TestOptions extends Pick<Circumstances, 'unsavedText'> {
  /** The exact name of the one test file to run. */
  readonly onlyFile?: string;
  /** `left` counts this test too. */
  beforeEach?(test: Pick<TestOutcome, 'file' | 'name' | 'line'>, left: number): Promise<void>;
}

interface Plan {
  readonly broken: readonly TestOutcome[];
  readonly tests: readonly { readonly file: SourceFile; readonly name: string; readonly line: number }[];
}

/** Each script that does not load is one failure, so that it neither goes unseen nor fails the tests of others. */
function plan({ bot, effects }: Stage, files: readonly SourceFile[], registry: Registry, filter: string): Plan {
  const matches = (text: string): boolean => foldName(text).includes(foldName(filter).replaceAll('\\', '/'));
  const errors = effects.filter((effect) => effect.effect === 'error');
  const broken: TestOutcome[] = errors.map(({ script, problems }) => ({ file: script, problems }));
  const tests = files.flatMap((file) => {
    const compiled = compileTests(file, registry, bot.library.globals);
    const chosen = compiled.tests.filter(({ name }) => matches(`${file.name} ${name}`));
    const problems = compiled.problems.filter(({ severity }) => severity === 'error');
    if (problems.length === 0)
      return chosen.map(({ name, span }) => ({ file, name, line: file.positionAt(span.start).line }));
    if (chosen.length > 0 || compiled.tests.length === 0 || matches(file.name))
      broken.push({ file: file.name, problems });
    return [];
  });
  return { broken, tests };
}

function runTest(stage: Stage, file: SourceFile, name: string, registry: Registry): TestOutcome {
  const { script, tests, problems } = compileTests(file, registry, stage.bot.library.globals);
  const errors = problems.filter(({ severity }) => severity === 'error');
  const target = tests.find((test) => test.name === name);
  // A script that it imports from has been changed since the tests began.
  if (!target || errors.length > 0) return { file: file.name, name, problems: errors };

  const test = new TestRun(stage, file);
  const { limits } = stage.bot.surroundings.settings;
  let failure: TestFailure | undefined;
  const result = run(file, test, { ...limits, seconds: Math.max(SECONDS_A_TEST, limits.seconds) }, () => {
    try {
      script.initialize();
      script.call(target, []);
      if (test.expectedError === undefined) return;
      const unused = new TestFailure('No step follows `ExpectError`. It goes before the step that should fail.');
      throw Object.assign(unused, { location: { file, span: target.span } });
    } catch (thrown) {
      if (thrown instanceof TestFailure) failure = thrown;
      throw thrown;
    }
  });
  const outcome = { file: file.name, name, log: stage.effects.filter((effect) => effect.effect === 'log') };
  if (result.ok) return { ...outcome, problems: [] };
  const { stack = [] } = result.problem;
  const problem = { ...result.problem, stack: stack.length > 1 ? stack : [] };
  if (!failure) return { ...outcome, problems: [problem] };
  const failed = { ...problem, code: 'test-failed', message: failure.message, hint: undefined };
  return { ...outcome, ...failure.details, problems: [failed] };
}

/** Runs the tests whose file or function has `filter` in its name, each on a bot of its own. */
export async function* runTests(
  scriptsFolder: string,
  filter = '',
  options: TestOptions = {},
): AsyncGenerator<TestOutcome> {
  const { onlyFile, unsavedText, beforeEach } = options;
  const settings = loadSettings(scriptsFolder);
  const registry = createTestRegistry();
  const onStage = <T>(action: (stage: Stage) => T): Promise<T> =>
    withStage(scriptsFolder, settings, action, unsavedText);
  const files = scanFolder(scriptsFolder, KINDS)
    .tests.filter(({ name }) => name === (onlyFile ?? name))
    .map(({ name, path }) => new SourceFile(name, unsavedText?.(name) ?? readText(path)));
  const { broken, tests } = await onStage((stage) => plan(stage, files, registry, filter));
  yield* broken;
  for (const [index, { file, name, line }] of tests.entries()) {
    await beforeEach?.({ file: file.name, name, line }, tests.length - index);
    yield { ...(await onStage((stage) => runTest(stage, file, name, registry))), line };
  }
}
