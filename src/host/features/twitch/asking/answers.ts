import { didYouMean } from '../../../../diagnostics/suggest.js';
import { UserError } from '../../../base/user-error.js';
import { defineAnswer } from '../../../core/answers/define-answer.js';
import { COUNT, type DataOf, NAME, optional, shaped, TEXT } from '../../../core/events/fields.js';
import { type Page, TwitchFailure } from './call.js';
import { PATHS } from './paths.js';
import { asItems, isItem } from './records.js';

const FIELDS = {
  path: NAME,
  method: optional(NAME),
  data: optional(shaped<unknown>()),
  total: optional(COUNT),
  status: optional(COUNT),
  message: optional(TEXT),
};

/** It can be written as a whole address, with a query. */
function knownPath(written: string): string {
  const path = written.replace(/^.*\bhelix\/|^\/|\/?(?:\?.*)?$/g, '');
  if (PATHS.some((known) => known === path)) return path;
  const hint = didYouMean(path, PATHS) ?? `They ask for \`${PATHS.join('`, `')}\`.`;
  throw new UserError(`Scripts never ask Twitch for the path \`${path}\`. ${hint}`);
}

export const TWITCH_ANSWER = defineAnswer('twitch', {
  title: 'Twitch',
  doc:
    "What Twitch's API answers at a path, for any query, and without `method` for every method. " +
    '`data` and `total` are as Twitch sends them. A `status` from 400 is a refusal with `message`, and 0 an outage.',
  fields: FIELDS,
  sample: { path: 'streams', data: [] },
  key({ path = '', method = '', data = [] }) {
    if (!Array.isArray(data) || !data.every(isItem)) {
      throw new UserError('`data` must be a list of objects, like [{"title":"Hello"}], or [] for nothing found.');
    }
    return `${method.toUpperCase()} ${knownPath(path)}`;
  },
  // Each question brings a plausible answer along.
  makeUp: ({ path = '', data, total }) => ({ path, data, total }),
});

export function outcomeOf({ data, total, status = 200, message }: DataOf<typeof FIELDS>): Page | TwitchFailure {
  if (status === 0) return new TwitchFailure('Twitch cannot be reached');
  if (status >= 400) return new TwitchFailure(`Twitch says "${message ?? `error ${status}`}"`, { status });
  return { items: asItems(data), total };
}
