// The streamer's own overlay.css, in the scripts folder.
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { statsOf } from '../../../base/files/file-system.js';
import { readText } from '../../../base/files/read-text.js';
import type { Log } from '../../../base/log.js';
import { messageOf } from '../../../base/user-error.js';
import { contentTypeOf } from '../../../core/server/content-types.js';
import { versionOf } from '../../media/find-media.js';
import { stylesheetPath } from './overlay-messages.js';

const FILE_NAME = 'overlay.css';
const LOOK_EVERY_MS = 300;

/** Without the file, the stylesheet is empty. */
export function addStylesheetRoute(app: FastifyInstance, scriptsFolder: string, log: Log): void {
  const path = join(scriptsFolder, FILE_NAME);
  app.get(stylesheetPath(':edition'), (_request, reply) => {
    try {
      return reply.type(contentTypeOf(path)).send(statsOf(path) ? readText(path) : '');
    } catch (thrown) {
      log('warning', `${messageOf(thrown)} The overlay keeps the look that it has.`);
      throw thrown;
    }
  });
}

/** It polls, and so sees the file come, go and be replaced, however an editor saves. Gives a function that stops it. */
export function watchStylesheet(scriptsFolder: string, onChange: () => void): () => void {
  function currentVersion(): string | undefined {
    const stats = statsOf(join(scriptsFolder, FILE_NAME));
    return stats && versionOf(stats);
  }
  let known = currentVersion();
  const timer = setInterval(() => {
    const version = currentVersion();
    if (version !== known) onChange();
    known = version;
  }, LOOK_EVERY_MS).unref();
  return () => clearInterval(timer);
}
