import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { chmodSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { causeOf, readText, statsOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';

export const TOKEN_FILE_NAME = 'api-token.txt';

const TOKEN_BYTES = 32;
const OWNER_ONLY = 0o600;
/** Long enough not to be guessed, and the same in a header and in an address. */
const SOUND_TOKEN = /^[\w-]{32,}$/;

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The secret that a caller must show. Only its digest is held, so nothing can log it. */
export class Token {
  readonly #digest: Buffer;

  constructor(
    readonly path: string,
    secret: string,
  ) {
    this.#digest = digestOf(secret);
  }

  /** The time that this takes tells nothing of the secret. */
  matches(offered: string): boolean {
    return timingSafeEqual(digestOf(offered), this.#digest);
  }
}

function keepToOwner(path: string): void {
  try {
    chmodSync(path, OWNER_ONLY);
  } catch {
    // Some disks, such as memory sticks, have no permissions.
  }
}

function makeSecret(path: string): string {
  const secret = randomBytes(TOKEN_BYTES).toString('hex');
  try {
    writeFileSync(path, secret, { mode: OWNER_ONLY, flush: true });
  } catch (thrown) {
    throw new UserError(`Cannot write the API token to ${path}: ${causeOf(thrown)}.`);
  }
  return secret;
}

/** Reads the token in the data folder, and makes one if there is none. */
export function openToken(dataFolder: string): Token {
  const path = resolve(dataFolder, TOKEN_FILE_NAME);
  keepToOwner(path);
  const secret = (statsOf(path) && readText(path).trim()) || makeSecret(path);
  if (!SOUND_TOKEN.test(secret)) {
    throw new UserError(`${path} must hold 32 or more letters and digits. Delete it, and the bot makes a new token.`);
  }
  return new Token(path, secret);
}
