import { randomUUID } from 'node:crypto';
import { chmodSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { causeOf, statsOf } from './file-system.js';
import { renamePatiently } from './rename-patiently.js';
import { UserError } from '../user-error.js';

/** A crash leaves the old text or the new one, whole. A link to the file and its permissions stay. */
export function replaceFile(path: string, content: string | Uint8Array): void {
  const stats = statsOf(path);
  const target = stats ? realpathSync(path) : path;
  const draft = `${target}.${randomUUID()}.tmp`;
  try {
    writeFileSync(draft, content, { flag: 'wx', flush: true, mode: stats?.mode });
    if (stats) chmodSync(draft, stats.mode);
    renamePatiently(draft, target);
  } catch (thrown) {
    rmSync(draft, { force: true });
    throw new UserError(`Cannot write ${path}: ${causeOf(thrown)}.`);
  }
}
