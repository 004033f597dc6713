import type { DataOf, Fields } from '../events/fields.js';

/** What a script asks: an answer's key fields, and any others that make a better example than the sample's. */
export type Question<All extends Fields = Fields> = Partial<DataOf<All>>;

interface AnswerDetails<All extends Fields> {
  /** As a menu lists it. */
  readonly title: string;
  readonly doc: string;
  readonly fields: All;
  readonly sample: DataOf<All>;
  /** The same for an answer and the questions that it is for. A `UserError` refuses the answer. */
  key(question: Question<All>): string;
  /** A plausible answer for practice, where none was given. */
  makeUp?(question: Question<All>, now: number): DataOf<All> | undefined;
}

/** One kind of answer that a bot which does not reach outside can be given beforehand. */
export interface AnswerDeclaration<All extends Fields = Fields> extends AnswerDetails<All> {
  readonly name: string;
}

export interface GivenAnswer<All extends Fields = Fields> {
  readonly kind: AnswerDeclaration<All>;
  readonly data: DataOf<All>;
  /** How long it takes to come. */
  readonly seconds: number;
}

export function defineAnswer<All extends Fields>(name: string, details: AnswerDetails<All>): AnswerDeclaration<All> {
  return { name, ...details };
}

/** As `simulate` reads it. */
export function answerLine({ name, sample }: AnswerDeclaration, question: Question = {}): string {
  return JSON.stringify({ answer: name, ...question, ...sample, ...question });
}
