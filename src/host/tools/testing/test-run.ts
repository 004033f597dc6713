import { getHeapStatistics } from 'node:v8';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import { LimitExceeded } from '../../../runtime/failures.js';
import type { VirtualClock } from '../../base/virtual-clock.js';
import type { Bot } from '../../bot/bot.js';
import type { KnownEffect } from '../../bot/known-effect.js';
import { Owner } from '../../core/runs/owner.js';
import { currentRun, Run } from '../../core/runs/run.js';
import { TestFailure } from './test-failure.js';

const heapSize = (): number => getHeapStatistics().used_heap_size;

/** A bot that has just started, for one test. */
export interface Stage {
  readonly bot: Bot;
  readonly clock: VirtualClock;
  /** All that its sink has received. */
  readonly effects: KnownEffect[];
}

/** The run of a test function. Each of its steps starts runs of the bot's scripts, which do not count as part of it. */
export class TestRun extends Run {
  /** What the scripts did in the latest step. */
  latest: readonly KnownEffect[];
  /** A part of the message of the error that the next step must raise. */
  expectedError: string | undefined;
  readonly #start = performance.now();
  #millisecondsInSteps = 0;
  #bytesFromSteps = 0;

  constructor(
    readonly stage: Stage,
    file: SourceFile,
  ) {
    const { surroundings } = stage.bot;
    const console = { write: (text: string) => this.log('info', text.replace(/\r?\n$/, '')) };
    super(surroundings, new Owner(surroundings, file), { console });
    this.latest = [...stage.effects];
  }

  /** A test moves the clock itself. */
  override get activity(): undefined {
    return undefined;
  }

  /** The meter asks every few milliseconds, which makes this the place to hold the test's own code to its time. */
  override heapUsed(): number {
    const { seconds } = this.surroundings.settings.limits;
    if (performance.now() - this.#start - this.#millisecondsInSteps > seconds * 1000) {
      throw new LimitExceeded('time', `The test's own code ran for more than ${seconds} s.`);
    }
    return super.heapUsed() - this.#bytesFromSteps;
  }

  /** Lets the bot act, and fails the test if a script raises an error that is not expected. */
  step(action: (stage: Stage) => void): void {
    const { effects } = this.stage;
    const earlier = effects.length;
    this.aside(action);
    this.latest = effects.slice(earlier);
    this.#judgeErrors();
  }

  /** Does something between runs, as far as the bot can tell. */
  aside(action: (stage: Stage) => void): void {
    const [start, heap] = [performance.now(), heapSize()];
    // A script that fails must not take the data that the test has prepared with it.
    this.store.transactions.commitRun();
    action(this.stage);
    this.#millisecondsInSteps += performance.now() - start;
    this.#bytesFromSteps += heapSize() - heap;
  }

  #judgeErrors(): void {
    const wanted = this.expectedError;
    this.expectedError = undefined;
    const errors = this.latest.filter((effect) => effect.effect === 'error');
    const unexpected = errors.filter(({ message }) => wanted === undefined || !message.includes(wanted));
    const causes = unexpected.slice(0, 1).flatMap(({ problems }) => problems);
    if (wanted === undefined) {
      if (causes.length > 0) throw new TestFailure(`${unexpected[0].script} failed at this step.`, { causes });
    } else if (errors.length === 0 || causes.length > 0) {
      throw new TestFailure('This step did not raise the error that was expected.', {
        expected: wanted === '' ? 'an error' : `an error with ${JSON.stringify(wanted)}`,
        actual: unexpected.at(0)?.message ?? 'no error',
        causes,
      });
    }
  }
}

export function currentTest(): TestRun {
  const run = currentRun();
  if (!(run instanceof TestRun)) throw new Error('This member works only in a test.');
  return run;
}
