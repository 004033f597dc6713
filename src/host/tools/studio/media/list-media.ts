import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import { findEntry, foldName } from '../../../base/files/file-system.js';
import { fileAt, type MediaFile } from '../../../features/media/find-media.js';
import { projectTexts } from '../state/project-texts.js';
import { formOf } from './media-content.js';
import { type MediaEntry, type Shelf, SHELVES } from './media-rules.js';

const DEEPEST_FOLDER = 5;
const FILES_AT_ONCE = 20;
const MOST_FILES = 5_000;
/** What systems leave in folders. */
const CLUTTER = /^\.|^(?:thumbs\.db|desktop\.ini)$/i;
/** Text in quotes, or in a stylesheet's `url()`. */
const QUOTED = /"((?:[^"\\\n]|\\.){0,500})"|(?<![\w'])'([^'\n]{2,500})'|url\(([^"')\n]{1,500})\)/g;

export const withoutEnding = (name: string): string => name.slice(0, name.length - posix.extname(name).length);

/** For each last part of a quoted path, the files that have it. Actions name their sounds by full paths. */
async function mentionsIn(scriptsFolder: string): Promise<Map<string, Set<string>>> {
  const mentions = new Map<string, Set<string>>();
  for await (const { name, text } of projectTexts(scriptsFolder)) {
    for (const [, double, single, bare] of text.matchAll(QUOTED)) {
      const key = foldName((double ?? single ?? bare).trim().replace(/^.*[\\/]/, ''));
      mentions.set(key, (mentions.get(key) ?? new Set<string>()).add(name));
    }
  }
  return mentions;
}

async function* namesBelow(root: string, parents: readonly string[]): AsyncGenerator<string> {
  const entries = await readdir(join(root, ...parents), { withFileTypes: true }).catch(() => []);
  for (const entry of entries.filter(({ name }) => !CLUTTER.test(name))) {
    const parts = [...parents, entry.name];
    if (!entry.isDirectory()) yield parts.join('/');
    else if (parts.length <= DEEPEST_FOLDER) yield* namesBelow(root, parts);
  }
}

async function filesOn(scriptsFolder: string, shelf: Shelf): Promise<Map<string, MediaFile>> {
  const root = findEntry(scriptsFolder, shelf);
  const files = new Map<string, MediaFile>();
  if (!root) return files;
  for await (const name of namesBelow(root, [])) {
    for (const file of fileAt(join(root, name), shelf, root)) files.set(name, file);
    if (files.size === MOST_FILES) break;
    if (files.size % FILES_AT_ONCE === 0) await breathe();
  }
  return files;
}

/** Every sound and image that scripts can reach. It looks between the bot's other work. */
export async function listMedia(scriptsFolder: string): Promise<MediaEntry[]> {
  const mentions = await mentionsIn(scriptsFolder);
  const entries: MediaEntry[] = [];
  for (const shelf of SHELVES) {
    const files = await filesOn(scriptsFolder, shelf);
    const claims = new Map<string, number>();
    for (const [name, { type }] of files) {
      const key = foldName(withoutEnding(name));
      if (type) claims.set(key, (claims.get(key) ?? 0) + 1);
    }
    for (const [name, { type, size, version }] of files) {
      const stem = withoutEnding(name);
      const mentioners = [name, stem].flatMap((one) => [...(mentions.get(foldName(posix.basename(one))) ?? [])]);
      const scriptName = claims.get(foldName(stem)) === 1 ? stem : name;
      const form = type === undefined ? undefined : (formOf(shelf, name) ?? 'picture');
      entries.push({ shelf, name, scriptName, form, size, version, mentionedIn: [...new Set(mentioners)].sort() });
    }
  }
  return entries;
}
