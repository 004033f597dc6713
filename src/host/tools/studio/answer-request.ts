import type { IncomingMessage } from 'node:http';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { UserError } from '../../base/user-error.js';
import { Refusal } from '../../core/server/api/refusal.js';
import { outlastingClose } from '../../core/server/connections.js';
import { UPLOAD_TYPE } from './state/messages.js';
import { Download, type Request } from './state/request.js';
import type { Studio } from './state/studio.js';

const MEGABYTE = 2 ** 20;
const LARGEST_BODY_BYTES = 8 * MEGABYTE;
const NOT_UNDERSTOOD = 'The bot does not understand this request. Reload the page.';

function inputFor(request: Request<unknown, unknown>, sent: unknown): unknown {
  const input = request.shape.safeParse(sent);
  if (!input.success) throw new UserError(NOT_UNDERSTOOD);
  return input.data;
}

/** An upload's body is the file, so its input is in the address. */
function uploadInput({ query, headers }: FastifyRequest): unknown {
  if (headers['content-type'] !== UPLOAD_TYPE) throw new UserError(NOT_UNDERSTOOD);
  try {
    return JSON.parse((query as { input: string }).input);
  } catch {
    throw new UserError(NOT_UNDERSTOOD);
  }
}

async function* bounded(body: IncomingMessage, mostMegabytes: number): AsyncGenerator<Buffer> {
  const refuseOver = (size: number): void => {
    if (size > mostMegabytes * MEGABYTE) throw new Refusal(413, `The file is larger than ${mostMegabytes} MB.`);
  };
  refuseOver(Number(body.headers['content-length']));
  let size = 0;
  // The connection stays open, so that the page hears the reason.
  for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    refuseOver((size += chunk.length));
    yield chunk;
  }
}

/** Has the right side answer. */
function answerOf(name: string, request: Request<unknown, unknown>, sent: FastifyRequest, studio: Studio): unknown {
  if ('mostMegabytes' in request) {
    return request.answer(inputFor(request, uploadInput(sent)), studio, bounded(sent.raw, request.mostMegabytes));
  }
  const input = inputFor(request, sent.body);
  if (!('modeOf' in request)) return request.answer(input, studio);
  if (request.modeOf(input) === 'practice') return studio.practice.ask(name, input);
  return request.answer(input, studio.liveBench);
}

export function addRequest(
  api: FastifyInstance,
  name: string,
  request: Request<unknown, unknown>,
  studio: Studio,
): void {
  api.post(`/${name}`, { bodyLimit: LARGEST_BODY_BYTES }, async (sent, reply) => {
    const answer = await outlastingClose(reply.raw, () => answerOf(name, request, sent, studio));
    if (!(answer instanceof Download)) return { answer };
    return reply.type(answer.contentType).header('content-disposition', 'attachment').send(answer.content);
  });
}
