// Who may use whatever changes or reveals anything. It reads a plain request, so it serves routes and sockets alike.
import type { IncomingMessage } from 'node:http';
import { FOREIGN_PAGE, isFromOwnPage } from './origins.js';
import { Refusal } from './refusal.js';
import { type Token, TOKEN_FILE_NAME } from './token.js';

const WHERE = `It is in ${TOKEN_FILE_NAME}, in the bot's data folder.`;

/** Some button boxes cannot set a header, and no browser can on a WebSocket. */
function tokenIn({ headers, url = '' }: IncomingMessage): string | null {
  const bearer = /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
  const [, query] = url.split('?', 2);
  return bearer ?? new URLSearchParams(query).get('token');
}

/** Undefined if the request may pass. */
export function refusalOf(request: IncomingMessage, token: Token): Refusal | undefined {
  if (!isFromOwnPage(request)) return new Refusal(403, FOREIGN_PAGE);
  const offered = tokenIn(request);
  if (!offered) return new Refusal(401, `Send the token as "Authorization: Bearer TOKEN" or as ?token=TOKEN. ${WHERE}`);
  return token.matches(offered) ? undefined : new Refusal(401, `That is not the token. ${WHERE}`);
}
