// The built `tas`, run to its end.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { TAS } from './live-tas.js';

/** `through` is a command that starts it, under some restriction. */
export async function runTas(cwd, args, { input = '', through = [], nodeFlags = [] } = {}) {
  const [program, ...words] = [...through, process.execPath, ...nodeFlags, TAS, ...args];
  const child = spawn(program, words, { cwd, timeout: 60_000 });
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { status, stdout, stderr };
}

/** A line for `tas simulate`. */
export const chatEvent = (message, name = 'ann') =>
  `${JSON.stringify({ type: 'twitch.chat.message', data: { user: { id: name, username: name }, message } })}\n`;
