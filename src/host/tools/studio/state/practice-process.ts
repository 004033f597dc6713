import { type ChildProcess, fork } from 'node:child_process';
import { inPackage } from '../../../base/package-folder.js';
import { withoutSecrets } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';
import { plainEnvironment } from '../../../features/programs/start-program.js';
import type { FeedLine } from './messages.js';
import type { Order, PracticeSetup, PracticeState, Report } from './practice-messages.js';

/** One that is busy does not hear that it should stop. */
const STOPPING_MS = 1_000;
const MOST_ERROR_OUTPUT = 20_000;
/** Beyond what any program gets: where Node, the addons, fonts and voices find their parts. */
const PASSED_VARIABLES = /^(?:NODE_OPTIONS$|(?:DY)?LD_|FONTCONFIG_|XDG_|LC_|SKIA_|ESPEAK_)/i;
/** The sizes of the stack and the heap, so that a script has as much room as on stream. */
const PASSED_FLAGS = /^--(?:stack|max)[\w-]*size=/;

export interface PracticeListener {
  onState(state: PracticeState): void;
  onLine(line: FeedLine): void;
  /** It has ended without being told to. */
  onDeath(cause: string): void;
}

interface Asker {
  resolve(answer: unknown): void;
  reject(reason: Error): void;
}

/** Like the pages, its program comes from the build, even when the bot runs from the source. */
export function forkPractice(variables: NodeJS.ProcessEnv = {}): ChildProcess {
  const passed = Object.entries(process.env).filter(([name]) => PASSED_VARIABLES.test(name));
  // `fork` hands `windowsHide` on to `spawn`, though its type lacks it.
  const hidden = { windowsHide: true };
  return fork(inPackage('dist', 'practice.js'), [], {
    ...hidden,
    execArgv: process.execArgv.filter((flag) => PASSED_FLAGS.test(flag)),
    env: { ...plainEnvironment(), ...Object.fromEntries(passed), ...variables },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    // JSON has no room for a time limit of `inf`.
    serialization: 'advanced',
  });
}

/** Practice does not know the secrets, so they are hidden as its words arrive. */
export function readReport<Kind = Report>(json: string): Kind {
  return JSON.parse(json, (_key, value) => (typeof value === 'string' ? withoutSecrets(value) : value)) as Kind;
}

function causeOfDeath(code: number | null, signal: string | null, errorOutput: string): string {
  if (errorOutput.includes('out of memory')) return 'It ran out of memory.';
  const lastWords = errorOutput.trim().split('\n').at(-1);
  if (code === 1 && lastWords) return withoutSecrets(lastWords);
  return signal ? `It was ended by ${signal}.` : `It ended with exit code ${code}.`;
}

/** Says why the process has ended, once it has. */
export function endOf(child: ChildProcess): Promise<string> {
  let errorOutput = '';
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    errorOutput = (errorOutput + text).slice(-MOST_ERROR_OUTPUT);
  });
  return new Promise((resolve) => {
    child.on('error', ({ message }) => resolve(`It could not be started: ${message}.`));
    child.on('close', (code, signal) => resolve(causeOfDeath(code, signal, errorOutput)));
  });
}

/** One life of the process that holds the sandbox, as the live bot sees it. */
export class PracticeProcess {
  readonly #child = forkPractice();
  readonly #askers = new Map<number, Asker>();
  readonly #ended: Promise<void>;
  #lastId = 0;
  #isOver = false;

  constructor(
    setup: PracticeSetup,
    private readonly listener: PracticeListener,
  ) {
    this.#child.on('message', (json: string) => this.#hear(readReport(json)));
    this.#ended = endOf(this.#child).then((cause) => {
      if (this.#isOver) return;
      this.#giveUp(`Practice has stopped. ${cause}`);
      listener.onDeath(cause);
    });
    this.tell({ type: 'start', setup });
  }

  tell(order: Order): void {
    // A failure to send means that it is ending, which is told once it has.
    if (this.#child.connected) this.#child.send(order, () => {});
  }

  ask(name: string, input: unknown): Promise<unknown> {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.tell({ type: 'ask', id, name, input });
      this.#askers.set(id, { resolve, reject });
    });
  }

  /** Nothing more is heard of it. */
  async stop(): Promise<void> {
    this.#giveUp('Practice was ended before it could answer.');
    this.tell({ type: 'stop' });
    const deadline = setTimeout(() => this.#child.kill('SIGKILL'), STOPPING_MS);
    await this.#ended;
    clearTimeout(deadline);
  }

  #hear(report: Report): void {
    if (this.#isOver) return;
    if (report.type === 'state') return this.listener.onState(report.state);
    if (report.type === 'lines') return report.lines.forEach((line) => this.listener.onLine(line));
    const asker = this.#askers.get(report.id);
    this.#askers.delete(report.id);
    if (report.type === 'answer') asker?.resolve(report.answer);
    else asker?.reject(report.isUsers ? new UserError(report.message) : new Error(report.message));
  }

  #giveUp(reason: string): void {
    this.#isOver = true;
    for (const { reject } of this.#askers.values()) reject(new UserError(reason));
    this.#askers.clear();
  }
}
