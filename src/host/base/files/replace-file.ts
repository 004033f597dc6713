import { chmodSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { statsOf, tryFiles } from './file-system.js';
import { changeWhenFree, discardDraft } from './held-files.js';
import { keepToOwner, OWNER_ONLY } from './owner-only.js';

type Content = string | Uint8Array;

export const newDraftPath = (path: string): string => join(dirname(path), `.${crypto.randomUUID()}.tmp`);
export const isDraftName = (name: string): boolean => /^\.[\da-f-]{36}\.tmp$/.test(name);

/** Writes a file's next content beside it, with its permissions or a secret's, and gives the path. */
export function writeDraft(path: string, content: Content, isSecret = false): string {
  const draft = newDraftPath(path);
  const mode = isSecret ? OWNER_ONLY : statsOf(path)?.mode;
  try {
    // Empty at first, so that a secret is never open to others.
    writeFileSync(draft, '', { flag: 'wx', mode: mode && OWNER_ONLY });
    if (isSecret) keepToOwner(draft);
    writeFileSync(draft, content, { flush: true });
    if (mode && mode !== statsOf(draft)?.mode && !isSecret) chmodSync(draft, mode);
    return draft;
  } catch (thrown) {
    discardDraft(draft);
    throw thrown;
  }
}

/** A crash leaves the old text or the new one, whole. A link to the file stays. A file that is held changes later. */
export function replaceFile(path: string, content: Content, { isSecret = false } = {}): void {
  tryFiles(`Cannot write ${path}`, () => {
    const target = statsOf(path) ? realpathSync(path) : path;
    const draft = writeDraft(target, content, isSecret);
    try {
      changeWhenFree({ path: target, draft });
    } catch (thrown) {
      discardDraft(draft);
      throw thrown;
    }
  });
}
