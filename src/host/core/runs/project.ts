import { resolve } from 'node:path';
import type { Surroundings } from './run.js';

/** The folder of `tas.toml`, where its paths start. */
export function projectFolderOf({ projectFolder, scriptsFolder }: Surroundings): string {
  return resolve(projectFolder ?? resolve(scriptsFolder, '..'));
}

/** A bare name is left for the system to find on the PATH. */
export function programPathOf(entry: string, surroundings: Surroundings): string {
  return /[\\/]/.test(entry) ? resolve(projectFolderOf(surroundings), entry) : entry;
}
