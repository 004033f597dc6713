import { readFileSync, statSync } from 'node:fs';
import { decodeText } from './decode-text.js';
import { tryFiles } from './file-system.js';
import { newestOf } from './held-files.js';

/** Far past any script or settings file, so that a video named by mistake is not read into memory. */
const LARGEST_TEXT_BYTES = 16 * 1024 * 1024;

/** A file's bytes, with any change of ours that is still waiting. */
export const readNewest = (path: string): Buffer => readFileSync(newestOf(path) ?? path);

export function readText(path: string): string {
  return tryFiles(`Cannot read ${path}`, () => {
    if (statSync(path).size > LARGEST_TEXT_BYTES) throw new Error('it is far larger than 1 MB');
    return decodeText(readNewest(path), path);
  });
}
