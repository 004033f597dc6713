// The practice process. It holds the sandbox, and answers the studio's requests that are meant for it.
// A second process of the same program runs tests.
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { messageOf, UserError } from '../../base/user-error.js';
import type { Settings } from '../../core/runs/limits.js';
import { REQUESTS } from './requests.js';
import { Sandbox } from './sandbox.js';
import { Feed } from './state/feed.js';
import { GATHER_MS } from './state/messages.js';
import type { Order, PracticeSetup, Report, TestingOrder } from './state/practice-messages.js';
import type { BenchRequest } from './state/request.js';

const STANDARD_ERROR = 2;

/**
 * A script that hangs keeps this process from hearing that the bot has gone, so a thread looks out for that.
 * On Windows, where the parent's id never changes, the system ends a Node process's children with it.
 */
const ORPHAN_WATCH = `setInterval(() => process.ppid !== ${process.ppid} && process.kill(process.pid, 'SIGKILL'), 200);`;

function report(message: Report): void {
  process.send?.(JSON.stringify(message), undefined, undefined, () => {});
}

class PracticeServer {
  /** A test shows before it runs, since it may hang. */
  readonly #feed = new Feed(({ kind }) => (kind === 'test' ? this.#reportNews() : this.#soon()));
  readonly #sandbox: Sandbox;
  readonly #started: Promise<void>;
  #gathering: NodeJS.Timeout | undefined;
  #reportedId = 0;
  #reportedState = '';

  constructor(setup: PracticeSetup) {
    this.#sandbox = new Sandbox(setup, this.#feed);
    this.#started = this.#sandbox.start(() => this.#soon()).then(() => this.#reportNews());
  }

  async obey(order: Order): Promise<void> {
    await this.#started;
    if (order.type === 'ask') await this.#answer(order.id, order.name, order.input);
    else if (order.type === 'reload') this.#reload(order.savedName);
    else if (order.type === 'settings') this.#takeSettings(order.settings);
    else if (order.type === 'stop') await this.#sandbox.close().then(() => process.exit(0));
  }

  async #answer(id: number, name: string, input: unknown): Promise<void> {
    const request = REQUESTS[name as keyof typeof REQUESTS] as BenchRequest<unknown, unknown>;
    let outcome: Report;
    try {
      outcome = { type: 'answer', id, answer: await request.answer(input, this.#sandbox.workbench) };
    } catch (thrown) {
      outcome = { type: 'refusal', id, message: messageOf(thrown), isUsers: thrown instanceof UserError };
    }
    this.#reportNews();
    report(outcome);
  }

  #reload(savedName: string | undefined): void {
    try {
      this.#sandbox.reloadAfterWriting(savedName);
    } catch (thrown) {
      this.#feed.add({ kind: 'error', text: messageOf(thrown) });
    }
    this.#soon();
  }

  #takeSettings(settings: Settings): void {
    this.#sandbox.takeSettings(settings);
    this.#soon();
  }

  #soon(): void {
    this.#gathering ??= setTimeout(() => void this.#started.then(() => this.#reportNews()), GATHER_MS);
  }

  /** The feed keeps only its latest lines, so a script that floods it costs the live bot little. */
  #reportNews(): void {
    clearTimeout(this.#gathering);
    this.#gathering = undefined;
    const lines = this.#feed.after(this.#reportedId);
    this.#reportedId = this.#feed.lastId;
    if (lines.length > 0) report({ type: 'lines', lines });

    const { state } = this.#sandbox;
    const json = JSON.stringify(state);
    if (json !== this.#reportedState) report({ type: 'state', state });
    this.#reportedState = json;
  }
}

// The live bot shows the last line as the cause.
process.on('uncaughtException', (thrown) => {
  writeSync(STANDARD_ERROR, `\n${messageOf(thrown).replace(/\s+/g, ' ')}\n`);
  process.exit(1);
});
process.on('disconnect', () => process.exit(0));
new Worker(ORPHAN_WATCH, { eval: true, execArgv: [] }).unref();

let server: PracticeServer | undefined;
process.on('message', (order: Order | TestingOrder) => {
  if (order.type === 'start') server = new PracticeServer(order.setup);
  else if (order.type === 'test') void import('./tests/report-tests.js').then((one) => one.reportTests(order.order));
  else void server?.obey(order);
});
