import { clearLine, createInterface, cursorTo, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import { printable } from '../../diagnostics/printable.js';
import { LogFile } from '../../host/base/files/log-file.js';
import { withoutSecrets } from '../../host/base/secrets.js';
import { messageOf } from '../../host/base/user-error.js';
import { paintFor } from './paint.js';
import { RelayedOutput } from './relayed-output.js';

/** Libraries, threads and Node itself write to the standard streams, which would block. Gives what undoes it. */
function divertStandardStreams(take: (text: string) => void): () => void {
  const streams = [process.stdout, process.stderr];
  const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    take(Buffer.from(chunk).toString());
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
  for (const stream of streams) stream.write = write;
  return () => streams.forEach((stream) => Reflect.deleteProperty(stream, 'write'));
}

/** The terminal of a running bot, where lines arrive while the streamer is typing. It never holds the bot up. */
export class LiveTerminal {
  readonly paint = paintFor(process.stdout);
  /** Resolves at Ctrl+C, or when the window closes. The end of the input does not stop a bot. */
  readonly stopped = new Promise<void>((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => resolve());
    // A window that closes can send it twice, and the second must not cut the stop short.
    process.on('SIGHUP', () => resolve());
  });
  readonly #logFile: LogFile;
  readonly #output: RelayedOutput;
  /** What readline takes for the terminal. */
  readonly #screen = new Writable({
    decodeStrings: false,
    write: (text: string, _encoding, done) => {
      this.#output.write(text);
      done();
    },
  });
  readonly #restoreStreams: () => void;
  readonly #earlyLines: string[] = [];
  #handleLine = (line: string): void => void this.#earlyLines.push(line);
  #input: Interface | undefined;

  constructor(logFolder: string) {
    this.#logFile = new LogFile(logFolder, (text) => this.print(printable(text)));
    this.#output = new RelayedOutput({
      onReaderGone: () => process.emit('SIGINT'),
      onResumed: (count) => this.print(`\n${count} lines were left out while output was paused. See ${this.logPath}.`),
    });
    this.#restoreStreams = divertStandardStreams((text) => {
      this.record(withoutSecrets(text).trimEnd().split(/\r?\n/).map(printable).join('\n'));
    });
    process.once('uncaughtExceptionMonitor', (thrown) => {
      this.#restoreStreams();
      this.#logFile.add(`The bot failed: ${thrown.stack ?? messageOf(thrown)}`);
      this.#logFile.flush();
    });
    // Before anything is written, since on Linux the keyboard's mode cannot change while a write is blocked.
    this.#input = this.#openInput();
  }

  get logPath(): string {
    return this.#logFile.path;
  }

  print(text: string): void {
    if (!this.#input?.terminal) return this.#output.write(`${text}\n`);
    cursorTo(this.#screen, 0);
    clearLine(this.#screen, 0);
    this.#output.write(`${text}\n`);
    this.#input.prompt(true);
  }

  /** Prints it, and keeps it in the log. */
  record(text: string): void {
    this.print(text);
    this.keep(text);
  }

  /** For the log alone. */
  keep(text: string): void {
    this.#logFile.add(text);
  }

  /** It gets what was typed while the bot started too. */
  onLine(handle: (line: string) => void): void {
    this.#handleLine = handle;
    for (const line of this.#earlyLines.splice(0)) handle(line);
    this.#input?.prompt();
  }

  async close(): Promise<void> {
    if (this.#input?.terminal) this.#output.write('\r\x1B[2K');
    this.#logFile.flush();
    await this.#output.close();
    this.#restoreStreams();
    this.#input?.close();
  }

  #openInput(): Interface {
    Object.defineProperty(this.#screen, 'columns', { get: () => process.stdout.columns });
    process.stdout.on('resize', () => this.#screen.emit('resize'));
    const terminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
    const input = createInterface({ input: process.stdin, output: terminal ? this.#screen : undefined, terminal });
    input.on('line', (line) => {
      this.#handleLine(line.trim());
      this.#input?.prompt();
    });
    // While readline holds the keyboard, Ctrl+C is a key and not a signal.
    input.on('SIGINT', () => process.emit('SIGINT'));
    input.on('error', () => input.close());
    input.on('close', () => (this.#input = undefined));
    return input;
  }
}
