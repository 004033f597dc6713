import { isAbsolute, relative, sep } from 'node:path';

/** Goes by the paths as they are written, and follows no link. */
export function isOutside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] === '..' || isAbsolute(way);
}
