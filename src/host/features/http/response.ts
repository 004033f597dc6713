import { method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { jsonMembers } from '../../core/members/json-members.js';

type Headers = Readonly<Record<string, string | string[] | undefined>>;

export class HttpResponse {
  constructor(
    readonly status: number,
    readonly body: string,
    readonly error: string | null,
    readonly headers: Headers = {},
  ) {}

  static failed(reason: string): HttpResponse {
    return new HttpResponse(0, '', reason);
  }

  static answered(status: number, body: string, headers: Headers): HttpResponse {
    const isSuccess = status >= 200 && status < 300;
    return new HttpResponse(status, body, isSuccess ? null : `The server answered with status ${status}.`, headers);
  }
}

export const HttpResponseType = defineClass('HttpResponse', {
  doc: 'What came of a web request.',
  instanceOf: HttpResponse,
  members: () => [
    property(
      'int Status',
      'The status, such as 200 or 404; 0 if no answer came.',
      ({ status }: HttpResponse) => status,
    ),
    property('bool IsSuccess', 'Whether the status is from 200 to 299.', ({ error }: HttpResponse) => error === null),
    property('string Body', "The answer's text; empty if none came.", ({ body }: HttpResponse) => body),
    property('string Error', 'Why it was no success, or null.', ({ error }: HttpResponse) => error),
    method(
      'string Header(string name)',
      'A header of the answer, or null.',
      ({ headers }: HttpResponse, name: string) => {
        const key = name.toLowerCase();
        return Object.hasOwn(headers, key) ? [headers[key]].flat().join(', ') : null;
      },
    ),
    ...jsonMembers(),
  ],
});
