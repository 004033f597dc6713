import * as z from 'zod/mini';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { UserError } from '../../base/user-error.js';
import { AT, dataSchemaOf, oneOf, optional, parse } from '../events/validate-event.js';
import { MOST_DELAY_SECONDS } from '../runs/run.js';
import type { AnswerDeclaration, GivenAnswer } from './define-answer.js';

const A_DELAY = `a number from 0 to ${MOST_DELAY_SECONDS}`;
const SECONDS = optional(z.number(A_DELAY).check(z.gte(0, A_DELAY), z.lte(MOST_DELAY_SECONDS, A_DELAY)));

export interface TimedAnswer extends GivenAnswer {
  /** Seconds from the start. */
  readonly at?: number;
}

function refuseOtherFields({ name, fields }: AnswerDeclaration, written: readonly string[]): void {
  const known = [...Object.keys(fields), 'seconds'];
  const other = written.find((field) => !known.includes(field));
  if (other === undefined) return;
  const hint = didYouMean(other, known) ?? `It has \`${known.join('`, `')}\`.`;
  throw new UserError(`An answer for ${name} has no \`${other}\`. ${hint}`);
}

/** Checks an answer that a person wrote as JSON. A `UserError` names each wrong field. */
export function readAnswer(json: unknown, kinds: readonly AnswerDeclaration[]): TimedAnswer {
  const names = kinds.map(({ name }) => name);
  const envelope = z.looseObject(
    { answer: z.enum(names, oneOf(names)), at: AT, seconds: SECONDS },
    'an object like {"answer":"http",…}',
  );
  const { answer, at, seconds = 0, ...written } = parse(envelope, json, [], 'An answer');
  const kind = kinds[names.indexOf(answer)];
  refuseOtherFields(kind, Object.keys(written));
  const data = parse(dataSchemaOf(kind.fields), written, []);
  // For the sake of its checks.
  kind.key(data);
  return { at, kind, data, seconds };
}
