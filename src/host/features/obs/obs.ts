import { Answers, NO_ANSWER } from '../../core/answers/answers.js';
import { BotState } from '../../core/runs/surroundings.js';
import { OBS_ANSWER, obsAnswerOf, questionsOf } from './answers.js';
import { failureLine, NOT_CONNECTED, OBS_REQUEST, type ObsAnswer, type ObsEffect } from './effects.js';
import { ObsMirror } from './mirror.js';

/** Where a bot's requests for OBS go: to its connection, to the answers that it was given, or nowhere. */
export class Obs extends BotState {
  readonly mirror = new ObsMirror();

  /** For use after a run's commit. */
  send(effect: ObsEffect): void {
    const { sink, pending, reachesOutside, stateOf } = this.surroundings;
    if (this.mirror.isFedByObs) return sink(effect);
    const { request, data, onAnswer, isAwaited } = effect;
    sink(OBS_REQUEST.of({ request, data }));
    const [answers, questions] = [stateOf(Answers), questionsOf(effect)];
    if (!reachesOutside && (isAwaited || answers.find(OBS_ANSWER, questions))) {
      return answers.ask(OBS_ANSWER, questions, (given) => {
        this.#deliver(effect, given ? obsAnswerOf(given) : { error: NO_ANSWER });
      });
    }
    if (!isAwaited) this.mirror.assume(effect);
    if (onAnswer) pending.after(0, () => onAnswer({ error: NOT_CONNECTED }));
  }

  #deliver(effect: ObsEffect, answer: ObsAnswer): void {
    if ('data' in answer) this.mirror.assume(effect);
    else if (!effect.isAwaited) this.surroundings.log('warning', failureLine(effect, answer.error));
    effect.onAnswer?.(answer);
  }
}
