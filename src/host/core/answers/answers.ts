import type { DataOf, Fields } from '../events/fields.js';
import { BotState } from '../runs/surroundings.js';
import { type AnswerDeclaration, answerLine, type GivenAnswer, type Question } from './define-answer.js';

const MOST_CHAINED = 1_000;
const ENDLESS = 'Callbacks keep asking again, so they get no more answers. Give the answer `seconds`.';

/** Why a request failed that had no answer. */
export const NO_ANSWER = 'The bot is offline, and no answer was given for this.';

const keyOf = (kind: AnswerDeclaration, question: Question): string => `${kind.name} ${kind.key(question)}`;

/** The answers that one bot was given beforehand. Each stands until one with the same key replaces it. */
export class Answers extends BotState {
  readonly #given = new Map<string, GivenAnswer>();
  /** Set during a delivery: how many answers have been asked for by its callback, and by theirs. */
  #chain: { length: number } | undefined;

  give(answer: GivenAnswer): void {
    this.#given.set(keyOf(answer.kind, answer.data), answer);
  }

  /** The answer to the first of these questions that has one. */
  find<All extends Fields>(
    kind: AnswerDeclaration<All>,
    questions: readonly Question<All>[],
  ): GivenAnswer<All> | undefined {
    const given = questions.map((question) => this.#given.get(keyOf(kind, question))).find(Boolean);
    if (given) return given as GivenAnswer<All>;
    const { hasPreview: isPractice, clock } = this.surroundings;
    const data = isPractice ? kind.makeUp?.(questions[0], clock.now()) : undefined;
    return data && { kind, data, seconds: 0 };
  }

  /**
   * Hands over the answer to the first of these questions that has one, once its time has passed. Without one,
   * `deliver` gets undefined at once, and the log shows how to answer the `example`. For use after a run's commit.
   */
  ask<All extends Fields>(
    kind: AnswerDeclaration<All>,
    questions: readonly Question<All>[],
    deliver: (data: DataOf<All> | undefined) => void,
    example = questions[0],
  ): void {
    const { log, pending, waits } = this.surroundings;
    const answer = this.find(kind, questions);
    if (!answer) {
      const line = answerLine(kind, example);
      log('warning', `No answer was given for this request, so it fails as in an outage. Give one first: ${line}`);
    }
    if (answer && answer.seconds > 0) return pending.after(answer.seconds * 1000, () => deliver(answer.data));
    // Callbacks that ask again and are answered at once would never let the clock move.
    const chain = this.#chain ?? { length: 0 };
    if (++chain.length === MOST_CHAINED) log('warning', ENDLESS);
    if (chain.length >= MOST_CHAINED) return;
    waits.whenFree(() => {
      this.#chain = chain;
      try {
        deliver(answer?.data);
      } finally {
        this.#chain = undefined;
      }
    });
  }
}
