// Where the user's scripts, settings and data are, when no flag says so.
import { existsSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { installation } from '../host/base/installation.js';
import { DEFAULT_SCRIPTS_FOLDER } from './options.js';

/** The folder of `npm start` in a clone. Git ignores it, so an update never meets the user's changes. */
export const CLONE_FOLDER = 'my-bot';

/** The folder of `tas open`. Not in Documents, where OneDrive would sync a database that is open. */
export function userFolder(named?: string): string {
  const { homedir } = process.getBuiltinModule('node:os');
  return resolve(named || process.env.TASCRIPT_HOME || join(homedir(), 'TAScript'));
}

/** The scripts there are the starters, which an update replaces. */
const isInProgramFolder = (): boolean => realpathSync.native('.') === realpathSync.native(installation().folder);

export const isBesideCloneFolder = (): boolean =>
  existsSync(CLONE_FOLDER) && installation().kind === 'clone' && isInProgramFolder();

/** For a command that is given neither `--scripts` nor `--data`. */
export function defaultScriptsFolder(): string {
  if (isBesideCloneFolder()) return join(CLONE_FOLDER, DEFAULT_SCRIPTS_FOLDER);
  if (installation().kind !== 'packaged') return DEFAULT_SCRIPTS_FOLDER;
  const hasScripts = existsSync(DEFAULT_SCRIPTS_FOLDER) && !isInProgramFolder();
  return hasScripts ? DEFAULT_SCRIPTS_FOLDER : join(userFolder(), DEFAULT_SCRIPTS_FOLDER);
}

export const namesFolder = (command: Command): boolean =>
  ['scripts', 'data'].some((name) => command.getOptionValueSource(name) === 'cli');

/** Gives `--scripts` its default for this place. */
export function settleScriptsFolder(command: Command): void {
  if (command.getOptionValueSource('scripts') !== 'default' || namesFolder(command)) return;
  // Wherever there are scripts, `tas start` runs those.
  if (command.name() === 'start' && isBesideCloneFolder()) return;
  command.setOptionValueWithSource('scripts', defaultScriptsFolder(), 'default');
}
