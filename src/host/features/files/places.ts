// .NET's rules and words for what a path names. A message shows the path as scripts see it, never the real one.
import { dirname } from 'node:path';
import { fail, ScriptException } from '../../../runtime/failures.js';
import type { Text } from '../../../runtime/value.js';
import { CURRENT_FOLDER, requireFilled } from '../../../stdlib/io/path-type.js';
import { fullPathOf, rootOf } from '../../../stdlib/io/path.js';
import { locate, type Place, type Use } from './allowed-paths.js';
import { currentFiles } from './files-state.js';
import { partsAfter } from './path-map.js';

export const shownPathOf = (written: string): string => fullPathOf(written, CURRENT_FOLDER);

/** As `locate`, but `..` is taken where it leads out of nothing. */
export function placeOf(written: string, use: Use): Place {
  const shown = requireFilled(written).includes('..') ? shownPathOf(written) : undefined;
  const isKept = shown && (rootOf(written) !== '' || partsAfter(CURRENT_FOLDER, shown));
  return locate(isKept ? shown : written, use);
}

export const isFile = ({ path }: Place): boolean => currentFiles().exists(path);
export const isDirectory = ({ path, depth }: Place): boolean => depth === 0 || currentFiles().folders.exists(path);

/** False for what can be no name. A path that scripts may not use throws, since its owner needs to hear of that. */
export function isThere(written: Text, isOfKind: (place: Place) => boolean): boolean {
  try {
    return written !== null && isOfKind(placeOf(written, 'read'));
  } catch (thrown) {
    if (thrown instanceof ScriptException && thrown.typeName === 'ArgumentException') return false;
    throw thrown;
  }
}

function failNoFolder({ written }: Place, folder: string): never {
  const hint = `Call \`Directory.CreateDirectory\` first, or make the folder ${folder}.`;
  return fail('DirectoryNotFoundException', `Could not find a part of the path '${shownPathOf(written)}'.`, hint);
}

export function failTaken({ written }: Place): never {
  return fail('IOException', `The file '${shownPathOf(written)}' already exists.`);
}

export function requireParent(place: Place): Place {
  const parent = { ...place, path: dirname(place.path), depth: place.depth - 1 };
  return isDirectory(parent) ? place : failNoFolder(place, parent.path);
}

export function existingFolder(written: string, use: Use): Place {
  const place = placeOf(written, use);
  return isDirectory(place) ? place : failNoFolder(place, place.path);
}

/** Where a file is, or can be made. */
export function filePlace(written: string, use: Use): Place {
  const place = placeOf(written, use);
  if (!isDirectory(place)) return requireParent(place);
  const message = `Access to the path '${shownPathOf(written)}' is denied.`;
  return fail('UnauthorizedAccessException', message, 'It is a folder.');
}

export function requireFile(place: Place): Place {
  if (isFile(place)) return place;
  const shown = shownPathOf(place.written);
  const hint = `Ask \`File.Exists\` first, or put the file at ${place.path}.`;
  throw Object.assign(new ScriptException('FileNotFoundException', `Could not find file '${shown}'.`), {
    hint,
    details: { FileName: shown },
  });
}

export const existingFile = (written: string, use: Use): Place => requireFile(filePlace(written, use));
