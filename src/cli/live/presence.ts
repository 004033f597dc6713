// How one `tas` finds the bot that another runs in the same folder.
import { randomBytes } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import * as z from 'zod';
import { statsOf } from '../../host/base/files/file-system.js';
import { readText } from '../../host/base/files/read-text.js';
import { replaceFile } from '../../host/base/files/replace-file.js';
import { LOOPBACK } from '../../host/core/server/api/origins.js';
import { Token, TOKEN_FILE_NAME } from '../../host/core/server/api/token.js';
import { DataInUse } from '../../host/core/store/failures.js';
import { lockFolder } from '../../host/core/store/folder-lock.js';
import { PROOF_PATH, STOP_REQUEST, STUDIO_API_PATH, studioUrlOf } from '../../host/tools/studio/state/messages.js';

/** Unlike the store's lock, it is held through a restart and a failed start, and only by a bot. */
const LOCK_NAME = 'bot.lock';
const NOTE_NAME = 'running.json';
const ANSWER_MS = 3_000;
const LARGEST_ANSWER_BYTES = 4_096;

/** `secret` is there only while it is not the one in the token file, as when that file is why the start failed. */
const NOTE = z.object({ port: z.int().min(1).max(65_535), secret: z.string().optional() });
const PROOF = z.object({ proof: z.string(), pid: z.int().positive() });

function storedSecret(dataFolder: string): string | undefined {
  try {
    return readText(join(dataFolder, TOKEN_FILE_NAME)).trim();
  } catch {
    return undefined;
  }
}

/** This process's place as the bot of a folder. The lock ends with the process, so `tas stop` can wait for that. */
export class Presence {
  #isClaimed = false;

  constructor(private readonly dataFolder: string) {}

  /** Throws `DataInUse` if another process has the place. */
  claim(): void {
    if (this.#isClaimed) return;
    lockFolder(resolve(this.dataFolder), LOCK_NAME);
    this.#isClaimed = true;
  }

  announce(studioUrl: string): void {
    const { port, hash } = new URL(studioUrl);
    const [note, secret] = [{ port: Number(port) }, hash.slice(1)];
    this.#changeNote((path) => {
      if (secret === storedSecret(this.dataFolder)) writeFileSync(path, JSON.stringify(note));
      else replaceFile(path, JSON.stringify({ ...note, secret }), { isSecret: true });
    });
  }

  withdraw(): void {
    this.#changeNote((path) => rmSync(path, { force: true }));
  }

  #changeNote(change: (path: string) => void): void {
    try {
      if (this.#isClaimed) change(join(this.dataFolder, NOTE_NAME));
    } catch {
      // The bot runs without it, and a note that is out of date is found out.
    }
  }
}

/** Whether a bot's process has the folder, though it may be starting or ending. It waits a moment for one that has. */
export function isClaimed(dataFolder: string): boolean {
  if (!statsOf(join(dataFolder, LOCK_NAME))) return false;
  try {
    lockFolder(dataFolder, LOCK_NAME)();
    return false;
  } catch (thrown) {
    if (thrown instanceof DataInUse) return true;
    throw thrown;
  }
}

/** With a `secret`, it is a request of the studio's. */
function ask(port: number, path: string, secret?: string): Promise<unknown> {
  const headers = { authorization: `Bearer ${secret}`, 'content-type': 'application/json' };
  const posting = secret === undefined ? {} : { method: 'POST', headers };
  const options = { host: LOOPBACK, port, path, agent: false, signal: AbortSignal.timeout(ANSWER_MS), ...posting };
  return new Promise((resolve, reject) => {
    const asking = request(options, (response) => {
      if (Number(response.headers['content-length']) <= LARGEST_ANSWER_BYTES) resolve(json(response));
      else asking.destroy(new Error('This is no answer of a bot.'));
    });
    asking.on('error', reject).end(secret && JSON.stringify({ isSure: true }));
  });
}

export interface RunningBot {
  readonly studioUrl: string;
  readonly pid: number;
  askToStop(): Promise<unknown>;
}

/** After a crash, anything may have the noted port. So it must prove that it knows the token before it is sent that. */
export async function findRunningBot(dataFolder: string): Promise<RunningBot | undefined> {
  try {
    const note = NOTE.parse(JSON.parse(readFileSync(join(dataFolder, NOTE_NAME), 'utf8')));
    const { port, secret = storedSecret(dataFolder) } = note;
    const challenge = randomBytes(16).toString('hex');
    const { proof, pid } = PROOF.parse(await ask(port, `${PROOF_PATH}?challenge=${challenge}`));
    if (!secret || proof !== new Token(TOKEN_FILE_NAME, secret).proofFor(challenge, port)) return undefined;
    const askToStop = (): Promise<unknown> => ask(port, `${STUDIO_API_PATH}/${STOP_REQUEST}`, secret);
    return { studioUrl: studioUrlOf(`http://${LOOPBACK}:${port}`, secret), pid, askToStop };
  } catch {
    return undefined;
  }
}
