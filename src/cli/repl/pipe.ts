import { readLines } from '../../host/base/files/read-lines.js';
import { parseScript } from '../../parser/parse.js';
import type { LineRepl } from './line-repl.js';

/** A program that writes a line and waits for its answer gets it after this long. */
const PATIENCE_MILLISECONDS = 50;
/** Nobody is there to press Ctrl+C, and a timer or a loop of delays can keep an entry's hope alive for ever. */
const LONGEST_ENTRY_SECONDS = 60;

const HAS_NO_CODE = /^\s*(?:\/\/.*)?$/;
/** What no entry starts with. `.5` is a number, and `+1` has a sign. */
const CONTINUATION = /^\s*(?:(?:else|catch|finally)\b|\.(?!\d)|\?|&&|\|\||\+\s)/;

function continues(entry: string, line: string): boolean {
  if (!CONTINUATION.test(line)) return false;
  const { diagnostics, isIncomplete } = parseScript(`${entry}\n${line}`, { interactive: true });
  return isIncomplete || diagnostics.every(({ severity }) => severity !== 'error');
}

async function letEntryEnd({ entry, bot }: LineRepl): Promise<void> {
  if (!entry.isWaiting) return;
  const tooLong = `The entry was stopped after ${LONGEST_ENTRY_SECONDS} s, the longest that one from a pipe may wait.`;
  const deadline = setTimeout(() => entry.stopWaiting(tooLong), LONGEST_ENTRY_SECONDS * 1000);
  await Promise.race([entry.untilEnded(), bot.surroundings.pending.untilIdle()]);
  clearTimeout(deadline);
  entry.stopWaiting('The entry was stopped, since it waits for something that can never happen.');
}

/** Holds back each whole entry until the next line shows that no `else`, `catch` or `.Method()` belongs to it. */
export async function readFromPipe(repl: LineRepl): Promise<void> {
  let patience: NodeJS.Timeout | undefined;
  for await (const lines of readLines(process.stdin, 'Standard input')) {
    clearTimeout(patience);
    for (const line of lines) {
      const entry = repl.wholeEntry;
      if (entry !== undefined && HAS_NO_CODE.test(line)) continue;
      if (entry !== undefined && !continues(entry, line)) repl.submit();
      await letEntryEnd(repl);
      repl.add(line);
      if (repl.hasEnded) return;
    }
    if (repl.wholeEntry !== undefined) patience = setTimeout(() => repl.submit(), PATIENCE_MILLISECONDS);
  }
  clearTimeout(patience);
  repl.submit();
  await letEntryEnd(repl);
}
