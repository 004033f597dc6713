import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { causeOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';

/** Windows refuses to replace a file while OBS or a virus scanner is reading it. */
const WAITS_MILLISECONDS = [10, 50, 200, 500];

async function renameWhenFree(from: string, to: string): Promise<void> {
  for (const wait of WAITS_MILLISECONDS) {
    try {
      return await rename(from, to);
    } catch (thrown) {
      if (!['EPERM', 'EBUSY', 'EACCES'].includes((thrown as NodeJS.ErrnoException).code ?? '')) throw thrown;
      await setTimeout(wait);
    }
  }
  return rename(from, to);
}

/** Whoever reads the file meanwhile sees the old image or the new one, never a part. */
export async function writePng(path: string, png: Buffer): Promise<void> {
  const draft = join(dirname(path), `.${basename(path)}.${process.pid}.tmp`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, png);
    await renameWhenFree(draft, path);
  } catch (thrown) {
    await rm(draft, { force: true }).catch(() => {});
    throw new UserError(`Cannot write ${path}: ${causeOf(thrown)}.`);
  }
}
