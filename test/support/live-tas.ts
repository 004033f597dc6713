// The built `tas start` as a process, and what its tests share.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { copyFolder, tempFolder, writeFiles } from './temp-folder.js';

export const ROOT = join(import.meta.dirname, '..', '..');
export const TAS = join(ROOT, 'dist', 'tas.js');

/** Windows may be Wine, which is slow. */
const PATIENCE_MS = process.platform === 'win32' ? 120_000 : 30_000;

/** Gives the first truthy answer. The limit only keeps a broken test from hanging. */
export async function until(ask, describe = () => String(ask), patienceMs = PATIENCE_MS) {
  for (const start = Date.now(); Date.now() - start < patienceMs; await sleep(10)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Waited in vain for ${describe()}`);
}

/** Gives `defer`, which takes something to undo after the current test of a suite. */
export function cleanUpAfterEach(test) {
  const undos = [];
  test.after.each(async () => {
    for (const undo of undos.splice(0).reverse()) await undo();
  });
  return (undo) => void undos.push(undo);
}

export function starterProject(files = {}) {
  const folder = tempFolder();
  copyFolder(join(ROOT, 'scripts'), join(folder, 'scripts'));
  writeFiles(folder, files);
  return folder;
}

/** It can reach only `twitch`, a fake. `args` takes the place of joining the channel `home` there. */
export async function startTas(defer, folder, { twitch = undefined, port = 0, args = undefined, program = TAS } = {}) {
  const flags = ['--port', String(port), ...(args ?? (twitch ? ['--channel', 'home'] : []))];
  const env = { ...process.env, ...twitch?.environment };
  const child = spawn(process.execPath, [program, 'start', ...flags], { cwd: folder, env });
  const closed = once(child, 'close');
  const tas = {
    child,
    output: '',
    overlayUrl: '',
    type: (line) => child.stdin.write(`${line}\n`),
    prints: (text) =>
      until(
        () => tas.output.includes(text),
        () => `"${text}" in:\n${tas.output}`,
      ),
    /** Gives the exit code. */
    async stop() {
      child.kill('SIGINT');
      return (await closed)[0];
    },
  };
  defer(tas.stop);
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text) => (tas.output += text));
  await tas.prints('Ctrl+C');
  [tas.overlayUrl] = /http:\S+/.exec(tas.output);
  return tas;
}
