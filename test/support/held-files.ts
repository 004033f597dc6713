import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename } from 'node:path';

/** Refuses to replace or delete files of these names, as Windows does while they are open. `isLocked` refuses writing too. */
export async function whileHeld(names, action, { isLocked = false } = {}) {
  const { renameSync, rmSync, writeFileSync } = fs;
  const guarded =
    (original, pathAt) =>
    (...args) => {
      if (names.includes(basename(String(args[pathAt])))) throw Object.assign(new Error('held'), { code: 'EPERM' });
      return original(...args);
    };
  Object.assign(fs, { renameSync: guarded(renameSync, 1), rmSync: guarded(rmSync, 0) });
  if (isLocked) fs.writeFileSync = guarded(writeFileSync, 0);
  syncBuiltinESMExports();
  try {
    await action();
  } finally {
    Object.assign(fs, { renameSync, rmSync, writeFileSync });
    syncBuiltinESMExports();
  }
}
