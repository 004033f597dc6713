import { mkdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as z from 'zod';
import { decodeText } from '../../../base/files/decode-text.js';
import { causeOf, tryFiles } from '../../../base/files/file-system.js';
import { readNewest } from '../../../base/files/read-text.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import { parseAs } from '../../../base/parse-as.js';
import { keepSecret } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';
import { SECRET } from './oauth.js';
import type { Role } from './scopes.js';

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
    return decodeText(readNewest(path));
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

/** A crash leaves the old login or the new one, whole. Gives the text that it wrote. */
export function saveLogin(path: string, saved: SavedLogin): string {
  const text = `${JSON.stringify(saved, null, 2)}\n`;
  tryFiles(`Cannot write ${path}`, () => mkdirSync(dirname(path), { recursive: true }));
  replaceFile(path, text, { isSecret: true });
  return text;
}
