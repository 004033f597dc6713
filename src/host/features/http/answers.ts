import { UserError } from '../../base/user-error.js';
import { defineAnswer, type Question } from '../../core/answers/define-answer.js';
import { COUNT, type DataOf, NAME, optional, shaped } from '../../core/events/fields.js';
import type { HttpRequest } from './effects.js';
import { HttpResponse } from './response.js';

const FIELDS = {
  url: NAME,
  method: optional(NAME),
  status: optional(COUNT),
  body: optional(shaped<unknown>()),
  headers: optional(shaped<unknown>()),
};

export type HttpAnswer = DataOf<typeof FIELDS>;

const isTexts = (value: unknown): value is Record<string, string> =>
  typeof value === 'object' &&
  !Array.isArray(value) &&
  Object.values(value ?? {}).every((item) => typeof item === 'string');

export const HTTP_ANSWER = defineAnswer('http', {
  title: 'Web request',
  doc:
    'What a web address answers. Without a query it stands for every query, and without `method` for every method. ' +
    '`status` is 200 unless given, and 0 for an outage. A `body` that is not text is sent as JSON.',
  fields: FIELDS,
  sample: { url: 'https://api.example.com/joke', status: 200, body: 'Some text' },
  key({ url = '', method = '', status = 200, headers = {} }) {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new UserError('`url` must be a whole web address, like "https://example.com/page".');
    }
    if (status !== 0 && (status < 100 || status > 999))
      throw new UserError('`status` must be 0, or have three digits.');
    if (!isTexts(headers)) throw new UserError('`headers` must be an object like {"etag":"1"}, with text as values.');
    return `${method.toUpperCase()} ${new URL(url).href.replace(/#.*/, '')}`;
  },
});

/** The closest first. */
export function questionsOf({ url, method }: HttpRequest): Question<typeof FIELDS>[] {
  return [url, url.replace(/\?.*/, '')].flatMap((address) => [{ url: address, method }, { url: address }]);
}

export function responseOf({ status = 200, body = '', headers = {} }: HttpAnswer): HttpResponse {
  if (status === 0) return HttpResponse.failed('The server did not answer.');
  const named = Object.entries(headers as Record<string, string>).map(([name, value]) => [name.toLowerCase(), value]);
  return HttpResponse.answered(
    status,
    typeof body === 'string' ? body : JSON.stringify(body),
    Object.fromEntries(named),
  );
}
