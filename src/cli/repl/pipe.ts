import { readLines } from '../../host/base/files/read-lines.js';
import { parseScript } from '../../parser/parse.js';
import type { LineRepl } from './line-repl.js';

/** A program that writes a line and waits for its answer gets it after this long. */
const PATIENCE_MILLISECONDS = 50;

const HAS_NO_CODE = /^\s*(?:\/\/.*)?$/;
/** What no entry starts with. `.5` is a number, and `+1` has a sign. */
const CONTINUATION = /^\s*(?:(?:else|catch|finally)\b|\.(?!\d)|\?|&&|\|\||\+\s)/;

function continues(entry: string, line: string): boolean {
  if (!CONTINUATION.test(line)) return false;
  const { diagnostics, isIncomplete } = parseScript(`${entry}\n${line}`, { interactive: true });
  return isIncomplete || diagnostics.every(({ severity }) => severity !== 'error');
}

/** Holds back each whole entry until the next line shows that no `else`, `catch` or `.Method()` belongs to it. */
export async function readFromPipe(repl: LineRepl): Promise<void> {
  let patience: NodeJS.Timeout | undefined;
  for await (const lines of readLines(process.stdin)) {
    clearTimeout(patience);
    for (const line of lines) {
      const entry = repl.wholeEntry;
      if (entry !== undefined && HAS_NO_CODE.test(line)) continue;
      if (entry !== undefined && !continues(entry, line)) repl.submit();
      repl.add(line);
      if (repl.hasEnded) return;
    }
    if (repl.wholeEntry !== undefined) patience = setTimeout(() => repl.submit(), PATIENCE_MILLISECONDS);
  }
  clearTimeout(patience);
  repl.submit();
}
