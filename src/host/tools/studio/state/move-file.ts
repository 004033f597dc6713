import { copyFile } from 'node:fs/promises';
import { rmSync } from 'node:fs';
import { discardDraft } from '../../../base/files/held-files.js';
import { renamePatiently } from '../../../base/files/rename-patiently.js';
import { newDraftPath } from '../../../base/files/replace-file.js';
import { entryAt } from './file-names.js';

function renameToFreeName(from: string, to: string): void {
  if (entryAt(to)) throw Object.assign(new Error(`${to} exists.`), { code: 'EEXIST' });
  renamePatiently(from, to);
}

async function moveToOtherDisk(from: string, to: string): Promise<void> {
  const draft = newDraftPath(to);
  try {
    await copyFile(from, draft);
    renameToFreeName(draft, to);
  } finally {
    discardDraft(draft);
  }
  try {
    rmSync(from);
  } catch (thrown) {
    rmSync(to);
    throw thrown;
  }
}

/** It writes over nothing. If it fails, the file is where it was. */
export async function moveFile(from: string, to: string): Promise<void> {
  try {
    renameToFreeName(from, to);
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code !== 'EXDEV') throw thrown;
    await moveToOtherDisk(from, to);
  }
}
