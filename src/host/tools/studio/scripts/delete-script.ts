import { basename, dirname } from 'node:path';
import { findEntry } from '../../../base/files/file-system.js';
import { literalPattern } from '../../../base/literal-pattern.js';
import { KINDS } from '../../../bot/features.js';
import { kindOfFolder } from '../../../core/folder/scan-folder.js';
import { projectTexts } from '../state/project-texts.js';
import type { Studio } from '../state/studio.js';
import type { TrashItem } from '../state/trash.js';
import {
  iconsDrawnBy,
  loadedFile,
  loadedFiles,
  movablePath,
  reloadAfterMoving,
  sectionsOf,
  WHOLE,
} from './script-move.js';

/** The globals that no other script declares. */
function ownGlobalsOf(name: string, { live }: Studio): string[] {
  const declared = live.bot.scripts.flatMap(({ file, checked }) => {
    return checked.variables.filter(({ sharing }) => sharing === 'global').map((one) => [file.name, one.name]);
  });
  const ofOthers = new Set(declared.filter(([file]) => file !== name).map(([, global]) => global));
  return declared.map(([, global]) => global).filter((global) => !ofOthers.has(global));
}

/** It goes by the text, so that tests and scripts with an error count too. */
async function importWarnings(name: string, studio: Studio): Promise<string[]> {
  const importers = new Map(ownGlobalsOf(name, studio).map((global) => [global, [] as string[]]));
  if (importers.size === 0) return [];
  for await (const { name: other, text } of projectTexts(studio.files.folder)) {
    for (const [global, names] of importers) {
      const imports = new RegExp(`^[^/\\n]*\\bextern\\b[^;]{0,500}?[\\s,]${literalPattern(global)}\\s*[;,=]`, 'm');
      if (other !== name && imports.test(text)) names.push(other);
    }
  }
  return [...importers]
    .filter(([, names]) => names.length > 0)
    .map(([global, names]) => {
      return `It declares the global \`${global}\`. Without it, ${names.join(', ')} will not load once the bot restarts.`;
    });
}

/** What would break, for the streamer to weigh first. */
export async function deletionWarnings(name: string, studio: Studio): Promise<string[]> {
  movablePath(name, studio);
  const file = loadedFile(name, studio);
  if (!file) return [];
  const warnings = await importWarnings(name, studio);
  const sections = sectionsOf(name, file.kind, studio);
  if (!sections.isEmpty && !sections.cutOut()) {
    warnings.push('Its settings in tas.toml have no header of their own, so they stay. Take them out by hand.');
  }
  const icons = iconsDrawnBy(file, studio);
  if (icons) warnings.push(`In tas.toml, ${icons} is drawn with it, and will fail without it.`);
  return warnings;
}

/** Its switch and its part of tas.toml go with it. Gives its id in the trash. */
export async function deleteScript(name: string, unsavedText: string | undefined, studio: Studio): Promise<string> {
  const { trash, live } = studio;
  const { disabled, settings } = live.bot.loader;
  const [path, before] = [movablePath(name, studio), loadedFiles(studio)];
  const file = before.find((one) => one.name === name);
  const sections = file && sectionsOf(name, file.kind, studio);
  const parts = sections?.isEmpty ? undefined : sections?.cutOut();
  const switchedOff = file ? disabled.partsOf(name) : [WHOLE];
  const id = await trash.put(path, { name, script: { switchedOff, sections: parts?.cut ?? '', unsavedText } });
  try {
    if (parts) settings.rewrite(parts.rest);
  } catch (thrown) {
    await trash.takeOut(await trash.find(id), path);
    throw thrown;
  }
  if (file) disabled.setParts(name, []);
  reloadAfterMoving(before, [name], studio);
  return id;
}

/** The file that has its name now, in any letter case. */
export function rivalOf({ name }: TrashItem, { files }: Studio): string | undefined {
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const path = findEntry(dirname(files.placeOf(name)), name.slice(folder.length));
  return path && folder + basename(path);
}

export async function restoreScript(item: TrashItem, studio: Studio): Promise<void> {
  const { name, script: { switchedOff = [WHOLE], sections = '' } = {} } = item;
  const { disabled, settings } = studio.live.bot.loader;
  const kind = kindOfFolder(name.split('/')[0], KINDS);
  const before = loadedFiles(studio);
  // Before the file is there, so that one which was off never runs.
  disabled.setParts(name, switchedOff);
  await studio.trash.takeOut(item, studio.files.placeOf(name), () => {
    if (sections && kind) settings.rewrite(sectionsOf(name, kind, studio).withAdded(sections));
  });
  reloadAfterMoving(before, [name], studio);
}
