// A browser source whose page did not load stays blank. This file always loads, and waits for the bot.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { statsOf } from '../../../base/files/file-system.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import { OVERLAY_PATH } from './overlay-messages.js';

const FILE_NAME = 'overlay.html';
const READY_PATH = `${OVERLAY_PATH}/ready`;
const EMPTY_IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

const pageFor = (overlayUrl: string): string => `<!doctype html>
<meta charset="utf-8" />
<title>TAScript overlay</title>
<!-- For a Browser source in OBS, as its local file. The bot writes it anew when it starts. -->
<script>
  function look() {
    const probe = new Image();
    probe.onload = () => location.replace('${overlayUrl}');
    probe.onerror = () => setTimeout(look, 1000);
    probe.src = '${new URL(READY_PATH, overlayUrl)}?' + Date.now();
  }
  look();
</script>
`;

/** The one thing that a foreign page may load, as the file is one. It tells only that the bot is up. */
export function addReadyRoute(app: FastifyInstance): void {
  app.get(READY_PATH, (_request, reply) =>
    reply.header('cross-origin-resource-policy', 'cross-origin').type('image/svg+xml').send(EMPTY_IMAGE),
  );
}

/** Gives its path. */
export function writeOverlayFile(dataFolder: string, overlayUrl: string): string {
  const [path, page] = [resolve(dataFolder, FILE_NAME), pageFor(overlayUrl)];
  if (!statsOf(path)?.isFile() || readFileSync(path, 'utf8') !== page) replaceFile(path, page);
  return path;
}
