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
    // What was typed while an entry waited is still being edited.
    if (terminal.line !== '') terminal.write(null, { ctrl: true, name: 'e' });
  };

  const typedAhead: string[] = [];
  let isClosed = false;
  const takeLines = (): void => {
    while (!repl.entry.isWaiting && !repl.hasEnded && typedAhead.length > 0) {
      repl.take(typedAhead.shift() ?? '');
      if (repl.entry.isWaiting) void repl.entry.untilEnded().then(goOn);
    }
    if (repl.hasEnded) terminal.close();
    else if (repl.entry.isWaiting) terminal.setPrompt('');
    else prompt();
  };
  const goOn = (): void => void (isClosed || takeLines());

  terminal.on('history', saveHistory);
  terminal.on('close', () => (isClosed = true));
  terminal.on('line', (line) => {
    typedAhead.push(line);
    takeLines();
  });
  terminal.on('SIGINT', () => {
    if (terminal.line === '' && !repl.isMidEntry && !repl.entry.isWaiting) return terminal.close();
    typedAhead.length = 0;
    repl.discard();
    terminal.write(null, { ctrl: true, name: 'e' });
    terminal.write(null, { ctrl: true, name: 'u' });
    if (repl.entry.isWaiting) repl.entry.stopWaiting();
    else prompt();
  });
  prompt();
  await new Promise((resolve) => terminal.once('close', resolve));
  if (!repl.hasEnded) repl.say('');
}
