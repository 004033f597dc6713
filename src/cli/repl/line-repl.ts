import { SourceFile } from '../../diagnostics/source-file.js';
import { completionsAt } from '../../editor/completion.js';
import { systemClock } from '../../host/base/clock.js';
import { isFolder } from '../../host/base/files/file-system.js';
import { readText } from '../../host/base/files/read-text.js';
import { tasCommand } from '../../host/base/installation.js';
import { UserError } from '../../host/base/user-error.js';
import { Bot } from '../../host/bot/bot.js';
import type { KnownEffect } from '../../host/bot/known-effect.js';
import { loadSettings } from '../../host/bot/load-settings.js';
import { openStore } from '../../host/core/store/store.js';
import { Repl } from '../../host/tools/repl/repl.js';
import { parseScript } from '../../parser/parse.js';
import { TerminalScreen } from './screen.js';

const counted = (count: number): string => `${count} ${count === 1 ? 'script' : 'scripts'}`;

/** Takes lines from a terminal or a pipe. Its bot keeps its data in memory and sends nothing to Twitch. */
export class LineRepl {
  readonly bot: Bot;
  hasEnded = false;
  readonly #repl: Repl;
  /** The lines of an entry that has not run yet. */
  #pending = '';
  #isWhole = false;

  constructor(readonly scriptsFolder: string) {
    const screen = new TerminalScreen();
    this.bot = new Bot({
      scriptsFolder,
      store: openStore(undefined),
      settings: loadSettings(scriptsFolder),
      clock: systemClock,
      random: Math.random,
      reachesOutside: true,
      sink: (effect: KnownEffect) => screen.printEffect(effect),
    });
    this.#repl = new Repl(this.bot, screen, {
      keys: 'Tab completes, and Ctrl+C drops an entry that is unfinished or waits.',
      reach: 'Nothing reaches Twitch, and stored data lasts only until you leave.',
      commands: [
        {
          usage: ':load FILE',
          doc: "bring a file's functions and variables in here",
          run: (_, path) => this.#load(path),
        },
        { usage: ':quit', doc: 'leave; so does Ctrl+D', run: () => (this.hasEnded = true) },
      ],
    });
  }

  get isMidEntry(): boolean {
    return this.#pending !== '';
  }

  /** No line may be added while an entry waits. */
  get entry(): Pick<Repl, 'isWaiting' | 'untilEnded' | 'stopWaiting'> {
    return this.#repl;
  }

  /** The pending lines, if they can run as they are. */
  get wholeEntry(): string | undefined {
    return this.#isWhole ? this.#pending : undefined;
  }

  /** Loads the scripts folder, if there is one, and says what it holds. */
  start(): string {
    if (!isFolder(this.scriptsFolder)) return `There is no scripts folder here; \`${tasCommand('init')}\` makes one.`;
    return `Loaded ${counted(this.bot.load().loaded.length)} from ${this.scriptsFolder}.`;
  }

  /** Runs the entry if this line makes it whole. */
  take(line: string): void {
    this.add(line);
    if (this.#isWhole) this.submit();
  }

  /** Obeys a command at once, and adds any other line to the pending ones. */
  add(line: string): void {
    // A line of an unfinished `a ? b : c` starts with a colon too, but not with a command's name.
    const [word] = line.trim().split(/\s/, 1);
    if (this.isMidEntry ? this.#repl.commands.names.includes(word) : word.startsWith(':')) {
      this.submit();
      return this.#repl.enter(line);
    }
    if (line.trim() === '' && !this.isMidEntry) return;
    this.#pending += this.isMidEntry ? `\n${line}` : line;
    this.#isWhole = !parseScript(this.#pending, { interactive: true }).isIncomplete;
  }

  /** Runs the pending lines, whole or not. */
  submit(): void {
    const text = this.#pending;
    this.discard();
    if (text !== '') this.#repl.enter(text);
  }

  discard(): void {
    this.#pending = '';
    this.#isWhole = false;
  }

  /** The names that can end the line, and the part of it that they replace. */
  complete(line: string): { readonly names: readonly string[]; readonly typed: string } {
    if (!this.isMidEntry && line.startsWith(':')) {
      return { names: this.#repl.commands.names.filter((name) => name.startsWith(line)), typed: line };
    }
    const text = this.isMidEntry ? `${this.#pending}\n${line}` : line;
    const { start, items } = completionsAt(text, text.length, this.bot.library.registry, this.#repl.checkOptions);
    return { names: items.map(({ name }) => name), typed: text.slice(start) };
  }

  say(text: string): void {
    this.#repl.say(text);
  }

  close(): Promise<void> {
    return this.bot.close();
  }

  #load(written: string): void {
    if (written === '') throw new UserError('The file is missing. Type it as :load FILE');
    // Windows puts quotes around a path that is copied or dragged in.
    const path = written.replace(/^(["'])(.*)\1$/, '$2');
    this.#repl.evaluate(new SourceFile(path, readText(path)), () => this.say(`Loaded ${path}.`));
  }
}
