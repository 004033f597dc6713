import type { VNode } from 'preact';
import type { TestName, TestResult } from '../../../src/host/tools/studio/state/test-messages.js';
import { Dot, type Tone } from '../parts/controls.js';
import { Line, ScriptLink } from '../parts/lines.js';
import { Prose } from '../parts/prose.js';
import { ask } from '../state/api.js';
import { attempt } from '../state/view.js';
import { runTests, testRun, type TestRun } from './test-run.js';

const EXAMPLE = `extern ITest test;

[Test]
void HelloAnswers()
{
    test.Chat("ann", "!hello");
    Assert.Said("Hello, ann!");
}`;

const hasFailed = ({ problems }: TestResult): boolean => problems.length > 0;

function Title({ test, tone, label }: { test: TestName; tone: Tone; label: string }): VNode {
  return (
    <p class="test-title">
      <Dot tone={tone} label={label} />
      <span>{test.name ?? 'This script does not load:'}</span>
      <ScriptLink script={test.file} line={tone === 'error' ? undefined : test.line} />
    </p>
  );
}

function Result({ result }: { result: TestResult }): VNode {
  const { problems, expected, actual, output } = result;
  const printed = output.map((line) => <Line line={line} />);
  return (
    <li>
      <Title
        test={result}
        {...(hasFailed(result) ? { tone: 'error', label: 'Failed' } : { tone: 'good', label: 'Passed' })}
      />
      {problems.map((line) => (
        <Line line={line} />
      ))}
      {expected !== undefined && <Line line={{ kind: 'test', label: 'Expected', text: expected }} />}
      {actual !== undefined && <Line line={{ kind: 'test', label: 'Actual', text: actual }} />}
      {output.length > 0 && (
        <details open={hasFailed(result)}>
          <summary>Printed</summary>
          {printed}
        </details>
      )}
    </li>
  );
}

function NoTests({ file }: { file: string | undefined }): VNode {
  return (
    <div class="no-tests">
      <p>
        {file ? 'This file has no test.' : 'There are no tests yet.'} A test plays made-up events at your scripts, and
        checks what they do. {file ? 'Write' : 'Choose New script, then Test, and write'} a function with{' '}
        <code>[Test]</code> above it, like this one.
      </p>
      <pre>{EXAMPLE}</pre>
    </div>
  );
}

function summaryOf({ state, results, left, failure }: TestRun): string {
  const failed = results.filter(hasFailed).length;
  const counts = `${results.length - failed} passed, ${failed} failed`;
  if (state === 'running') return results.length + left === 0 ? 'Starting…' : `Running… ${counts}, ${left} to go`;
  if (state === 'stopped' || failure) return `Stopped. ${counts}${left > 0 ? `, ${left} not run` : ''}`;
  return results.length === 0 ? 'No tests' : counts;
}

function toneOf({ state, results, failure }: TestRun): Tone {
  if (failure || results.some(hasFailed)) return 'error';
  return state === 'ended' && results.length > 0 ? 'good' : 'off';
}

/** It lies below the code, so that a failure stays in view while it is mended. Failures come first. */
export function TestResults(): VNode | null {
  const run = testRun.value;
  if (!run) return null;
  const { state, file, results, current, failure } = run;
  const numbered = [...results.entries()];
  const inOrder = numbered.toSorted(([, a], [, b]) => Number(hasFailed(b)) - Number(hasFailed(a)));
  const isRunning = state === 'running';
  return (
    <section class="test-results" aria-label="Tests">
      <header>
        <Dot tone={toneOf(run)} />
        <strong role="status">{summaryOf(run)}</strong>
        <small>
          {file ?? 'All tests'}
          {run.hasUnsavedText && ', with unsaved text'}
        </small>
        <button class="quiet" onClick={() => void (isRunning ? attempt(ask('stopTests', {})) : runTests(file))}>
          {isRunning ? 'Stop tests' : 'Run again'}
        </button>
        <button class="quiet" disabled={isRunning} onClick={() => (testRun.value = undefined)}>
          Close
        </button>
      </header>
      {state === 'ended' && !failure && results.length === 0 ? (
        <NoTests file={file} />
      ) : (
        <ul>
          {failure && (
            <li class="failure" role="alert">
              <Prose text={failure} />
            </li>
          )}
          {current && (
            <li>
              <Title test={current} tone="warning" label={isRunning ? 'Running' : 'Did not end'} />
            </li>
          )}
          {inOrder.map(([index, result]) => (
            <Result key={index} result={result} />
          ))}
        </ul>
      )}
    </section>
  );
}
