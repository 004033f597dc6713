import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE_FOLDERS = ['src', 'web', 'tools'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'tsconfig.json'];

const markPath = (root) => join(root, 'dist', '.built-from');

/** Changes whenever a source file is added, saved or removed. */
export function fingerprint(root) {
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...SOURCE_FILES, ...inFolders].sort()) {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

export function isBuiltFrom(root, sources) {
  const isWhole = existsSync(markPath(root)) && existsSync(join(root, 'dist', 'tas.js'));
  return isWhole && readFileSync(markPath(root), 'utf8') === sources;
}

/** `npx tas` in a clone runs the `prepare` script each time, unseen, and must not wait for a full build. */
export const isBuildForced = (args, environment) => args.includes('--force') && environment.npm_command !== 'exec';

export function markBuilt(root, sources) {
  writeFileSync(markPath(root), sources);
}
