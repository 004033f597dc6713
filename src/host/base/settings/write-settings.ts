import { join } from 'node:path';
import { encodeLike } from '../files/encode-like.js';
import { findEntry, statsOf, tryFiles } from '../files/file-system.js';
import { readNewest } from '../files/read-text.js';
import { replaceFile } from '../files/replace-file.js';
import { SETTINGS_NAME } from './read-settings.js';

/** Replaces the text of the folder's `tas.toml`, in the encoding that it has, or makes the file. */
export function writeSettingsText(folder: string, text: string): void {
  const path = findEntry(folder, SETTINGS_NAME) ?? join(folder, SETTINGS_NAME);
  const original = statsOf(path) && tryFiles(`Cannot read ${path}`, () => readNewest(path));
  replaceFile(path, original ? encodeLike(original, text, SETTINGS_NAME) : text);
}
