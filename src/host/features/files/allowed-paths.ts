import { lstatSync, type Stats } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { fail, failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { CURRENT_FOLDER } from '../../../stdlib/io/path-type.js';
import { rootOf } from '../../../stdlib/io/path.js';
import { foldName, realPathOf } from '../../base/files/file-system.js';
import { placeInStudio, SETTINGS_NAME } from '../../base/settings/read-settings.js';
import { asPath, defineSettings, optionalText } from '../../base/settings/setting.js';
import { noLongerThan } from '../../core/members/arguments.js';
import { currentRun, type Run } from '../../core/runs/run.js';
import { projectFolderOf, type Surroundings } from '../../core/runs/surroundings.js';
import { ALLOWED_PROGRAMS, programPathOf } from '../programs/settings.js';
import { findMapping, mappingLineFor, partsAfter, PATH_MAP, stepsOf } from './path-map.js';

const LONGEST_PATH = 200;
const SETTING = '`folder` under [allow] in tas.toml';
/** Refused on every system, so that a script works the same on all of them. */
const DEVICE = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;
const UNFIT_NAME = /[<>"|?*\p{Cc}\p{Surrogate}]|[. ]$/u;

export const ALLOWED_FOLDER = defineSettings('allow', 'What scripts may reach', {
  folder: {
    label: 'Shared folder',
    doc: 'One folder for the files of all scripts. Without it, each script has one of its own.',
    warning: 'Every script can then read, change and delete all that is in it. Choose one that holds nothing else.',
    ...optionalText("a folder's path in single quotes, like 'C:\\Stream\\labels'", asPath),
  },
  paths: {
    label: 'Folders for full paths',
    doc: 'A folder that stands in for each full path that scripts were written with.',
    warning: 'Every script can then read, change and delete all that is in those folders.',
    ...PATH_MAP,
  },
});

export type Use = 'read' | 'write';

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

function checkParts(written: string, parts: readonly string[]): void {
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
}

interface Route {
  /** The folder that is trusted as it is. */
  readonly base: string;
  /** From there to the folder in which the script's path starts. */
  readonly way: readonly string[];
  readonly parts: readonly string[];
}

function allowedFolder(folder: string, setting: string, surroundings: Surroundings): string {
  const project = realPathOf(projectFolderOf(surroundings));
  const base = realPathOf(resolve(project, folder));
  if (isWithin(project, base)) {
    fail('UnauthorizedAccessException', `${setting} holds the bot itself. Give scripts a folder of their own.`);
  }
  return base;
}

function routeFromHome(parts: readonly string[], { surroundings, owner }: Run): Route {
  const { folder } = ALLOWED_FOLDER.of(surroundings.settings);
  if (folder !== undefined) return { base: allowedFolder(folder, SETTING, surroundings), way: [], parts };
  return { base: realPathOf(projectFolderOf(surroundings)), way: ['files', ...ownFolderOf(owner.name)], parts };
}

function mappingAdvice(written: string, use: Use): string {
  const inFile = `add \`${mappingLineFor(written, use === 'write')}\` under [allow.paths] in tas.toml`;
  return `Give it a folder under ${placeInStudio(ALLOWED_FOLDER, 'paths')}, or ${inFile}`;
}

function routeOf(written: string, use: Use, run: Run): Route {
  if (rootOf(noLongerThan('path', written, LONGEST_PATH)) === '') return routeFromHome(stepsOf(written), run);
  const mapped = findMapping(written, ALLOWED_FOLDER.of(run.surroundings.settings).paths);
  if (mapped) {
    const setting = `'${mapped.prefix}' under [allow.paths] in tas.toml`;
    return { base: allowedFolder(mapped.folder, setting, run.surroundings), way: [], parts: mapped.parts };
  }
  const parts = partsAfter(CURRENT_FOLDER, written);
  return parts ? routeFromHome(parts, run) : refuse(written, `it is a full path. ${mappingAdvice(written, use)}`);
}

/**
 * `commands/quote.tas` has `commands/quote`, and so has its binding `commands/quote.tas (!q)`. The `.cs` scripts of one
 * kind were written to share a folder, so `actions/quote.cs` has `actions`.
 */
export function ownFolderOf(scriptName: string): string[] {
  const parts = scriptName.replace(/(?:\.tas|[\\/].*\.cs)(?: \(.*\))?$/is, '').split(/[\\/]/);
  return parts.map((part) => part.replace(/:|[. ]$|^$/g, '_'));
}

function isSecret(path: string, surroundings: Surroundings): boolean {
  const project = projectFolderOf(surroundings);
  const database = surroundings.originalDatabase ?? surroundings.store.transactions.path;
  const dataFolders = [join(project, 'data'), ...(database === ':memory:' ? [] : [dirname(database)])];
  // The settings can be a link to a file of any name.
  const places = [join(project, SETTINGS_NAME), ...dataFolders];
  return foldName(basename(path)) === SETTINGS_NAME || places.some((place) => isWithin(path, realPathOf(place)));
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

/** What a script has named, and may use. */
export interface Place {
  readonly written: string;
  /** The real path, which no script may see. */
  readonly path: string;
  /** How far it is below a folder that scripts are given, which counts as there even if it is not. */
  readonly depth: number;
}

/** Throws unless the running script may use the path in this way. */
export function locate(written: string, use: Use): Place {
  // The disk is slow, so each call looks at the time.
  meter.refuel();
  const run = currentRun();
  const { base, way, parts } = routeOf(written, use, run);
  checkParts(written, parts);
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
  return { written, path, depth: parts.length };
}
