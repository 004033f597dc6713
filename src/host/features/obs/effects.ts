import { defineEffect, type Shaped } from '../../core/effects/effect.js';
import { inner, optional, shaped, TEXT } from '../../core/events/fields.js';

export type ObsAnswer = { readonly data: unknown } | { readonly error: string };
export type RequestData = Readonly<Record<string, unknown>>;
/** As OBS's menu names them. */
export type SourceKind = 'Image' | 'Media' | 'Browser';

export const NOT_CONNECTED = 'OBS is not connected.';

const fields = {
  request: TEXT,
  data: shaped<RequestData>(),
  /** Who asks. Present if a connection feeds the mirror. */
  script: optional(inner<string>()),
  /** Present if the script waits for the answer and a connection feeds the mirror. To be called once. */
  onAnswer: optional(inner<(answer: ObsAnswer) => void>()),
  /** A failure is then the script's to catch, and is not logged. */
  isAwaited: optional(inner<boolean>()),
  /** What the source that it changes must be. */
  sourceKind: optional(inner<SourceKind>()),
};

export type ObsEffect = Shaped<'obs', typeof fields>;

export const failureLine = ({ request, script = 'A script' }: ObsEffect, error: string): string =>
  `${script}: ${error} (${request})`;

export const OBS_REQUEST = defineEffect('obs', {
  doc:
    "A request in obs-websocket's names. `Get` and `SetSceneItemEnabled` may have `sourceName` for `sceneItemId`, " +
    'and no scene; the second may have `toggle` for `sceneItemEnabled`.',
  fields,
  words: ({ request, data }) => `${request} ${JSON.stringify(data)}`,
  send: (effect, obs: { send(effect: ObsEffect): boolean }) => obs.send(effect),
});
