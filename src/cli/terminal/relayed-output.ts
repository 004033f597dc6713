import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fstatSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

const STANDARD_OUTPUT = 1;
const MOST_HELD_BYTES = 1024 * 1024;
const MOST_GATHERED_CHARACTERS = 16 * 1024;
const LAST_WORDS_MS = 1_000;

/**
 * Copies its input to Node's own stream, which alone shows UTF-8 rightly in a Windows console. It outlasts Ctrl+C, to
 * show the bot's last lines. It ends by a kill, since an exit would put the terminal back in the mode that it found.
 */
const RELAY = `
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
  process.stdout.on('error', () => process.exit(0));
  process.stdin.on('end', () => process.stdout.write('', () => process.kill(process.pid, 'SIGKILL')));
  process.stdin.setEncoding('utf8').pipe(process.stdout);`;

function isOutputAFile(): boolean {
  try {
    return fstatSync(STANDARD_OUTPUT).isFile();
  } catch {
    // On Windows, not every kind of output can be asked.
    return false;
  }
}

interface OutputListener {
  /** Whoever read the output has closed it, as `| head` does. */
  onReaderGone(): void;
  /** The output flows again after lines were left out. */
  onResumed(linesLeftOut: number): void;
}

/**
 * Standard output that never makes its writer wait. A write to a paused terminal blocks until it goes on, so a small
 * process does the writing: a thread would do as well, but one that is blocked keeps Node from exiting.
 */
export class RelayedOutput {
  readonly #writeDirectly = process.stdout.write.bind(process.stdout);
  #relay: ChildProcessByStdio<Writable, null, null> | undefined;
  /** Undefined while everything is kept. */
  #linesLeftOut: number | undefined;
  #gathered = '';

  constructor(private readonly listener: OutputListener) {
    if (!isOutputAFile()) this.#startRelay();
    process.once('exit', this.#flush);
  }

  /** The lines of one turn go together, since a write costs more than all the rest of a command. */
  write(text: string): void {
    if (this.#gathered === '') process.nextTick(this.#flush);
    this.#gathered += text;
    if (this.#gathered.length > MOST_GATHERED_CHARACTERS) this.#flush();
  }

  readonly #flush = (): void => {
    const text = this.#gathered;
    this.#gathered = '';
    if (text !== '') this.#send(text);
  };

  #send(text: string): void {
    const input = this.#relay?.stdin;
    if (!input) return void this.#writeDirectly(text);
    if (input.writableEnded) return;
    if (input.writableLength > MOST_HELD_BYTES) this.#linesLeftOut ??= 0;
    if (this.#linesLeftOut === undefined) input.write(Buffer.from(text));
    else this.#linesLeftOut += text.split('\n').length - 1;
  }

  /** What a paused terminal has not taken after a moment is dropped. */
  async close(): Promise<void> {
    process.off('exit', this.#flush);
    this.#flush();
    const relay = this.#relay;
    if (!relay) return;
    const ended = once(relay, 'exit');
    relay.stdin.end();
    await Promise.race([ended, sleep(LAST_WORDS_MS, undefined, { ref: false })]);
    relay.kill('SIGKILL');
    await ended;
  }

  #startRelay(): void {
    const env = { ...process.env, NODE_OPTIONS: '' };
    const relay = spawn(process.execPath, ['-e', RELAY], { env, stdio: ['pipe', 'inherit', 'ignore'] });
    // Without a relay, output that may block is better than none.
    relay.on('error', () => (this.#relay = undefined));
    if (relay.pid === undefined) return;
    this.#relay = relay;
    relay.on('exit', (code) => {
      if (code === 0) this.listener.onReaderGone();
      this.#relay = undefined;
    });
    relay.stdin.on('error', () => {});
    relay.stdin.on('drain', () => {
      const count = this.#linesLeftOut;
      this.#linesLeftOut = undefined;
      if (count !== undefined) this.listener.onResumed(count);
    });
  }
}
