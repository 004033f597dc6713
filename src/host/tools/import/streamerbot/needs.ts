// What `tas check` finds in imported scripts, as sentences for the report.
import { placeInStudio, placesOf } from '../../../base/settings/read-settings.js';
import { ALLOWED_FOLDER } from '../../../features/files/allowed-paths.js';
import { ALLOWED_HOSTS } from '../../../features/http/settings.js';
import type { Purpose } from '../../../features/streamerbot/reach/purposes.js';
import { describeReach, DRIVE_PATH, type Reach } from '../../../features/streamerbot/reach/reach.js';
import { ALLOWED_TOKEN } from '../../../features/streamerbot/reach/token-rules.js';
import type { CheckResult } from '../../checking/check-paths.js';
import { listReach } from '../../checking/list-reach.js';

function add(sentences: Map<string, Set<string>>, path: string, sentence: string): void {
  sentences.set(path, (sentences.get(path) ?? new Set<string>()).add(sentence));
}

function adviceFor(reach: readonly Reach[]): string[] {
  const has = (purpose: Purpose, test: (one: Reach) => boolean): boolean =>
    reach.some((one) => one.what === purpose && test(one));
  const hasDrivePath = has('files', ({ names }) => names.some(({ name }) => DRIVE_PATH.test(name)));
  const lacksHost = has('the web', ({ names }) => names.length === 0 || names.some(({ isAllowed }) => !isAllowed));
  const lacksToken = has('the Twitch token', ({ isAllowed }) => !isAllowed);
  return [
    lacksHost && `Its hosts must be in ${placesOf(ALLOWED_HOSTS, 'hosts')}.`,
    lacksToken && `It must be in ${placesOf(ALLOWED_TOKEN, 'twitchToken')}.`,
    hasDrivePath &&
      `A full path needs a folder in ${placeInStudio(ALLOWED_FOLDER, 'paths')}, or [allow.paths] in tas.toml.`,
  ].filter((advice) => advice !== false);
}

/** By the script's path. */
export function needsOf(checked: CheckResult): Map<string, Set<string>> {
  const sentences = new Map<string, Set<string>>();
  for (const { path, reach } of listReach(checked, false)) {
    add(sentences, path, `It reaches ${describeReach(reach)}.`);
    for (const advice of adviceFor(reach)) add(sentences, path, advice);
  }
  for (const { file, severity, code, message } of checked.problems) {
    if (code === 'no-counterpart') add(sentences, file.name, message);
    if (severity === 'error') add(sentences, file.name, 'It does not compile.');
  }
  return sentences;
}
