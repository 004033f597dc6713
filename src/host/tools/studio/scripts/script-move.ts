// What renaming, deleting and bringing back a script have in common.
import { dirname } from 'node:path';
import { findEntry } from '../../../base/files/file-system.js';
import { newestOf } from '../../../base/files/held-files.js';
import { UserError } from '../../../base/user-error.js';
import { KINDS } from '../../../bot/features.js';
import { scanFolder, type ScriptFile } from '../../../core/folder/scan-folder.js';
import type { ScriptKind } from '../../../core/folder/script-kind.js';
import { ScriptSections } from '../../../core/parameters/script-sections.js';
import { canvasScripts } from '../../../features/canvas/icons/draw-function.js';
import { ICON_SETTINGS } from '../../../features/canvas/icons/icon-settings.js';
import { entryAt } from '../state/file-names.js';
import type { Studio } from '../state/studio.js';

/** The script itself, among the parts that can be switched off. */
export const WHOLE = '';

export const loadedFiles = ({ files }: Studio): readonly ScriptFile[] => scanFolder(files.folder, KINDS).scripts;

/** Undefined for a test, and for a file that nothing runs. Those have no switch and no settings. */
export const loadedFile = (name: string, studio: Studio): ScriptFile | undefined =>
  loadedFiles(studio).find((file) => file.name === name);

/** The path of a file that is there, and can be moved. */
export function movablePath(name: string, { files }: Studio): string {
  const path = files.placeOf(name);
  const isListed = findEntry(dirname(path), name.slice(name.lastIndexOf('/') + 1)) === path;
  if (!isListed || !entryAt(path)?.isFile()) throw new UserError(`There is no script ${name}.`);
  if (newestOf(path) !== path) throw new UserError(`Another program is holding ${name}. Close it there first.`);
  return path;
}

export function sectionsOf(name: string, kind: ScriptKind, { live }: Studio): ScriptSections {
  return new ScriptSections(live.bot.loader.settings.readSound(), name, kind);
}

/**
 * Has both bots load the folder after a move. A file that was passed over as a copy of the one that has gone would now
 * run, though nobody asked for that, so it is switched off first.
 */
export function reloadAfterMoving(before: readonly ScriptFile[], moved: readonly string[], studio: Studio): void {
  const known = new Set([...before.map(({ name }) => name), ...moved]);
  try {
    for (const { name } of loadedFiles(studio)) {
      if (!known.has(name)) studio.live.bot.loader.disabled.setParts(name, [WHOLE]);
    }
  } finally {
    studio.reloadAfterWriting(moved[0]);
  }
}

/** The sections of tas.toml that have a canvas script as a layer, in words. Empty if there are none. */
export function iconsDrawnBy({ kind, stem }: ScriptFile, { live }: Studio): string {
  const icons = kind === canvasScripts ? ICON_SETTINGS.of(live.bot.surroundings.settings) : [];
  const drawn = icons.filter(({ layers }) => layers.includes(stem));
  return drawn.map(({ name }) => `\`[icons.${name}]\``).join(', ');
}
