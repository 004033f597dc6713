import type { Type } from '../../types/type.js';

/** Most places in a script only ever meet this few types. */
const MOST_AT_HAND = 4;

/** What one place in a script has worked out for each exact type that came by. */
export class TypeMemo<Answer extends NonNullable<unknown> | null> {
  readonly #typesAtHand: Type[] = [];
  readonly #answersAtHand: Answer[] = [];
  #misses = 0;
  // Weak, since the type may be that of a script which is reloaded.
  #answers: WeakMap<Type, Answer> | undefined;

  constructor(private readonly workOut: (type: Type) => Answer) {}

  answerFor(type: Type): Answer {
    const types = this.#typesAtHand;
    for (let index = 0; index < types.length; index++) if (types[index] === type) return this.#answersAtHand[index];
    return this.#takeInHand(type);
  }

  #takeInHand(type: Type): Answer {
    const answers = (this.#answers ??= new WeakMap());
    let answer = answers.get(type);
    if (answer === undefined) answers.set(type, (answer = this.workOut(type)));
    const index = this.#misses++ % MOST_AT_HAND;
    this.#typesAtHand[index] = type;
    return (this.#answersAtHand[index] = answer);
  }
}
