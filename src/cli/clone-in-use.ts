import { spawnSync } from 'node:child_process';
import { findEntry } from '../host/base/files/file-system.js';
import { SETTINGS_NAME } from '../host/base/settings/read-settings.js';
import { DEFAULT_SCRIPTS_FOLDER } from './options.js';

const SIGNS_OF_USE = ['data', 'files', SETTINGS_NAME, `${SETTINGS_NAME}.txt`];
const GIT_MS = 10_000;

/** Without git, or without a branch to compare with, it says nothing. */
function gitSaysOfScripts(folder: string, ...words: string[]): boolean {
  const options = { cwd: folder, encoding: 'utf8', timeout: GIT_MS, windowsHide: true } as const;
  return Boolean(spawnSync('git', [...words, '--', DEFAULT_SCRIPTS_FOLDER], options).stdout);
}

/** Whether somebody keeps a bot in the clone's own folders. */
export function isCloneInUse(folder: string): boolean {
  if (SIGNS_OF_USE.some((name) => findEntry(folder, name))) return true;
  // An unpacked zip may lie inside some other repository.
  if (!findEntry(folder, '.git')) return false;
  return (
    gitSaysOfScripts(folder, 'status', '--porcelain', '--untracked-files=normal') ||
    gitSaysOfScripts(folder, 'diff', '--name-only', '@{upstream}...HEAD')
  );
}
