import type { FastifyError, FastifyInstance } from 'fastify';
import { UserError } from '../../../base/user-error.js';
import { addEventRoutes, type EventTarget } from './event-routes.js';
import { refusalOf } from './guard.js';
import { Refusal } from './refusal.js';
import type { Token } from './token.js';

export const API_PATH = '/api';

const LARGEST_BODY_KB = 64;

export interface ApiOptions {
  readonly token: Token;
  readonly bot: EventTarget;
}

function asRefusal(thrown: FastifyError): Refusal {
  if (thrown instanceof Refusal) return thrown;
  if (thrown instanceof UserError) return new Refusal(400, thrown.message);
  const { statusCode = 500, message } = thrown as FastifyError;
  if (statusCode === 413) return new Refusal(413, `The body is larger than ${LARGEST_BODY_KB} KB.`);
  return new Refusal(statusCode, statusCode < 500 ? message : 'The bot failed while it answered this request.');
}

export interface ApiRoutes {
  /** Like `POST /api/icons/NAME`. */
  readonly usage: string;
  add(api: FastifyInstance): void;
}

/** Every route that is added in here is behind the guard, has a bounded body, and gives its errors as JSON. */
export function addApi(app: FastifyInstance, { token, bot }: ApiOptions, more: readonly ApiRoutes[]): void {
  const usages = ['POST /api/buttons/LABEL', 'POST /api/events/TYPE', ...more.map(({ usage }) => usage)];
  const addRoutes = async (api: FastifyInstance): Promise<void> => {
    api.addHook('onRequest', (request, _reply, next) => next(refusalOf(request.raw, token)));
    // Button boxes label their bodies in all kinds of ways, or wrongly.
    api.addHook('onRequest', (request, _reply, next) => {
      request.raw.headers['content-type'] = 'application/octet-stream';
      next();
    });
    api.addContentTypeParser('*', { parseAs: 'buffer', bodyLimit: LARGEST_BODY_KB * 1024 }, (_request, body, done) => {
      done(null, body);
    });
    api.setErrorHandler((thrown: FastifyError, _request, reply) => {
      const { status, message } = asRefusal(thrown);
      if (status === 401) reply.header('www-authenticate', 'Bearer');
      return reply.code(status).send({ error: message });
    });
    api.setNotFoundHandler(({ method }) => {
      throw new Refusal(404, `Nothing here answers ${method}. The API has ${usages.join(', ')} and GET /api/buttons.`);
    });
    addEventRoutes(api, bot);
    for (const routes of more) routes.add(api);
  };
  void app.register(addRoutes, { prefix: API_PATH });
}
