// How this copy of TAScript came to be on the computer, and what follows from that.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, sep } from 'node:path';
import { isOutside } from './is-outside.js';
import { inPackage } from './package-folder.js';

const EDITION_NAME = 'edition.json';
const COMMAND_FILE = process.platform === 'win32' ? 'tas.cmd' : 'tas';

export interface Installation {
  /** `packaged` came with its own Node, `clone` has the source, and `other` was installed by npm. */
  readonly kind: 'packaged' | 'clone' | 'other';
  /** Holds package.json. */
  readonly folder: string;
  /** Baked in by whoever built the package. */
  readonly twitchClientId?: string;
}

function bakedClientId(editionPath: string): string | undefined {
  try {
    const { twitchClientId } = JSON.parse(readFileSync(editionPath, 'utf8').trim()) as Record<string, unknown>;
    return typeof twitchClientId === 'string' && twitchClientId !== '' ? twitchClientId : undefined;
  } catch {
    // The user is then asked for an id, as in any other copy.
    return undefined;
  }
}

export function installationIn(folder: string): Installation {
  const editionPath = join(folder, EDITION_NAME);
  if (existsSync(editionPath)) return { kind: 'packaged', folder, twitchClientId: bakedClientId(editionPath) };
  return { kind: existsSync(join(folder, 'tools', 'prepare.js')) ? 'clone' : 'other', folder };
}

let own: Installation | undefined;

export const installation = (): Installation => (own ??= installationIn(inPackage()));

/** Where the user is typing. */
export interface Shell {
  readonly folder: string;
  readonly searchPath: string;
}

function isWithin(folder: string, path: string): boolean {
  return existsSync(path) && !isOutside(realpathSync(folder), realpathSync(path));
}

/** Whether a plain `tas` leads into the folder. What npm adds to the path is gone once its command ends. */
function isOnPath(folder: string, { searchPath }: Shell): boolean {
  const entries = searchPath.split(delimiter).filter((entry) => entry !== '' && !/node_modules.\.bin/.test(entry));
  const entry = entries.find((one) => existsSync(join(one, COMMAND_FILE)));
  // On Windows, npm writes a small program in place of a link.
  const leads = entry === undefined ? [] : [join(entry, COMMAND_FILE), join(entry, 'node_modules', 'tascript')];
  return leads.some((lead) => isWithin(folder, lead));
}

/** PowerShell takes a command that starts with a quote for text, so only the names that need quotes get them. */
function typeable(path: string): string {
  return path
    .split(sep)
    .map((name) => (/[^\p{L}\p{N}_.:~-]/u.test(name) ? `"${name}"` : name))
    .join(sep);
}

/** What stands for `tas` at the start of a command. */
export function programName({ kind, folder }: Installation, shell: Shell): string {
  if (kind === 'packaged') {
    return isOnPath(dirname(folder), shell) ? 'tas' : typeable(join(dirname(folder), COMMAND_FILE));
  }
  if (isOnPath(folder, shell)) return 'tas';
  // Anywhere else, npx would fetch somebody else's package of that name.
  if (kind === 'clone') return isWithin(folder, shell.folder) ? 'npx tas' : 'tas';
  const inProject = join(dirname(folder), '.bin', COMMAND_FILE);
  return existsSync(inProject) ? typeable(inProject) : 'tas';
}

/** The commands that work on a bot's folder, and have not been told which. */
const NEEDS_FOLDER = /^(?:check|data|login|simulate|test)\b(?!.* --(?:scripts|data)\b)/;

let ownName: string | undefined;
let folderFlag = '';

/** For a bot whose scripts folder the other commands would not find by themselves. */
export function nameInCommands(scriptsFolder: string): void {
  folderFlag = ` --scripts ${typeable(scriptsFolder)}`;
}

/** A command as this user can type it. Every message names commands through this: `tasCommand('login --bot')`. */
export function tasCommand(words: string): string {
  ownName ??= programName(installation(), { folder: process.cwd(), searchPath: process.env.PATH ?? '' });
  return `${ownName} ${words}${NEEDS_FOLDER.test(words) ? folderFlag : ''}`;
}

/** A sentence on what to do when a file of the program itself is missing. */
export function howToRepair(): string {
  return installation().kind === 'clone' ? 'Run `npm run build`.' : 'Install TAScript again. Your own files stay.';
}
