import { basename, dirname, join } from 'node:path';
import { findEntry, foldName, namesIn, realPathOf, tryFiles } from '../../../base/files/file-system.js';
import { heldPaths } from '../../../base/files/held-files.js';
import { renamePatiently } from '../../../base/files/rename-patiently.js';
import { isOutside } from '../../../base/is-outside.js';
import { UserError } from '../../../base/user-error.js';
import { KINDS } from '../../../bot/features.js';
import { roleOf, type ScriptFile, withoutExtension } from '../../../core/folder/scan-folder.js';
import { moveCooldowns } from '../../../core/handlers/cooldowns.js';
import { projectFolderOf } from '../../../core/runs/surroundings.js';
import { canvasScripts } from '../../../features/canvas/icons/draw-function.js';
import { ownFolderOf } from '../../../features/files/allowed-paths.js';
import { actionScripts } from '../../../features/streamerbot/actions/action-scripts.js';
import { Records } from '../../../features/streamerbot/actions/records.js';
import { entryAt } from '../state/file-names.js';
import type { Studio } from '../state/studio.js';
import { loadedFile, loadedFiles, movablePath, reloadAfterMoving, sectionsOf, WHOLE } from './script-move.js';

/** A script's own folder under files/, and what that is to be called. */
export interface FolderMove {
  readonly from: string;
  readonly to: string;
}

/** A new name that has been checked. */
export interface Renaming {
  readonly name: string;
  readonly newName: string;
  /** Undefined for a test, and for a file that nothing runs. */
  readonly file: ScriptFile | undefined;
  readonly folder: FolderMove | undefined;
}

function folderMoveOf(name: string, newName: string, { live }: Studio): FolderMove | undefined {
  const home = join(projectFolderOf(live.bot.surroundings), 'files');
  const [from, to] = [name, newName].map((one) => join(home, ...ownFolderOf(one)));
  if (from === to || !entryAt(from)) return undefined;
  const taken = findEntry(dirname(to), basename(to));
  if (taken && foldName(taken) !== foldName(from)) {
    const shown = ['files', ...ownFolderOf(newName)].join('/');
    throw new UserError(`Its files cannot follow it, since there is a folder ${shown}. Choose another name.`);
  }
  return { from, to };
}

export function checkRenaming(name: string, newName: string, studio: Studio): Renaming {
  const [path, newPath] = [movablePath(name, studio), studio.files.placeOf(newName)];
  if (dirname(path) !== dirname(newPath)) throw new UserError('A script stays in its folder when it is renamed.');
  const others = namesIn(dirname(path)).filter((entry) => entry !== basename(path));
  if (name === newName) throw new UserError('That is its name now.');
  if (others.some((other) => foldName(other) === foldName(basename(newPath)))) {
    throw new UserError(`There is a script ${newName} already.`);
  }
  const file = loadedFile(name, studio);
  return { name, newName, file, folder: file && folderMoveOf(name, newName, studio) };
}

/** Undefined if tas.toml does not name it. */
function settingsAfter({ name, newName, file }: Renaming, studio: Studio): string | undefined {
  const sections = file && sectionsOf(name, file.kind, studio);
  if (!file || !sections || sections.isEmpty) return undefined;
  if (foldName(name) !== foldName(newName) && !sectionsOf(newName, file.kind, studio).isEmpty) {
    throw new UserError(`tas.toml has settings for ${withoutExtension(newName)} already. Choose another name.`);
  }
  return sections.renamedTo(newName);
}

/** Makes all the moves and then calls `finish`, or else makes none. */
function moveAll([move, ...rest]: readonly FolderMove[], finish: () => void): void {
  if (!move) return finish();
  const isHeld = heldPaths().some((path) => !isOutside(realPathOf(move.from), realPathOf(path)));
  if (isHeld) throw new UserError(`Another program is holding a file in ${move.from}.`);
  tryFiles(`Cannot rename ${move.from}`, () => renamePatiently(move.from, move.to));
  try {
    moveAll(rest, finish);
  } catch (thrown) {
    renamePatiently(move.to, move.from);
    throw thrown;
  }
}

/** It never waits, so no event and no reload meets the script halfway. */
export function renameScript(name: string, newName: string, studio: Studio): void {
  const renaming = checkRenaming(name, newName, studio);
  const { file, folder } = renaming;
  const { loader, surroundings, icons } = studio.live.bot;
  const [before, settings] = [loadedFiles(studio), settingsAfter(renaming, studio)];

  // First, so that a script which is off is off under both names, even after a crash.
  loader.disabled.setParts(newName, file ? loader.disabled.partsOf(name) : [WHOLE]);
  const role = roleOf(studio.files.folder, newName, KINDS);
  if (file?.kind === actionScripts && 'stem' in role) new Records(surroundings).copySwitches(file.stem, role.stem);
  const icon = file?.kind === canvasScripts ? icons.find(file.stem) : undefined;

  const own = { from: studio.files.placeOf(name), to: studio.files.placeOf(newName) };
  moveAll(folder ? [folder, own] : [own], () => settings !== undefined && loader.settings.rewrite(settings));
  try {
    if (file && foldName(name) !== foldName(newName)) {
      loader.disabled.setParts(name, []);
      moveCooldowns(surroundings.store, name, newName);
    }
  } finally {
    reloadAfterMoving(before, [name, newName], studio);
  }
  if (icon && 'stem' in role) icons.find(role.stem)?.takeArgsOf(icon);
}
