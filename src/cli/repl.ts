import { requireScriptsFolder } from '../host/core/folder/require-folder.js';
import type { FolderOptions } from './options.js';
import { LineRepl } from './repl/line-repl.js';
import { readFromPipe } from './repl/pipe.js';
import { readFromTerminal } from './repl/terminal.js';
import { defaultScriptsFolder } from './user-folder.js';

const LONGEST_WAIT_MILLISECONDS = 10_000;

/** Piped input ends at once, before the delays and answers that it has asked for. */
async function letWorkFinish({ bot }: LineRepl): Promise<void> {
  const pending = bot.surroundings.pending;
  const deadline = setTimeout(() => pending.stop(), LONGEST_WAIT_MILLISECONDS);
  await pending.untilIdle({ waitsForRepeating: false });
  clearTimeout(deadline);
}

export async function replCommand({ scripts }: FolderOptions): Promise<number> {
  if (scripts !== defaultScriptsFolder()) requireScriptsFolder(scripts);
  const repl = new LineRepl(scripts);
  try {
    if (process.stdin.isTTY) {
      await readFromTerminal(repl);
    } else {
      repl.start();
      await readFromPipe(repl);
      if (!repl.hasEnded) await letWorkFinish(repl);
    }
    return 0;
  } finally {
    await repl.close();
  }
}
