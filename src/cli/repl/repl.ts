import { hasErrors } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/printable.js';
import { type Problem, problemsIn } from '../../diagnostics/problem.js';
import { renderProblem } from '../../diagnostics/render.js';
import { SourceFile } from '../../diagnostics/source-file.js';
import { completionsAt } from '../../editor/completion.js';
import { showValue } from '../../editor/show-value.js';
import { Session } from '../../engine/session.js';
import { Bot } from '../../host/bot.js';
import { systemClock } from '../../host/clock.js';
import { readText, statsOf } from '../../host/files/file-system.js';
import { loadSettings } from '../../host/settings/load-settings.js';
import { openStore } from '../../host/store/store.js';
import { UserError } from '../../host/user-error.js';
import { parseScript } from '../../parser/parse.js';
import { DEFAULT_SCRIPTS_FOLDER } from '../options.js';
import { DirectOutput } from '../terminal/direct-output.js';
import { paintFor } from '../terminal/paint.js';
import { describeEffect } from '../terminal/print-effects.js';
import { COMMAND_NAMES, type CommandTarget, obey } from './commands.js';

const counted = (count: number): string => `${count} ${count === 1 ? 'script' : 'scripts'}`;

/** Takes typed lines, wherever they come from. Its bot keeps its data in memory and sends nothing to Twitch. */
export class Repl implements CommandTarget {
  readonly bot: Bot;
  hasEnded = false;
  readonly #session: Session;
  readonly #output = new DirectOutput();
  readonly #paint = paintFor(this.#output);
  /** The lines of an entry that is not whole yet. */
  #pending = '';
  #isMidLine = false;

  constructor(readonly scriptsFolder: string) {
    if (scriptsFolder !== DEFAULT_SCRIPTS_FOLDER && !this.#hasFolder) {
      throw new UserError(`There is no scripts folder at ${scriptsFolder}. Make one with \`tas init\`.`);
    }
    this.bot = new Bot({
      scriptsFolder,
      store: openStore(undefined),
      settings: loadSettings(scriptsFolder),
      clock: systemClock,
      random: Math.random,
      reachesOutside: true,
      sink: (effect) => this.#printLine(describeEffect(effect, this.#paint)),
    });
    this.#session = new Session(this.bot.registry, this.bot.globals);
  }

  get isMidEntry(): boolean {
    return this.#pending !== '';
  }

  get #hasFolder(): boolean {
    return statsOf(this.scriptsFolder)?.isDirectory() ?? false;
  }

  /** Loads the scripts folder, if there is one, and says what it holds. */
  start(): string {
    if (!this.#hasFolder) return 'There is no scripts folder here; `tas init` makes one.';
    return `Loaded ${counted(this.bot.load().loaded.length)} from ${this.scriptsFolder}.`;
  }

  take(line: string): void {
    // A line of an unfinished `a ? b : c` starts with a colon too, but not with a command's name.
    const [word] = line.trim().split(/\s/, 1);
    if (this.isMidEntry ? COMMAND_NAMES.includes(word) : word.startsWith(':')) {
      this.submit();
      return this.#obey(line);
    }
    if (line.trim() === '' && !this.isMidEntry) return;
    this.#pending += this.isMidEntry ? `\n${line}` : line;
    if (!parseScript(this.#pending, { interactive: true }).isIncomplete) this.submit();
  }

  /** Runs the pending lines, whole or not. */
  submit(): void {
    const text = this.#pending;
    this.discard();
    if (text !== '') this.#evaluate(new SourceFile('repl', text));
  }

  discard(): void {
    this.#pending = '';
  }

  /** The names that can end the line, and the part of it that they replace. */
  complete(line: string): { readonly names: readonly string[]; readonly typed: string } {
    if (!this.isMidEntry && line.startsWith(':')) {
      return { names: COMMAND_NAMES.filter((name) => name.startsWith(line)), typed: line };
    }
    const text = this.isMidEntry ? `${this.#pending}\n${line}` : line;
    const { start, items } = completionsAt(text, text.length, this.bot.registry, this.#session.checkOptions);
    return { names: items.map(({ name }) => name), typed: text.slice(start) };
  }

  loadFile(path: string): void {
    if (this.#evaluate(new SourceFile(path, readText(path)))) this.say(`Loaded ${path}.`);
  }

  reload(): void {
    if (!this.#hasFolder) throw new UserError(`There is no scripts folder at ${this.scriptsFolder}.`);
    const { loaded, failed, removed, warnings } = this.bot.reload();
    this.#printProblems(warnings);
    for (const name of loaded) this.say(`Loaded ${name}.`);
    for (const name of removed) this.say(`Removed ${name}.`);
    if (loaded.length + failed.length + removed.length === 0) this.say('No script has changed.');
  }

  say(text: string): void {
    this.#printLine(text.split('\n').map(printable).join('\n'));
  }

  close(): Promise<void> {
    return this.bot.close();
  }

  #obey(line: string): void {
    try {
      obey(line, this);
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      this.say(thrown.message);
    }
  }

  #evaluate(file: SourceFile): boolean {
    const entry = this.#session.compile(file, this.bot.scripts);
    this.#printProblems(problemsIn(file, entry.diagnostics));
    if (hasErrors(entry.diagnostics)) return false;

    const console = { write: (text: string) => this.#write(text), flush: () => this.#output.flush() };
    const run = (): string | undefined => {
      const result = this.#session.execute(entry);
      return result && showValue(result.value, result.type, this.bot.registry);
    };
    const result = this.bot.perform(file, run, { console });
    if (result.ok && result.value !== undefined) this.say(result.value);
    this.#endLine();
    return result.ok;
  }

  #printProblems(problems: readonly Problem[]): void {
    for (const problem of problems) this.#printLine(renderProblem(problem, this.#paint));
  }

  #write(text: string): void {
    this.#output.write(text);
    if (text !== '') this.#isMidLine = !text.endsWith('\n');
  }

  #endLine(): void {
    if (this.#isMidLine) this.#write('\n');
    this.#output.flush();
  }

  #printLine(text: string): void {
    this.#endLine();
    this.#write(`${text}\n`);
    this.#output.flush();
  }
}
