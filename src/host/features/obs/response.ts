import { property } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { jsonMembers } from '../../core/members/json-members.js';
import type { ObsAnswer } from './effects.js';

export class ObsResponse {
  readonly body: string;
  readonly error: string | null;

  constructor(answer: ObsAnswer) {
    this.body = 'data' in answer ? JSON.stringify(answer.data ?? {}) : '';
    this.error = 'error' in answer ? answer.error : null;
  }
}

export const ObsResponseType = defineClass('ObsResponse', {
  doc: "OBS's answer to a request.",
  instanceOf: ObsResponse,
  members: () => [
    property('bool IsSuccess', 'Whether OBS did it.', ({ error }: ObsResponse) => error === null),
    property('string Error', 'Why it did not, or null.', ({ error }: ObsResponse) => error),
    property('string Body', 'The answer as JSON; empty after an error.', ({ body }: ObsResponse) => body),
    ...jsonMembers(),
  ],
});
