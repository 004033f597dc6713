// A browser source whose page did not load stays blank. This file always loads, and waits for the bot.
//
// OBS serves it from http://absolute/, which Chromium counts as the internet. Newer versions let such a page go to
// this computer, but not load an image from it, and open a socket to it only if OBS says so. So the page also watches
// a file beside it, which a running bot keeps changing.
import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { statsOf } from '../../../base/files/file-system.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import type { Site } from '../../../core/server/server.js';
import { SIGN_OF_LIFE } from '../../../core/server/sockets.js';
import { OFF_AIR_HASH, OVERLAY_PATH } from './overlay-messages.js';

const FILE_NAME = 'overlay.html';
const TITLE = '<title>TAScript overlay</title>';
const BEACON_NAME = 'overlay-beacon.js';
const BEACON_EVERY_MS = 3_000;
const READY_PATH = `${OVERLAY_PATH}/ready`;
const EMPTY_IMAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

const pageFor = (overlayUrl: string): string => `<!doctype html>
<meta charset="utf-8" />
${TITLE}
<!-- For a Browser source in OBS, as its local file. The bot writes it anew when it starts. -->
<script>
  const overlayUrl = '${overlayUrl}';
  const readyUrl = '${new URL(READY_PATH, overlayUrl)}';
  let isOffAir = false;
  let isLeaving = false;
  let lastBeat;

  addEventListener('obsSourceActiveChanged', (event) => (isOffAir = !event.detail.active));

  function go(url) {
    if (!isLeaving) location.replace(url + (isOffAir ? '${OFF_AIR_HASH}' : ''));
    isLeaving = true;
  }

  function tryImage() {
    const image = new Image();
    image.onload = () => go(overlayUrl);
    image.onerror = () => setTimeout(tryImage, 1000);
    image.src = readyUrl + '?' + Date.now();
  }

  function trySocket() {
    const socket = new WebSocket(readyUrl.replace('http', 'ws'));
    socket.onopen = () => go(overlayUrl);
    socket.onclose = () => setTimeout(trySocket, 1000);
  }

  // The beacon calls this. One that stays the same was left by a bot that has stopped.
  function beat(time, url) {
    if (lastBeat !== undefined && time !== lastBeat) go(url);
    lastBeat = time;
  }

  function tryBeacon() {
    const script = document.createElement('script');
    script.onload = script.onerror = (event) => {
      script.remove();
      // OBS asks the network for a file that is not there.
      setTimeout(tryBeacon, event.type === 'load' ? 1000 : 30000);
    };
    script.src = '${BEACON_NAME}?' + Date.now();
    document.head.append(script);
  }

  tryImage();
  trySocket();
  tryBeacon();
</script>
`;

/** All that a foreign page may reach, as the file is one. It tells only that the bot is up. */
export function addReadyRoutes({ app, sockets }: Site): void {
  app.get(READY_PATH, (_request, reply) =>
    reply.header('cross-origin-resource-policy', 'cross-origin').type('image/svg+xml').send(EMPTY_IMAGE),
  );
  sockets.set(READY_PATH, SIGN_OF_LIFE);
}

export const overlayFileIn = (dataFolder: string): string => resolve(dataFolder, FILE_NAME);

/** Whether a bot has written it. */
export function isOverlayFile(path: string): boolean {
  return statsOf(path)?.isFile() === true && readFileSync(path, 'utf8').includes(TITLE);
}

/** Gives its path. */
export function writeOverlayFile(dataFolder: string, overlayUrl: string): string {
  const [path, page] = [overlayFileIn(dataFolder), pageFor(overlayUrl)];
  if (!statsOf(path)?.isFile() || readFileSync(path, 'utf8') !== page) replaceFile(path, page);
  return path;
}

/** Gives a function that stops it. */
export function startBeacon(dataFolder: string, overlayUrl: string): () => Promise<void> {
  const path = resolve(dataFolder, BEACON_NAME);
  let writing: Promise<void> | undefined;
  function beat(): void {
    writing ??= writeFile(path, `beat(${Date.now()}, '${overlayUrl}');\n`)
      // The next beat makes up for one that is lost.
      .catch(() => {})
      .finally(() => (writing = undefined));
  }
  beat();
  const timer = setInterval(beat, BEACON_EVERY_MS).unref();
  return async () => {
    clearInterval(timer);
    await writing;
  };
}
