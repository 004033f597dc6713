import { symlinkSync } from 'node:fs';

/** Links to a folder, in the way that needs no rights on Windows. Gives false under Wine, which has no such links. */
export function linkFolder(target, path) {
  try {
    symlinkSync(target, path, 'junction');
    return true;
  } catch (thrown) {
    if (process.platform === 'win32' && thrown.code === 'ENOTSUP') return false;
    throw thrown;
  }
}
