import { readLines } from '../host/files/read-lines.js';
import type { ReplOptions } from './options.js';
import { Repl } from './repl/repl.js';
import { readFromTerminal } from './repl/terminal.js';

export async function replCommand({ scripts }: ReplOptions): Promise<number> {
  const repl = new Repl(scripts);
  try {
    if (process.stdin.isTTY) {
      await readFromTerminal(repl);
    } else {
      repl.start();
      for await (const lines of readLines(process.stdin)) {
        for (const line of lines) if (!repl.hasEnded) repl.take(line);
        if (repl.hasEnded) break;
      }
      repl.submit();
    }
    return 0;
  } finally {
    await repl.close();
  }
}
