import { type Dirent, readdirSync } from 'node:fs';
import { extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { foldName, statsOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { findMedia } from '../../../features/media/find-media.js';
import { type Destination, safeFileName, writeNewFile } from '../destination.js';
import { asObject, findPath, listIn, readBytes, readJsonFile, textIn } from '../read-source.js';
import type { Stepwise } from '../stepwise.js';

const PLAYABLE = /\.(?:mp3|wav|og[ga]|opus|m4a|aac|flac|webm)$/i;
const DEEPEST_FOLDER = 5;

interface Sound {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly path: string;
}

const isFile = (path: string | undefined): boolean => path !== undefined && statsOf(path)?.isFile() === true;

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function filesNamed(name: string, folder: string, depth = 0): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return depth < DEEPEST_FOLDER ? filesNamed(name, path, depth + 1) : [];
    return foldName(entry.name) === foldName(name) ? [path] : [];
  });
}

/** Where it says; or, since the folder may have moved, by the end of its path; or by its name, if only one has it. */
function locate(written: string, source: string): string[] {
  const parts = written.split(/[\\/]/).filter((part) => part !== '');
  const candidates = [
    isAbsolute(written) ? written : resolve(source, ...parts),
    ...parts.map((_part, start) => findPath(source, parts.slice(start))),
  ];
  const found = candidates.find(isFile);
  return found ? [found] : filesNamed(parts[parts.length - 1], source);
}

/** A sound is found by its file's name, so each alias is a copy. */
function copyAs(to: Destination, name: string, { path, name: mainName }: Sound): void {
  const parts = name.trim().split(/[\\/]/).map(safeFileName);
  const safeName = parts.join('/');
  const subjectOf = (file: string): string => relative(to.scriptsFolder, file).replaceAll(sep, '/');
  const existing = findMedia(to.scriptsFolder, 'sounds', safeName)?.path;
  if (existing) {
    const isSame = readBytes(existing).equals(readBytes(path));
    // An alias that is its sound's name in other letters needs no file, and no mention.
    if (isSame && name !== mainName && foldName(name) === foldName(mainName)) return;
    return to.report('kept', subjectOf(existing), isSame ? 'It is here already.' : 'A different sound has this name.');
  }
  const target = to.pathOf(['sounds', ...`${safeName}${extname(path).toLowerCase()}`.split('/')]);
  writeNewFile(target, readBytes(path));
  const isRenamed = !findMedia(to.scriptsFolder, 'sounds', name);
  to.report(
    'imported',
    subjectOf(target),
    name !== mainName && `An alias of "${mainName}".`,
    isRenamed && `No file can be named "${name}": write "${safeName}" in the scripts that play it.`,
  );
}

export function* importSounds(path: string, to: Destination, source: string): Stepwise {
  const sounds: Sound[] = [];
  for (const [index, node] of listIn(readJsonFile(path, ['SoundEffects']), 'SoundEffects').entries()) {
    to.attempt(`sound ${index + 1}`, () => {
      const entry = asObject('It', node);
      const name = textIn(entry, 'Name');
      if (name.trim() === '') throw new UserError('It has no Name.');
      const aliases = listIn(entry, 'Aliases').filter((alias) => typeof alias === 'string');
      const written = textIn(entry, 'FilePath').trim();
      const skip = (reason: string): void => to.report('skipped', `sound "${name}"`, reason);
      if (!PLAYABLE.test(written)) return skip(`The overlay cannot play "${written}". Save it as MP3 in sounds/.`);
      const found = locate(written, source);
      if (found.length === 0) return skip(`There is no file ${written}. Put it in ${source} and import again.`);
      if (found.length > 1) return skip(`There is no file ${written}, and it could be any of ${found.join(', ')}.`);
      sounds.push({ name, aliases: aliases.filter((alias) => alias.trim() !== ''), path: found[0] });
    });
    yield;
  }
  // Names first, so that no alias takes one.
  const copies = [
    ...sounds.map((sound) => ({ sound, name: sound.name })),
    ...sounds.flatMap((sound) => sound.aliases.map((name) => ({ sound, name }))),
  ];
  for (const { sound, name } of copies) {
    to.attempt(`sound "${name}"`, () => copyAs(to, name, sound));
    yield;
  }
}
