import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tryFiles } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { endOf, forkPractice, readReport } from './practice-process.js';
import type { TestOrder, TestProgress, TestReport, TestResult } from './test-messages.js';

/** One run of the tests, in a process of its own, so that neither the live bot nor practice waits for it. */
class TestProcess {
  readonly #results: TestResult[] = [];
  #status: Omit<TestProgress, 'results'> = { state: 'running', left: 0 };
  readonly #child: ReturnType<typeof forkPractice>;
  readonly #ended: Promise<void>;

  constructor(order: TestOrder) {
    // A process that is killed cannot clear up after itself.
    const scratch = tryFiles('Cannot start the tests', () => mkdtempSync(join(tmpdir(), 'tas-tests-')));
    this.#child = forkPractice({ TMPDIR: scratch, TEMP: scratch });
    this.#child.on('message', (json: string) => this.#hear(readReport<TestReport>(json)));
    this.#ended = endOf(this.#child).then(async (cause) => {
      this.#end({ state: 'ended', failure: `The tests broke off. ${cause}` });
      await rm(scratch, { recursive: true, force: true }).catch(() => {});
    });
    this.#child.send({ type: 'test', order }, () => {});
  }

  progressAfter(known: number): TestProgress {
    return { ...this.#status, results: this.#results.slice(known) };
  }

  stop(): Promise<void> {
    this.#end({ state: 'stopped' });
    return this.#ended;
  }

  #hear(report: TestReport): void {
    if (this.#status.state !== 'running') return;
    if (report.type === 'end') return this.#end({ state: 'ended', failure: report.failure });
    if (report.type === 'begin') this.#status = { state: 'running', current: report.test, left: report.left };
    else {
      this.#results.push(report.result);
      this.#status = { state: 'running', left: Math.max(0, this.#status.left - 1) };
    }
  }

  #end(how: Pick<TestProgress, 'state' | 'failure'>): void {
    if (this.#status.state === 'running') this.#status = { ...this.#status, ...how };
    this.#child.kill('SIGKILL');
  }
}

/** The latest run of the tests. There is one at a time. */
export class TestRuns {
  #latest: TestProcess | undefined;
  /** From the clock, so that a page does not take a run of a bot that has restarted for its own. */
  #number = Date.now();

  start(order: TestOrder): number {
    void this.#latest?.stop();
    this.#latest = new TestProcess(order);
    return ++this.#number;
  }

  progressOf(run: number, known: number): TestProgress {
    if (run !== this.#number || !this.#latest) throw new UserError('This run has been ended. Run the tests again.');
    return this.#latest.progressAfter(known);
  }

  async stop(): Promise<void> {
    await this.#latest?.stop();
  }
}
