import { copyFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import { tryFiles } from '../../../base/files/file-system.js';
import { renamePatiently } from '../../../base/files/rename-patiently.js';
import {
  BadSettings,
  findSettingsFile,
  type MisnamedSettings,
  parseToml,
  readToml,
  SETTINGS_NAME,
} from '../../../base/settings/read-settings.js';
import { writeSettingsText } from '../../../base/settings/write-settings.js';
import { UserError } from '../../../base/user-error.js';
import { DEFAULT_SETTINGS } from '../../../bot/features.js';
import { settingsIn } from '../../../bot/load-settings.js';
import { withChanges } from '../../../bot/setting-changes.js';
import type { Settings } from '../../../core/runs/limits.js';
import { LOOPBACK } from '../../../core/server/api/origins.js';
import type { PortUnusable } from '../../../core/server/server.js';
import { SERVER_SETTINGS } from '../../../core/server/settings.js';
import { stampOf } from '../../../core/store/data-folder.js';
import { SAVE_SETTINGS } from '../state/failed-start.js';
import { MaskedText } from './masked-text.js';
import type { Mend, Patient, Trouble } from './trouble.js';
import { commentedOut, wrongLinesIn } from './wrong-lines.js';

const NEIGHBOURS_TRIED = 20;
const KEEPS_A_COPY = 'A copy of the file as it is now stays beside it.';

const settingsOf = (text: string): Settings => settingsIn(parseToml(text, SETTINGS_NAME), SETTINGS_NAME);

/** Turns `PATH:8:11: ` into `Line 8: `, since the page shows the file. */
function withoutPath(message: string, path: string): string {
  return message
    .replaceAll(`${path}: `, '')
    .replace(`${path}:`, 'Line ')
    .replace(/^(Line \d+):\d+/, '$1');
}

function requireSound(text: string): void {
  try {
    settingsOf(text);
  } catch (thrown) {
    throw thrown instanceof BadSettings ? new UserError(withoutPath(thrown.message, thrown.path)) : thrown;
  }
}

function settingsTextIn(folder: string): string {
  const path = findSettingsFile(folder);
  return path ? readToml(path) : '';
}

/** The port that the settings name, as far as they can be read. */
export function usualPortOf(scriptsFolder: string): number {
  try {
    const text = settingsTextIn(join(scriptsFolder, '..'));
    return SERVER_SETTINGS.of(settingsOf(commentedOut(text, wrongLinesIn(text)))).port;
  } catch {
    return SERVER_SETTINGS.of(DEFAULT_SETTINGS).port;
  }
}

export function badSettings({ path, message }: BadSettings): Trouble {
  const original = readToml(path);
  const [masked, wrongLines] = [new MaskedText(original), wrongLinesIn(original)];

  function save(text: string): void {
    if (readToml(path) !== original) {
      throw new UserError(`${SETTINGS_NAME} has changed since this page read it. Press "Try again" first.`);
    }
    requireSound(text);
    const copy = `${path}.${stampOf(Date.now())}.bak`;
    tryFiles(`Cannot write ${copy}`, () => copyFileSync(path, copy));
    writeSettingsText(dirname(path), text);
  }

  const switchOff: Mend = {
    id: 'commentOut',
    label: wrongLines.length === 1 ? `Switch off line ${wrongLines[0]}` : `Switch off ${wrongLines.length} lines`,
    doc: `Puts a # before what is marked, so that the usual value holds there. ${KEEPS_A_COPY}`,
    apply: () => save(commentedOut(original, wrongLines)),
  };
  const edit: Mend = {
    id: SAVE_SETTINGS,
    label: 'Save and start',
    doc: `What shows as (hidden) stays as it is, unless you type over it. ${KEEPS_A_COPY}`,
    apply: ({ text = masked.text }) => save(masked.unmask(text)),
  };
  return {
    title: 'There is a mistake in your settings',
    reason: withoutPath(message, path),
    mends: wrongLines.length > 0 ? [switchOff, edit] : [edit],
    settings: { text: masked.text, wrongLines },
  };
}

export function misnamedSettings({ path }: MisnamedSettings): Trouble {
  const rename: Mend = {
    id: 'rename',
    label: `Rename it to ${SETTINGS_NAME}`,
    doc: 'What it holds stays as it is.',
    apply: () => tryFiles(`Cannot rename ${path}`, () => renamePatiently(path, join(dirname(path), SETTINGS_NAME))),
  };
  return {
    title: 'The settings file has the wrong name',
    reason: `It is called \`${path}\`. Notepad adds the \`.txt\`, and Windows may be hiding it.`,
    mends: [rename],
  };
}

/** Gives the port if it is free. For 0, it gives any that is. */
function tryPort(port: number): Promise<number | undefined> {
  return new Promise((resolve) => {
    const server = createServer().on('error', () => resolve(undefined));
    server.listen(port, LOOPBACK, () => {
      const taken = (server.address() as AddressInfo).port;
      server.close(() => resolve(taken));
    });
  });
}

/** A neighbour if possible: the ports that the system hands out by itself may be taken tomorrow. */
async function freePortNear(port: number): Promise<number | undefined> {
  for (let next = port + 1; next <= Math.min(port + NEIGHBOURS_TRIED, 65_535); next++) {
    if (await tryPort(next)) return next;
  }
  return tryPort(0);
}

function otherPort(port: number, { scriptsFolder, hasPortFlag, usePort }: Patient): Mend {
  const folder = join(scriptsFolder, '..');
  const howLong = hasPortFlag ? 'It holds until the bot is stopped.' : 'It is saved in your settings.';
  return {
    id: 'otherPort',
    label: `Use port ${port}`,
    doc: `${howLong} An overlay that OBS has as a local file follows by itself. Any address that you typed into OBS or a button box needs the new number.`,
    apply() {
      const change = { section: SERVER_SETTINGS.section, name: 'port', value: port };
      if (!hasPortFlag) writeSettingsText(folder, withChanges(settingsTextIn(folder), [change]));
      usePort(port);
    },
  };
}

export async function portUnusable({ port, isTaken }: PortUnusable, patient: Patient): Promise<Trouble> {
  const free = await freePortNear(port);
  const cause = isTaken
    ? 'Another program is using it, perhaps a TAScript that runs from another folder. Close that and try again, or take another port.'
    : 'The system does not let the bot use it.';
  return {
    title: `Port ${port} ${isTaken ? 'is taken' : 'cannot be used'}`,
    reason: `The port is the number in the addresses of the studio and the overlay. ${cause}`,
    mends: free === undefined ? [] : [otherPort(free, patient)],
  };
}
