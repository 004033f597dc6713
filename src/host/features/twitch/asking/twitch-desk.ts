import { ScriptException } from '../../../../runtime/failures.js';
import { messageOf } from '../../../base/user-error.js';
import { Answers } from '../../../core/answers/answers.js';
import { BotState } from '../../../core/runs/surroundings.js';
import type { Ability, Role } from '../login/scopes.js';
import { outcomeOf, TWITCH_ANSWER } from './answers.js';
import { type Answerer, type Call, type Page, type Steps, TwitchFailure } from './call.js';
import { MadeUpChannel } from './made-up-channel.js';

/** A live bot's way to Twitch. */
export interface Line {
  /** Whether what is happening comes of a test event. */
  isTest(): boolean;
  /** The channel, or the account that speaks in its chat. The ids are known only of a login. */
  accountOf(role: Role): { readonly login: string; readonly id?: string; readonly clientId?: string } | undefined;
  /** For a request that a script has made itself. It rejects with a sentence if there is no login. */
  credentials(): Promise<{ readonly token: string; readonly clientId: string }>;
  /** Why no call that needs this can be made. */
  obstacleTo(ability: Ability | undefined): TwitchFailure | undefined;
  /** It never rejects. */
  send(call: Call, ability: Ability | undefined): Promise<Page | TwitchFailure>;
}

/** One look-up or action that a script has asked for. */
export interface Inquiry<Result> {
  /** Follows "Could not". */
  readonly aim: string;
  readonly ability?: Ability;
  readonly isAction: boolean;
  readonly steps: Steps<Result>;
}

const NO_PAGE: Page = { items: [] };

function inPlainWords(failure: TwitchFailure, { refusals }: Call): TwitchFailure {
  const meaning = refusals?.[failure.details.status ?? 0];
  return meaning ? new TwitchFailure(meaning, failure.details) : failure;
}

function exceptionOf(aim: string, thrown: unknown): ScriptException {
  const { remedy, isUnsure } = thrown instanceof TwitchFailure ? thrown.details : { remedy: '', isUnsure: false };
  const sentences = [`Could not ${aim}: ${messageOf(thrown)}.`, isUnsure && 'It may have worked all the same.', remedy];
  const exception = new ScriptException('TwitchException', sentences.filter(Boolean).join(' '));
  exception.hint = 'To go on without it, put the call in `try { … } catch (TwitchException e) { … }`.';
  return exception;
}

/** Takes a bot's look-ups and actions to whatever answers them: Twitch, given answers, or a made-up channel. */
export class TwitchDesk extends BotState {
  line: Line | undefined;
  readonly #channel = new MadeUpChannel();

  /** For use outside a run. Nothing is delivered once the bot has stopped. */
  inquire<Result>(inquiry: Inquiry<Result>, deliver: (outcome: Result | ScriptException) => void): void {
    const { pending, waits } = this.surroundings;
    const { aim, steps } = inquiry;
    const answer = this.#answererOf(inquiry);
    const advance = (outcome: Page | TwitchFailure): void => {
      let next: IteratorResult<Call | number, Result>;
      try {
        next = outcome instanceof TwitchFailure ? steps.throw(outcome) : steps.next(outcome);
      } catch (thrown) {
        return deliver(exceptionOf(aim, thrown));
      }
      if (next.done) return deliver(next.value);
      const step = next.value;
      if (typeof step === 'number') return pending.after(step, () => advance(NO_PAGE));
      answer(step, (got) =>
        waits.whenFree(() => advance(got instanceof TwitchFailure ? inPlainWords(got, step) : got)),
      );
    };
    advance(NO_PAGE);
  }

  #answererOf({ aim, ability, isAction }: Inquiry<unknown>): Answerer {
    const { line } = this;
    if (!line) return (call, deliver) => this.#answerOffline(call, isAction || call.isIncidental === true, deliver);
    if (!isAction || !line.isTest()) return (call, deliver) => this.#send(line.send(call, ability), deliver);
    const obstacle = line.obstacleTo(ability);
    if (obstacle) this.surroundings.log('info', `Outside a test, this fails. ${exceptionOf(aim, obstacle).message}`);
    return (call, deliver) => deliver(this.#makeUp(call));
  }

  #send(sending: ReturnType<Line['send']>, deliver: Parameters<Answerer>[1]): void {
    const { pending, log } = this.surroundings;
    let isStopped = false;
    const done = pending.track(() => (isStopped = true));
    sending
      .then((outcome) => isStopped || deliver(outcome))
      .catch((thrown: unknown) => log('error', messageOf(thrown)))
      .finally(done);
  }

  #answerOffline(call: Call, needsNoAnswer: boolean, deliver: Parameters<Answerer>[1]): void {
    const answers = this.surroundings.stateOf(Answers);
    const { path, method = 'GET' } = call;
    const madeUp = this.#makeUp(call);
    // Only the first is shown as an example, or made up for practice.
    const questions = [{ path, method, data: madeUp.items, total: madeUp.total }, { path }];
    if (needsNoAnswer && !answers.find(TWITCH_ANSWER, questions)) return deliver(madeUp);
    // The REPL and `tas run` have no connection, and no way to be given answers either.
    if (this.surroundings.reachesOutside) return deliver(new TwitchFailure('only the live bot connects to Twitch'));
    answers.ask(TWITCH_ANSWER, questions, (given) => deliver(outcomeOf(given ?? { path, status: 0 })));
  }

  #makeUp(call: Call): Page {
    return { items: call.makeUp?.(this.#channel, this.surroundings.clock.now()) ?? [], total: call.madeUpTotal };
  }
}
