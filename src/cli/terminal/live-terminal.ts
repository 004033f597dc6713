import { clearLine, createInterface, cursorTo, type Interface } from 'node:readline';
import { paintFor } from './paint.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The terminal of a running bot, where lines arrive while the streamer is typing. */
export class LiveTerminal {
  readonly paint = paintFor(process.stdout);
  /** Resolves at Ctrl+C, or when the window closes. The end of the input does not stop a bot. */
  readonly stopped = new Promise<void>((resolve) => {
    for (const signal of STOP_SIGNALS) process.once(signal, () => resolve());
  });
  #input: Interface | undefined;

  print(text: string): void {
    if (!this.#input?.terminal) return void process.stdout.write(`${text}\n`);
    cursorTo(process.stdout, 0);
    clearLine(process.stdout, 0);
    process.stdout.write(`${text}\n`);
    this.#input.prompt(true);
  }

  onLine(handle: (line: string) => void): void {
    const isTerminal = Boolean(process.stdin.isTTY && process.stdout.isTTY);
    const input = createInterface({ input: process.stdin, output: isTerminal ? process.stdout : undefined });
    this.#input = input;
    input.on('line', (line) => {
      handle(line.trim());
      this.#input?.prompt();
    });
    // While readline holds the keyboard, Ctrl+C is a key and not a signal.
    input.on('SIGINT', () => process.emit('SIGINT'));
    input.on('error', () => input.close());
    input.on('close', () => (this.#input = undefined));
    input.prompt();
  }

  close(): void {
    if (this.#input?.terminal) process.stdout.write('\n');
    this.#input?.close();
  }
}
