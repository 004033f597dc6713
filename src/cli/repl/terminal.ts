import { type CompleterResult, createInterface } from 'node:readline';
import { readHistory, saveHistory } from './history.js';
import type { LineRepl } from './line-repl.js';

const HISTORY_LINES = 1_000;

/** Reads lines with editing, history and completion, until the user leaves. */
export async function readFromTerminal(repl: LineRepl): Promise<void> {
  repl.say(`${repl.start()} Type :help for help.`);
  const completer = (line: string): CompleterResult => {
    // At the start of a line, a tab indents, as it does in pasted code.
    if (line.trim() === '') return [[`${line}    `], line];
    const { names, typed } = repl.complete(line);
    return [[...names], typed];
  };
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    completer,
    history: readHistory(),
    historySize: HISTORY_LINES,
    removeHistoryDuplicates: true,
  });
  const prompt = (): void => {
    terminal.setPrompt(repl.isMidEntry ? '. ' : '> ');
    terminal.prompt();
  };

  terminal.on('history', saveHistory);
  terminal.on('line', (line) => {
    repl.take(line);
    if (repl.hasEnded) terminal.close();
    else prompt();
  });
  terminal.on('SIGINT', () => {
    if (terminal.line === '' && !repl.isMidEntry) return terminal.close();
    repl.discard();
    terminal.write(null, { ctrl: true, name: 'e' });
    terminal.write(null, { ctrl: true, name: 'u' });
    prompt();
  });
  prompt();
  await new Promise((resolve) => terminal.once('close', resolve));
  if (!repl.hasEnded) repl.say('');
}
