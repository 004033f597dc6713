import { defineAnswer, type Question } from '../../core/answers/define-answer.js';
import { type DataOf, NAME, optional, shaped } from '../../core/events/fields.js';
import type { ObsAnswer, ObsEffect } from './effects.js';

const FIELDS = { request: NAME, source: optional(NAME), data: optional(shaped<unknown>()), error: optional(NAME) };

export const OBS_ANSWER = defineAnswer('obs', {
  title: 'OBS request',
  doc:
    'What OBS answers to a request, in the names of obs-websocket. Without `source` it stands for every source. ' +
    'With an `error`, the request fails.',
  fields: FIELDS,
  sample: { request: 'GetStats', data: { activeFps: 60 } },
  key: ({ request, source = '' }) => `${request} ${source}`,
});

/** The closest first. */
export function questionsOf({ request, data: asked }: ObsEffect): Question<typeof FIELDS>[] {
  const source = asked.sourceName ?? asked.inputName;
  const data = request === 'GetSceneItemEnabled' ? { sceneItemEnabled: true } : {};
  return typeof source === 'string' ? [{ request, source, data }, { request }] : [{ request, data }];
}

export const obsAnswerOf = ({ data, error }: DataOf<typeof FIELDS>): ObsAnswer => (error ? { error } : { data });
