import type { Problem } from '../../../../diagnostics/problem.js';
import { parseScript } from '../../../../parser/parse.js';
import { withoutSecrets } from '../../../base/secrets.js';
import type { Bot } from '../../../bot/bot.js';
import type { Manner } from '../../repl/commands.js';
import { Repl, type Screen } from '../../repl/repl.js';
import { cutShort, type Feed, problemLine } from './feed.js';
import { type FeedLine, MOST_FEED_ENTRIES } from './messages.js';

const MOST_PRINTED_CHARACTERS = 20_000;

const MANNER: Manner = {
  commands: [],
  keys: 'Shift+Enter starts a further line.',
  reach: 'As in the test panel, it is real only while Live is on.',
};

export interface Evaluation {
  /** True if the entry needs more lines. Nothing has run then. */
  readonly isIncomplete: boolean;
  readonly printed: string;
  readonly lines: readonly FeedLine[];
}

/** Collects what comes of one entry. What its timers and tasks print after it has ended goes to the feed. */
class Printout implements Screen {
  #text = '';
  #lines: FeedLine[] = [];
  #isAnswered = false;

  constructor(private readonly feed: Feed) {}

  write(text: string): void {
    this.#text += text.slice(0, MOST_PRINTED_CHARACTERS + 1 - this.#text.length);
  }

  flush(): void {
    const text = this.#isAnswered ? this.#takeText() : '';
    if (text !== '') this.feed.add({ kind: 'info', text });
  }

  printLine(text: string): void {
    this.endLine();
    this.write(`${text}\n`);
  }

  endLine(): void {
    if (/[^\n]$/.test(this.#text)) this.write('\n');
  }

  printProblem(problem: Problem): void {
    this.feed.add(problemLine(problem));
  }

  note(line: FeedLine): void {
    if (this.#isAnswered) return;
    this.#lines.push(line);
    if (this.#lines.length > MOST_FEED_ENTRIES) this.#lines.shift();
  }

  answer(): Evaluation {
    this.#isAnswered = true;
    return { isIncomplete: false, printed: this.#takeText(), lines: this.#lines.splice(0) };
  }

  #takeText(): string {
    const text = cutShort(this.#text, MOST_PRINTED_CHARACTERS);
    this.#text = '';
    return withoutSecrets(text.trimEnd());
  }
}

/** The REPL of one bot, as the studio's pages share it. */
export class StudioConsole {
  readonly repl: Repl;

  constructor(
    bot: Bot,
    private readonly feed: Feed,
  ) {
    this.repl = new Repl(bot, new Printout(feed), MANNER);
  }

  /** Runs the entry after those before it, and answers once it has ended. */
  async evaluate(entry: string): Promise<Evaluation> {
    const { repl, feed } = this;
    const isIncomplete = !entry.trimStart().startsWith(':') && parseScript(entry, { interactive: true }).isIncomplete;
    if (isIncomplete) return { isIncomplete, printed: '', lines: [] };

    while (repl.isWaiting) await repl.untilEnded();
    const printout = new Printout(feed);
    repl.screen = printout;
    feed.following(
      () => repl.enter(entry),
      (line) => printout.note(line),
    );
    await repl.untilEnded();
    return printout.answer();
  }
}
