// What `npm run package` makes, built once for all the tests of a run.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { filesIn, RELEASE_NAME } from '../../../tools/package/project.js';
import { CLIENT_ID } from '../../support/fake-twitch/auth.js';
import { ROOT } from '../../support/live-tas.js';
import { tempFolder } from '../../support/temp-folder.js';

export const execute = promisify(execFile);

async function build() {
  const folder = tempFolder();
  await execute('npm', ['run', 'package', '--', '--out', folder, '--twitch-client-id', CLIENT_ID], { cwd: ROOT });
  return folder;
}

let built;

/** `BUILT_RELEASE` names a folder that was built with the fake's client id, for whoever works on these tests. */
export const releaseFolder = async () => process.env.BUILT_RELEASE ?? (built ??= build());

export const releaseFile = async (ending) => join(await releaseFolder(), `${RELEASE_NAME}-${ending}`);

/** The checksum of each file below a folder, by its path. */
export function snapshotOf(folder) {
  const digestOf = (path) =>
    createHash('sha256')
      .update(readFileSync(join(folder, path)))
      .digest('hex');
  return Object.fromEntries(filesIn(folder).map((path) => [path, digestOf(path)]));
}

export const isCodeCache = (path) => path.endsWith('.cache');
