// OBS opens any file and any address, with none of the bot's limits, so these are checked before they are sent.
import { resolve } from 'node:path';
import { fail, failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { noLongerThan, notBlank } from '../../core/members/arguments.js';
import { currentRun } from '../../core/runs/run.js';
import { LOOPBACK } from '../../core/server/api/origins.js';
import { SERVER_SETTINGS } from '../../core/server/settings.js';
import { allowedUrl } from '../http/checked-request.js';
import { explainAbsence, findMedia } from '../media/find-media.js';
import type { MediaKind } from '../media/media-kinds.js';
import type { RequestData } from './effects.js';

const LONGEST_NAME = 1_000;
const VIDEO = /\.(?:webm|mp4)$/i;
/** Not the studio or the API, which must never be on stream. */
const OWN_PAGE = /^\/(?:overlay|icons)(?:[/?#]|$)/;

function mediaPath(parameter: string, name: string, kinds: readonly MediaKind[]): string {
  const { scriptsFolder } = currentRun().surroundings;
  notBlank(parameter, name, LONGEST_NAME);
  meter.refuel();
  const file = kinds.map((kind) => findMedia(scriptsFolder, kind, name)).find(Boolean);
  if (file) return resolve(file.path);
  const absences = kinds.map((kind) => explainAbsence(scriptsFolder, kind, name));
  const absence = absences.find(({ objection }) => objection) ?? absences.find(({ hint }) => hint);
  const missing = `There is no "${name}" in the ${kinds.join(' or ')} folder.`;
  return fail('FileNotFoundException', absence?.objection ?? missing, absence?.hint);
}

export function imageSettings(name: string): RequestData {
  const file = mediaPath('image', name, ['images']);
  if (VIDEO.test(file)) failArgument('ArgumentException', 'image', `"${name}" is a video. Use \`SetMedia\` for it.`);
  return { file };
}

export function mediaSettings(name: string): RequestData {
  return { is_local_file: true, local_file: mediaPath('media', name, ['sounds', 'images']) };
}

function ownPage(path: string): URL {
  const { settings, serverPort } = currentRun().surroundings;
  const origin = `http://${LOOPBACK}:${serverPort?.() ?? SERVER_SETTINGS.of(settings).port}`;
  // Tested once `..` has been worked out.
  const url = new URL(origin + noLongerThan('url', path, LONGEST_NAME));
  if (OWN_PAGE.test(url.pathname)) return url;
  return fail('UnauthorizedAccessException', "Of the bot's own pages, OBS may be sent only to /overlay and /icons.");
}

export function pageSettings(written: string): RequestData {
  return { is_local_file: false, url: (written.startsWith('/') ? ownPage(written) : allowedUrl(written)).href };
}
