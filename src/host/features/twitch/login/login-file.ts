import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as z from 'zod';
import { causeOf, tryFiles } from '../../../base/files/file-system.js';
import { renamePatiently } from '../../../base/files/rename-patiently.js';
import { parseAs } from '../../../base/parse-as.js';
import { keepSecret } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';
import { SECRET } from './oauth.js';
import type { Role } from './scopes.js';

const OWNER_ONLY = 0o600;
const ICACLS_MS = 5_000;

const SAVED_LOGIN = z.object({
  client_id: z.string(),
  user_id: z.string(),
  login: z.string().regex(/^\w+$/),
  scopes: z.array(z.string()),
  access_token: SECRET,
  refresh_token: SECRET,
});

export type SavedLogin = z.infer<typeof SAVED_LOGIN>;

/** One file for each account, so that saving one can never undo a refresh of the other. */
export const loginPath = (dataFolder: string, role: Role): string => resolve(dataFolder, `twitch-${role}.json`);

/** Undefined if there is no such file. */
export function readLoginText(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw new UserError(`Cannot read ${path}: ${causeOf(thrown)}.`);
  }
}

/** Undefined if it is damaged. */
export function parseLogin(text: string): SavedLogin | undefined {
  const saved = parseAs(SAVED_LOGIN, text);
  if (saved) keepSecret(saved.access_token, saved.refresh_token);
  return saved;
}

/** Windows ignores a file's mode, and hands it the folder's access list. */
function keepToOwnerOnWindows(path: string): void {
  const { SystemRoot = 'C:\\Windows', USERDOMAIN } = process.env;
  try {
    const owner = [USERDOMAIN, userInfo().username].filter(Boolean).join('\\');
    const flags = [path, '/inheritance:r', '/grant:r', `${owner}:F`];
    const options = { stdio: 'ignore', windowsHide: true, timeout: ICACLS_MS } as const;
    execFileSync(join(SystemRoot, 'System32', 'icacls.exe'), flags, options);
  } catch {
    // Some disks, such as memory sticks, have no access lists.
  }
}

/** A crash leaves the old login or the new one, whole. Gives the text that it wrote. */
export function saveLogin(path: string, saved: SavedLogin): string {
  const text = `${JSON.stringify(saved, null, 2)}\n`;
  const draft = `${path}.${randomUUID()}.tmp`;
  tryFiles(`Cannot write ${path}`, () => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, '', { flag: 'wx', mode: OWNER_ONLY });
    try {
      if (process.platform === 'win32') keepToOwnerOnWindows(draft);
      writeFileSync(draft, text, { flush: true });
      renamePatiently(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  });
  return text;
}
