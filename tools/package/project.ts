// The checkout that is being packaged.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly description?: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly dependencies?: Record<string, string>;
}

export const ROOT = join(import.meta.dirname, '..', '..');

export const manifestIn = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const PROJECT = manifestIn(ROOT);

/** An archive's one folder. Unpacked in the home folder, a plain TAScript would be the user's own. */
export const RELEASE_NAME = `TAScript-${PROJECT.version}`;

/** Every file below a folder, as a path from there, in a fixed order. */
export function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();
}
