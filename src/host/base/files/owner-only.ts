import { chmodSync } from 'node:fs';
import { join } from 'node:path';

export const OWNER_ONLY = 0o600;
const ICACLS_MS = 5_000;

/** Windows ignores a file's mode, and hands it the folder's access list. */
function limitAccessList(path: string): void {
  // Not imported, since every command would load them at its start.
  const { execFileSync } = process.getBuiltinModule('node:child_process');
  const { userInfo } = process.getBuiltinModule('node:os');
  const { SystemRoot = 'C:\\Windows', USERDOMAIN } = process.env;
  const owner = [USERDOMAIN, userInfo().username].filter(Boolean).join('\\');
  const flags = [path, '/inheritance:r', '/grant:r', `${owner}:F`];
  const options = { stdio: 'ignore', windowsHide: true, timeout: ICACLS_MS } as const;
  execFileSync(join(SystemRoot, 'System32', 'icacls.exe'), flags, options);
}

/** Closes a file to the computer's other users. */
export function keepToOwner(path: string): void {
  try {
    if (process.platform === 'win32') limitAccessList(path);
    else chmodSync(path, OWNER_ONLY);
  } catch {
    // Some disks, such as memory sticks, have no permissions.
  }
}
