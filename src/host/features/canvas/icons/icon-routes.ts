import { readFileSync } from 'node:fs';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { WebSocket } from 'ws';
import { decodeText } from '../../../base/files/decode-text.js';
import { inPackage } from '../../../base/package-folder.js';
import { Refusal } from '../../../core/server/api/refusal.js';
import { addPageRoutes, allowCustomCss } from '../../../core/server/page-routes.js';
import type { Site } from '../../../core/server/server.js';
import { ICONS_PATH, SNAPSHOTS_PATH } from './addresses.js';
import type { IconBoard } from './icon-board.js';
import type { Icon } from './icon.js';

const PNG_ENDING = /\.png$/i;
const NO_PICTURE = 'There is no such picture. If a drawing has failed, Activity in the studio and the log say why.';

interface WithName {
  readonly Params: { readonly name: string };
}

function sendPng(reply: FastifyReply, png: Buffer | undefined): FastifyReply {
  if (png) return reply.type('image/png').send(png);
  return reply.code(404).send(NO_PICTURE);
}

/** A page that is slow gets the newest picture once it has taken the last. */
function serveViewer(socket: WebSocket, icon: Icon): void {
  let sent: Buffer | undefined;
  let isSending = false;
  const sendNewest = (): void => {
    if (isSending || !icon.png || icon.png === sent) return;
    isSending = true;
    socket.send((sent = icon.png), (failure) => {
      isSending = false;
      if (!failure) sendNewest();
    });
  };
  socket.on('close', icon.watch(sendNewest));
  sendNewest();
}

/** Serves each icon as a page and as a PNG, and the images of alerts. */
export function addIconRoutes({ app, sockets, api }: Site, icons: IconBoard): void {
  addPageRoutes(app, ICONS_PATH);
  const page = readFileSync(inPackage('dist', 'web', ICONS_PATH, 'index.html'));
  app.get<WithName>(`${ICONS_PATH}/:name`, async ({ params }, reply) => {
    const name = params.name.replace(PNG_ENDING, '');
    const icon = icons.find(name);
    if (!icon) return reply.code(404).type('text/plain; charset=utf-8').send(icons.describeUnknown(name));
    if (PNG_ENDING.test(params.name)) return sendPng(reply, await icon.latest());
    return allowCustomCss(reply).type('text/html').send(page);
  });
  app.get<{ Querystring: { name?: unknown } }>(SNAPSHOTS_PATH, async ({ query }, reply) => {
    return sendPng(reply, await icons.snapshot(String(query.name)));
  });
  // A socket, since all of OBS's browser sources share six connections for anything else.
  sockets.set(ICONS_PATH, (socket, query) => {
    const icon = icons.find(query.get('name') ?? '');
    if (icon) serveViewer(socket, icon);
    else socket.close();
  });
  api.push({ usage: 'POST /api/icons/NAME', add: (routes) => addIconApi(routes, icons) });
}

/** The body is the arguments, as it stands. Without one, the icon keeps its last. */
function addIconApi(api: FastifyInstance, icons: IconBoard): void {
  api.get('/icons', () => ({ icons: icons.names }));
  api.post<WithName>('/icons/:name', ({ params: { name }, body }) => {
    const icon = icons.find(name);
    if (!icon) throw new Refusal(404, icons.describeUnknown(name));
    icons.update(name, body instanceof Uint8Array && body.length > 0 ? decodeText(body, "A request's body") : null);
    return { icon: icon.settings.name };
  });
}
