import type { Feature } from '../../core/feature.js';
import { HTTP_ANSWER } from './answers.js';
import { HTTP_REQUEST } from './effects.js';
import { Http, HttpType } from './http.js';
import { HttpResponseType } from './response.js';
import { ALLOWED_HOSTS, HTTP_LIMITS } from './settings.js';

export const HTTP: Feature = {
  types: [HttpResponseType],
  services: { http: HttpType },
  effects: [HTTP_REQUEST],
  answers: [HTTP_ANSWER],
  settings: [ALLOWED_HOSTS, HTTP_LIMITS],
  state: [Http],
};
