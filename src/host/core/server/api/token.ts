import { createHash, createHmac, randomBytes, timingSafeEqual } from 'node:crypto';
import { resolve } from 'node:path';
import { statsOf } from '../../../base/files/file-system.js';
import { keepToOwner } from '../../../base/files/owner-only.js';
import { readText } from '../../../base/files/read-text.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import { keepSecret } from '../../../base/secrets.js';
import { UserError } from '../../../base/user-error.js';

export const TOKEN_FILE_NAME = 'api-token.txt';

const TOKEN_BYTES = 32;
/** Long enough not to be guessed, and the same in a header and in an address. */
const SOUND_TOKEN = /^[\w-]{32,}$/;

const digestOf = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The secret that a caller must show. It holds only the digest. */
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

  /** Shows that the server on this port knows the secret. With the port in it, another server cannot pass it on. */
  proofFor(challenge: string, port: number): string {
    return createHmac('sha256', this.#digest).update(`${port} ${challenge}`).digest('hex');
  }
}

export class BadToken extends UserError {
  constructor(readonly path: string) {
    super(`${path} must hold 32 or more letters and digits. Delete it, and the bot makes a new token.`);
  }
}

export const newSecret = (): string => randomBytes(TOKEN_BYTES).toString('hex');

function makeSecret(path: string): string {
  const secret = newSecret();
  replaceFile(path, secret, { isSecret: true });
  return secret;
}

/** Reads the token in the data folder, and makes one if there is none. */
export function openToken(dataFolder: string): Token {
  const path = resolve(dataFolder, TOKEN_FILE_NAME);
  if (statsOf(path)) keepToOwner(path);
  const secret = (statsOf(path) && readText(path).trim()) || makeSecret(path);
  if (!SOUND_TOKEN.test(secret)) throw new BadToken(path);
  keepSecret(secret);
  return new Token(path, secret);
}

export const secretOf = (token: Token): string => readText(token.path).trim();
