import { defineEffect, type Shaped } from '../../core/effects/effect.js';
import { inner, optional, shaped, TEXT } from '../../core/events/fields.js';

export type ObsAnswer = { readonly data: unknown } | { readonly error: string };
export type RequestData = Readonly<Record<string, unknown>>;

const fields = {
  request: TEXT,
  data: shaped<RequestData>(),
  /** Who asks. Present if a connection feeds the mirror. */
  script: optional(inner<string>()),
  /** Present if the script waits for the answer and a connection feeds the mirror. To be called once. */
  onAnswer: optional(inner<(answer: ObsAnswer) => void>()),
};

export type ObsEffect = Shaped<'obs', typeof fields>;

export const OBS_REQUEST = defineEffect('obs', {
  doc: "A request in obs-websocket's names. `SetSceneItemEnabled` may have `sourceName` for `sceneItemId`, and no scene.",
  fields,
  words: ({ request, data }) => `${request} ${JSON.stringify(data)}`,
  send: (effect, obs: { send(effect: ObsEffect): boolean }) => obs.send(effect),
});
