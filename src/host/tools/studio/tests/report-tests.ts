// What the practice program does when it is started to run tests.
import { messageOf } from '../../../base/user-error.js';
import { runTests, type TestOutcome } from '../../testing/run-tests.js';
import { cutShort, linesOf, problemLine } from '../state/feed.js';
import type { FeedLine } from '../state/messages.js';
import type { TestOrder, TestReport, TestResult } from '../state/test-messages.js';

const MOST_LINES = 50;
const LONGEST_TEXT = 2_000;

/** It has left before the next test starts, which may hang. */
function report(message: TestReport): Promise<void> {
  return new Promise((resolve) => process.send?.(JSON.stringify(message), undefined, undefined, () => resolve()));
}

const short = (line: FeedLine): FeedLine => ({ ...line, text: cutShort(line.text, LONGEST_TEXT) });

function resultOf({ file, name, line, problems, causes = [], expected, actual, log = [] }: TestOutcome): TestResult {
  const skipped = log.length - MOST_LINES;
  const gap: FeedLine[] = skipped > 0 ? [{ kind: 'note', text: `Earlier lines left out: ${skipped}` }] : [];
  return {
    file,
    name,
    line,
    problems: [...problems, ...causes].slice(0, MOST_LINES).map(problemLine).map(short),
    expected: expected && cutShort(expected, LONGEST_TEXT),
    actual: actual && cutShort(actual, LONGEST_TEXT),
    output: [...gap, ...log.slice(-MOST_LINES).flatMap(linesOf).map(short)],
  };
}

export async function reportTests({ scriptsFolder, file, drafts }: TestOrder): Promise<void> {
  const unsaved = new Map(drafts);
  try {
    const outcomes = runTests(scriptsFolder, '', {
      onlyFile: file,
      unsavedText: (name) => unsaved.get(name),
      beforeEach: (test, left) => report({ type: 'begin', test, left }),
    });
    for await (const outcome of outcomes) await report({ type: 'result', result: resultOf(outcome) });
    await report({ type: 'end' });
  } catch (thrown) {
    await report({ type: 'end', failure: messageOf(thrown) });
  }
}
