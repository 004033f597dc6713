// Stands in for a bot that did not start. It serves the studio's own page, which shows what this tells it.
import { mkdirSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import * as z from 'zod';
import { keepSecret, withoutSecrets } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';
import { newSecret, openToken, secretOf, Token, TOKEN_FILE_NAME } from '../../../core/server/api/token.js';
import { outlastingClose } from '../../../core/server/connections.js';
import { PortUnusable, type RunningServer, type ServerOptions, startServer } from '../../../core/server/server.js';
import { type Control, stopThrough } from '../state/control.js';
import { MEND_PATH, type MendOrder, type MendOutcome, TRY_AGAIN } from '../state/failed-start.js';
import { addGuardedPage } from '../state/guarded-page.js';
import { STOP_REQUEST, STUDIO_PATH, studioUrlOf, type Update, UPDATES_PATH } from '../state/messages.js';
import { usualPortOf } from './settings-troubles.js';
import type { Patient, Trouble } from './trouble.js';
import { troubleOf } from './troubles.js';

const ORDER = z.object({ id: z.string(), text: z.string().optional() });

export interface FailurePageOptions {
  readonly patient: Patient;
  /** The bot's port, if it is not the one in tas.toml. */
  readonly port: number | undefined;
  /** Where the studio or this page was until now. A page that is open there should not need a new address. */
  readonly lastAddress: string | undefined;
  readonly control: Control;
  /** Runs the mend, and tries to start the bot. */
  startAfter(mend: () => unknown): Promise<MendOutcome>;
}

export interface FailurePage {
  /** With the token. */
  readonly address: string;
  close(): Promise<void>;
}

function mendFor(order: MendOrder | undefined, { mends }: Trouble): () => unknown {
  if (order?.id === TRY_AGAIN) return () => {};
  const mend = mends.find(({ id }) => id === order?.id);
  if (!order || !mend) throw new UserError('That cannot be done now. Reload the page.');
  return () => mend.apply(order);
}

function addRequests(api: FastifyInstance, trouble: Trouble, { startAfter, control }: FailurePageOptions): void {
  const update: Update = { type: 'failed', failure: trouble };
  api.get(UPDATES_PATH, { exposeHeadRoute: false }, (_request, reply) => {
    // It stays open, so that the page learns when this server gives way to the bot.
    const stream = new PassThrough();
    stream.write(`${withoutSecrets(JSON.stringify(update))}\n`);
    return reply.type('application/x-ndjson').send(stream);
  });
  api.post(MEND_PATH, async ({ body }, reply) => {
    const mend = mendFor(ORDER.safeParse(body).data, trouble);
    return { answer: await outlastingClose(reply.raw, () => startAfter(mend)) };
  });
  api.post(`/${STOP_REQUEST}`, async (_request, reply) => ({
    answer: await outlastingClose(reply.raw, () => stopThrough(control)),
  }));
  api.post('/:name', () => {
    throw new UserError('The bot has not started.');
  });
}

/** The token file may be the very trouble. */
function secretFor(dataFolder: string): string {
  try {
    mkdirSync(dataFolder, { recursive: true });
    return secretOf(openToken(dataFolder));
  } catch {
    return newSecret();
  }
}

async function serveOnFirstFree(
  ports: readonly number[],
  options: Omit<ServerOptions, 'port'>,
): Promise<RunningServer> {
  for (const port of ports.filter((one) => one !== 0)) {
    try {
      return await startServer({ ...options, port });
    } catch (thrown) {
      if (!(thrown instanceof PortUnusable)) throw thrown;
    }
  }
  return startServer({ ...options, port: 0 });
}

export async function serveFailure(thrown: unknown, options: FailurePageOptions): Promise<FailurePage> {
  const { patient, port = usualPortOf(patient.scriptsFolder), lastAddress } = options;
  const last = lastAddress === undefined ? undefined : new URL(lastAddress);
  const secret = last?.hash.slice(1) ?? secretFor(patient.dataFolder);
  keepSecret(secret);
  const [token, trouble] = [new Token(TOKEN_FILE_NAME, secret), await troubleOf(thrown, patient)];
  const { origin, close } = await serveOnFirstFree([port, Number(last?.port ?? 0)], {
    directions: `The bot has not started. ${STUDIO_PATH} says why.`,
    addRoutes: ({ app }) => addGuardedPage(app, token, (api) => addRequests(api, trouble, options)),
  });
  return { address: studioUrlOf(origin, secret), close };
}
