import { UTF8 } from '../../../stdlib/bytes/encoding.js';
import { method, property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { jsonMembers } from '../../core/members/json-members.js';

type Headers = Readonly<Record<string, string | string[] | undefined>>;

/** What a real server sent. Its bytes become text only if a script asks for that, since they may be a picture. */
export interface Received {
  readonly bytes: Uint8Array;
  readonly reason: string;
  /** After redirects. */
  readonly url: string;
  decode(): string;
}

export class HttpResponse {
  readonly received: Received | undefined;
  #text: string | undefined;

  constructor(
    readonly status: number,
    content: string | Received,
    readonly error: string | null,
    readonly headers: Headers = {},
  ) {
    if (typeof content === 'string') this.#text = content;
    else this.received = content;
  }

  get body(): string {
    return (this.#text ??= this.received?.decode() ?? '');
  }

  get bytes(): Uint8Array {
    return this.received?.bytes ?? UTF8.encode(this.body);
  }

  static failed(reason: string): HttpResponse {
    return new HttpResponse(0, '', reason);
  }

  static answered(status: number, body: string | Received, headers: Headers): HttpResponse {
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
