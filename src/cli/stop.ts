import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isFolder } from '../host/base/files/file-system.js';
import { UserError } from '../host/base/user-error.js';
import { findRunningBot, isClaimed } from './live/presence.js';
import { dataFolderOf, DEFAULT_SCRIPTS_FOLDER, type FolderOptions } from './options.js';
import { printLine } from './terminal/print-line.js';
import { defaultScriptsFolder, userFolder } from './user-folder.js';

const PATIENCE_MS = 45_000;
/** A process that has ended can be seen until its parent takes note. */
const LAST_MOMENTS_MS = 2_000;

interface StopOptions extends Partial<FolderOptions> {
  readonly home?: string;
}

/** That of a bot that runs in this folder, or that other commands would use here, or else that of `tas open`. */
function dataFolderFor({ home, scripts, data }: StopOptions): string {
  const usersScripts = join(userFolder(home), DEFAULT_SCRIPTS_FOLDER);
  if (home || scripts || data) return dataFolderOf({ scripts: scripts ?? usersScripts, data });
  const near = [defaultScriptsFolder(), DEFAULT_SCRIPTS_FOLDER].filter(isFolder);
  const inUse = near.map((folder) => dataFolderOf({ scripts: folder })).filter(isFolder);
  return inUse.find(isClaimed) ?? inUse.at(0) ?? dataFolderOf({ scripts: usersScripts });
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export async function stopCommand(options: StopOptions): Promise<void> {
  const dataFolder = dataFolderFor(options);
  const folder = resolve(options.data ?? join(dataFolder, '..'));
  if (!isClaimed(dataFolder)) return printLine(`No bot is running in ${folder}.`);
  const deadline = Date.now() + PATIENCE_MS;
  let pid: number | undefined;
  do {
    if (Date.now() > deadline) throw new UserError(`The bot in ${folder} does not stop. Close its window.`);
    // One that is starting, or starting again, answers in a moment.
    const bot = await findRunningBot(dataFolder);
    pid = bot?.pid ?? pid;
    await bot?.askToStop().catch(() => {});
  } while (isClaimed(dataFolder));
  for (const end = Date.now() + LAST_MOMENTS_MS; pid && isAlive(pid) && Date.now() < end;) await sleep(20);
  printLine(`The bot in ${folder} has stopped.`);
}
