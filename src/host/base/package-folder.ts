import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A path in TAScript's own package, from the source and from the bundle alike. */
export function inPackage(...path: string[]): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return join(folder, ...path);
}
