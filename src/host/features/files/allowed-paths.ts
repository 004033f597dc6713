import { lstatSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fail, failArgument } from '../../../runtime/failures.js';
import { foldName, realPathOf } from '../../base/files/file-system.js';
import { asPath, defineSettings, optionalText } from '../../base/settings/setting.js';
import { noLongerThan } from '../../core/members/arguments.js';
import type { Run } from '../../core/runs/run.js';
import { projectFolderOf, type Surroundings } from '../../core/runs/surroundings.js';
import { ALLOWED_PROGRAMS, programPathOf } from '../programs/settings.js';

const LONGEST_PATH = 200;
const SETTING = '`folder` under [allow] in tas.toml';
/** Refused on every system, so that a script works the same on all of them. */
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
const UNFIT_NAME = /[<>"|?*\p{Cc}\p{Surrogate}]|[. ]$/u;

export const ALLOWED_FOLDER = defineSettings('allow', {
  /** Shared by all scripts. Without it, each has one of its own. */
  folder: optionalText("a folder's path in single quotes, like 'C:\\Stream\\labels'", asPath),
});

function refuse(written: string, reason: string): never {
  return fail(
    'UnauthorizedAccessException',
    `Scripts may not use "${written}": ${reason}. Their folder is set by ${SETTING}.`,
  );
}

function linkStatsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

function isWithin(path: string, folder: string): boolean {
  return foldName(join(path, sep)).startsWith(foldName(join(folder, sep)));
}

function partsOf(written: string): string[] {
  if (/^(?:[\\/]|[a-z]:)/i.test(noLongerThan('path', written, LONGEST_PATH))) refuse(written, 'it is a full path');
  const parts = written.split(/[\\/]/).filter((part) => part !== '' && part !== '.');
  for (const part of parts) {
    if (/^\.\.[. ]*$/.test(part)) refuse(written, '".." leads out of a folder');
    if (part.includes(':') || DEVICE.test(part)) refuse(written, 'on Windows it names a device or a stream');
    if (UNFIT_NAME.test(part)) {
      failArgument(
        'ArgumentException',
        'path',
        `"${part}" is no file name: it has one of <>"|?* or ends in a dot or a space.`,
      );
    }
  }
  return parts;
}

/** The folder that is trusted as it is, and the way from there to the script's own. */
function homeOf({ surroundings, owner }: Run): { readonly base: string; readonly way: readonly string[] } {
  const project = realPathOf(projectFolderOf(surroundings));
  const { folder } = ALLOWED_FOLDER.of(surroundings.settings);
  if (folder === undefined) return { base: project, way: ['files', ...ownFolderOf(owner.name)] };
  const base = realPathOf(resolve(project, folder));
  if (isWithin(project, base)) {
    fail('UnauthorizedAccessException', `${SETTING} holds the bot itself. Give scripts a folder of their own.`);
  }
  return { base, way: [] };
}

/** `commands/quote.tas` has `commands/quote`, and so has its binding `commands/quote.tas (!q)`. */
function ownFolderOf(scriptName: string): string[] {
  const parts = scriptName.replace(/\.tas(?: \(.*\))?$/is, '').split(/[\\/]/);
  return parts.map((part) => part.replace(/:|[. ]$|^$/g, '_'));
}

function isSecret(path: string, surroundings: Surroundings): boolean {
  const database = surroundings.originalDatabase ?? surroundings.store.transactions.path;
  const dataFolders = [
    join(projectFolderOf(surroundings), 'data'),
    ...(database === ':memory:' ? [] : [dirname(database)]),
  ];
  return foldName(basename(path)) === 'tas.toml' || dataFolders.some((folder) => isWithin(path, realPathOf(folder)));
}

function isCode(path: string, surroundings: Surroundings): boolean {
  const scripts = resolve(surroundings.scriptsFolder);
  // Under `tas run`, the script's folder is the whole project.
  const folders = scripts === projectFolderOf(surroundings) ? [] : [scripts];
  const programs = ALLOWED_PROGRAMS.of(surroundings.settings).programs.map((entry) =>
    programPathOf(entry, surroundings),
  );
  return /\.tas$/i.test(path) || [...folders, ...programs].some((place) => isWithin(path, realPathOf(resolve(place))));
}

/** The real path of what a script has named, if the script may use it in this way. */
export function allowedPath(written: string, use: 'read' | 'write', run: Run): string {
  const { base, way } = homeOf(run);
  const parts = partsOf(written);
  if (use === 'write' && parts.length === 0) failArgument('ArgumentException', 'path', 'It names no file.');
  let path = base;
  for (const part of [...way, ...parts]) {
    path = join(path, part);
    const stats = linkStatsOf(path);
    if (!stats || stats.isDirectory()) continue;
    if (!stats.isFile() || stats.nlink > 1) refuse(written, `${relative(base, path)} is a link or a device`);
  }
  path = realPathOf(path);
  if (isSecret(path, run.surroundings)) refuse(written, "the bot's settings and data are closed to them");
  if (use === 'write' && isCode(path, run.surroundings)) refuse(written, 'they cannot change scripts or programs');
  return path;
}
