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
import type { RunConsole } from '../../core/runs/run.js';
import { Commands, type CommandTarget, type Manner } from './commands.js';

/** Where a REPL's answers go. Its bot's effects go to that bot's sink. */
export interface Screen extends RunConsole {
  /** Ends a line that `write` has left open. */
  endLine(): void;
  printLine(text: string): void;
  printProblem(problem: Problem): void;
}

/** Runs whole entries on a bot, wherever they were typed. */
export class Repl implements CommandTarget {
  readonly commands: Commands;
  readonly #session: Session;

  constructor(
    readonly bot: Bot,
    private readonly screen: Screen,
    manner: Manner,
  ) {
    this.commands = new Commands(manner);
    this.#session = new Session(bot.library.registry, bot.library.globals);
  }

  /** How to check the next entry. */
  get checkOptions(): CheckOptions {
    return this.#session.checkOptions;
  }

  /** Takes code, or a command that starts with a colon. */
  enter(text: string): void {
    if (!text.trimStart().startsWith(':')) return void this.evaluate(new SourceFile('repl', text));
    try {
      this.commands.obey(text, this);
    } catch (thrown) {
      if (!(thrown instanceof UserError)) throw thrown;
      this.say(thrown.message);
    }
  }

  /** Tells whether it ran to its end. */
  evaluate(file: SourceFile): boolean {
    const entry = this.#session.compile(file, this.bot.scripts);
    for (const problem of problemsIn(file, entry.diagnostics)) this.screen.printProblem(problem);
    if (hasErrors(entry.diagnostics)) return false;

    const result = this.bot.perform(file, () => callAsRoot(this.#execute(entry)), { console: this.screen });
    this.screen.endLine();
    return result.ok;
  }

  *#execute(entry: Entry): Waiting<void> {
    const result = yield* this.#session.execute(entry);
    if (result) this.say(showValue(result.value, result.type, this.bot.library.registry));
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
