import type { CheckOptions } from '../../../checker/check-script.js';
import { hasErrors } from '../../../diagnostics/diagnostic.js';
import { printable } from '../../../diagnostics/printable.js';
import { type Problem, problemsIn } from '../../../diagnostics/problem.js';
import { SourceFile } from '../../../diagnostics/source-file.js';
import { showValue } from '../../../editor/show-value.js';
import { type Entry, Session } from '../../../engine/session.js';
import type { Waiting } from '../../../runtime/waiting/fiber.js';
import { callAsRoot } from '../../../runtime/waiting/waits.js';
import { isFolder } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';
import type { Bot } from '../../bot/bot.js';
import type { Ending, Owner } from '../../core/runs/owner.js';
import type { Run, RunConsole } from '../../core/runs/run.js';
import { Commands, type CommandTarget, type Manner } from './commands.js';

/** Where a REPL's answers go. Its bot's effects go to that bot's sink. */
export interface Screen extends RunConsole {
  /** Ends a line that `write` has left open. */
  endLine(): void;
  printLine(text: string): void;
  printProblem(problem: Problem): void;
}

/** Runs whole entries on a bot, wherever they were typed. While one waits, the caller holds back the next. */
export class Repl implements CommandTarget {
  readonly commands: Commands;
  readonly #session: Session;
  /** That of the entry which has not ended yet. */
  #owner: Owner | undefined;
  readonly #endListeners: (() => void)[] = [];

  constructor(
    readonly bot: Bot,
    /** An entry keeps the one that it started with. */
    public screen: Screen,
    manner: Manner,
  ) {
    this.commands = new Commands(manner);
    this.#session = new Session(bot.library.registry, bot.library.globals);
  }

  /** How to check the next entry. */
  get checkOptions(): CheckOptions {
    return this.#session.checkOptions;
  }

  get isWaiting(): boolean {
    return this.#owner !== undefined;
  }

  async untilEnded(): Promise<void> {
    if (this.isWaiting) await new Promise<void>((resolve) => this.#endListeners.push(resolve));
  }

  /** Ends the entry that waits, if one does, with all that it has started. */
  stopWaiting(words = 'The entry was stopped.'): void {
    if (!this.#owner) return;
    this.#owner.unload();
    this.say(words);
  }

  /** Takes code, or a command that starts with a colon. */
  enter(text: string): void {
    if (!text.trimStart().startsWith(':')) return this.evaluate(new SourceFile('repl', text));
    try {
      this.commands.obey(text, this);
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      this.say(thrown.message);
    }
  }

  /** `onDone` is called if it runs to its end. */
  evaluate(file: SourceFile, onDone?: () => void): void {
    const entry = this.#session.compile(file, this.bot.scripts);
    for (const problem of problemsIn(file, entry.diagnostics)) this.screen.printProblem(problem);
    if (hasErrors(entry.diagnostics)) return;

    let shown: string | undefined;
    const start = ({ owner }: Run): void => {
      this.#owner = owner;
      callAsRoot(this.#execute(entry, (text) => (shown = text)));
    };
    const onEnd = (ending: Ending): void => {
      this.#owner = undefined;
      if (ending === 'done' && shown !== undefined) this.say(shown);
      this.screen.endLine();
      if (ending === 'done') onDone?.();
      for (const listener of this.#endListeners.splice(0)) listener();
    };
    this.bot.perform(file, start, { console: this.screen, onEnd });
    this.screen.flush?.();
  }

  /** Showing a value can call the script's own code, so it is part of the run. */
  *#execute(entry: Entry, onValue: (shown: string) => void): Waiting<void> {
    const result = yield* this.#session.execute(entry);
    if (result) onValue(showValue(result.value, result.type, this.bot.library.registry));
  }

  reload(): void {
    const { scriptsFolder } = this.bot.surroundings;
    if (!isFolder(scriptsFolder)) throw new UserError(`There is no scripts folder at ${scriptsFolder}.`);
    const { loaded, failed, removed, warnings } = this.bot.reload();
    for (const warning of warnings) this.screen.printProblem(warning);
    for (const name of loaded) this.say(`Loaded ${name}.`);
    for (const name of removed) this.say(`Removed ${name}.`);
    if (loaded.length + failed.length + removed.length === 0) this.say('No script has changed.');
  }

  say(text: string): void {
    this.screen.printLine(text.split('\n').map(printable).join('\n'));
  }
}
