import { defineEffect, type EffectOf } from '../../core/effects/effect.js';
import { shaped, TEXT } from '../../core/events/fields.js';

export const HTTP_REQUEST = defineEffect('http', {
  doc: 'A web request that a bot which does not reach outside would have sent. Names of headers are in lower case.',
  fields: {
    method: TEXT,
    url: TEXT,
    headers: shaped<Readonly<Record<string, string>>>(),
    body: shaped<string | null>(),
  },
  words: ({ method, url, body }) => `${method} ${url} ${body ?? ''}`.trimEnd(),
});

export interface HttpRequest extends Omit<EffectOf<typeof HTTP_REQUEST>, 'effect'> {
  /** What is sent in place of `body`, which then only shows them as text. */
  readonly bytes?: Uint8Array;
  readonly stopsAtRedirect?: boolean;
}

export function requestEffect({ method, url, headers, body }: HttpRequest): EffectOf<typeof HTTP_REQUEST> {
  return HTTP_REQUEST.of({ method, url, headers, body });
}
