import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { causeOf } from '../../../base/files/file-system.js';
import { changeWhenFree, discardDraft } from '../../../base/files/held-files.js';
import { newDraftPath } from '../../../base/files/replace-file.js';
import { UserError } from '../../../base/user-error.js';

/** Whoever reads the file meanwhile sees the old image or the new one, never a part. */
export async function writePng(path: string, png: Buffer): Promise<void> {
  const draft = newDraftPath(path);
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, png);
    changeWhenFree({ path, draft, isDisposable: true });
  } catch (thrown) {
    discardDraft(draft);
    throw new UserError(`Cannot write ${path}: ${causeOf(thrown)}.`);
  }
}
