// What a new name would mean, in words for the streamer.
import { foldName } from '../../../base/files/file-system.js';
import { literalPattern } from '../../../base/literal-pattern.js';
import { SETTINGS_NAME } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import { KINDS } from '../../../bot/features.js';
import { kindOfFolder, roleOf, type ScriptFile, withoutExtension } from '../../../core/folder/scan-folder.js';
import { testScripts } from '../../../core/folder/script-kind.js';
import { canvasScripts } from '../../../features/canvas/icons/draw-function.js';
import { actionScripts } from '../../../features/streamerbot/actions/action-scripts.js';
import { projectTexts } from '../state/project-texts.js';
import type { Studio } from '../state/studio.js';
import { checkRenaming, type Renaming } from './rename-script.js';
import { iconsDrawnBy, sectionsOf } from './script-move.js';

const NEW_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_ -]{0,59}$/u;

export interface RenamePlan {
  readonly newName: string;
  readonly notes: readonly string[];
}

/** A script's name as it was typed, without what people add to it. */
export function stemFrom(typed: string): string {
  const stem = withoutExtension(typed.trim()).replace(/^!/, '');
  if (!NEW_NAME.test(stem)) throw new UserError('Give it a short name of letters and digits, like hello.');
  return stem;
}

function commandNotes({ name, kind, stem }: ScriptFile, newStem: string, studio: Studio): string[] {
  const own = sectionsOf(name, kind, studio).ofKind ?? {};
  const [old, next] = [stem, newStem].map((one) => kind.triggerOf?.(one).key);
  if (!next || ['commands', 'triggers', 'timers'].some((key) => key in own)) return [];
  const isTaken = studio.live.bot.switchboard.commands.includes(next);
  return [
    `Its command changes with it: viewers will type \`${next}\`, and \`${old}\` stops working.`,
    ...(isTaken ? [`Another script answers \`${next}\` already.`] : []),
  ];
}

function iconNotes(file: ScriptFile, newStem: string, studio: Studio): string[] {
  if (file.kind !== canvasScripts) return [];
  const icons = iconsDrawnBy(file, studio);
  return [
    `Its icon will be \`${newStem}\`. Where OBS or a button box shows it, change the name there too.`,
    ...(icons ? [`In tas.toml, ${icons} is not changed, and fails until its \`layers\` have the new name.`] : []),
  ];
}

async function mentionNotes({ name, kind, stem }: ScriptFile, { files }: Studio): Promise<string[]> {
  const [folder, own] = [kind.folder, stem].map(literalPattern);
  const isCalledByName = kind === canvasScripts || kind === actionScripts;
  const spellings = [`${folder}/${own}[".]`, `!${own}[" ]`, ...(isCalledByName ? [`${own}"`] : [])];
  const mention = new RegExp(`"(?:${spellings.join('|')})`, 'i');
  const names: string[] = [];
  for await (const other of projectTexts(files.folder)) {
    if (other.name !== name && other.name !== SETTINGS_NAME && mention.test(other.text)) names.push(other.name);
  }
  return names.length > 0 ? [`The old name stays as it is in the code of ${names.join(', ')}.`] : [];
}

function runningNotes({ name, folder }: Renaming, { live }: Studio): string[] {
  const { state, error } = live.bot.statuses.find((status) => status.name === name) ?? {};
  const isOutdated = state === 'running' && error !== undefined;
  return [
    ...(isOutdated ? ['It has an error, and the older version that runs now will stop.'] : []),
    ...(folder
      ? ['Its folder in `files` is renamed too. Point any OBS source that reads a file there at the new place.']
      : []),
    'It keeps its switch, settings, cooldowns, stored data and unsaved text. Its variables and timers start afresh.',
  ];
}

export async function planRename(name: string, typed: string, studio: Studio): Promise<RenamePlan> {
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  const kind = kindOfFolder(folder.slice(0, -1), KINDS);
  const newName = folder + stemFrom(typed) + (kind?.extension ?? '.tas');
  const renaming = checkRenaming(name, newName, studio);
  const role = roleOf(studio.files.folder, newName, KINDS);
  if (kind && 'hint' in role) throw new UserError(role.hint);

  const { file } = renaming;
  if ('hint' in role || kind === testScripts) return { newName, notes: [] };
  if (!file) return { newName, notes: ['It can run under this name. It stays off stream until you switch it on.'] };
  const { stem } = role;
  const ofName =
    foldName(name) === foldName(newName)
      ? []
      : [...commandNotes(file, stem, studio), ...iconNotes(file, stem, studio), ...(await mentionNotes(file, studio))];
  return { newName, notes: [...ofName, ...runningNotes(renaming, studio)] };
}
