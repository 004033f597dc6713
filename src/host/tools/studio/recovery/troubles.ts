// What each kind of failed start means to a streamer.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { statsOf, tryFiles } from '../../../base/files/file-system.js';
import { renamePatiently } from '../../../base/files/rename-patiently.js';
import { BadSettings, MisnamedSettings } from '../../../base/settings/read-settings.js';
import { messageOf, UserError } from '../../../base/user-error.js';
import { writeStarters } from '../../../bot/starters.js';
import { NoScriptsFolder } from '../../../core/folder/require-folder.js';
import { BadToken } from '../../../core/server/api/token.js';
import { PortUnusable } from '../../../core/server/server.js';
import { stampOf } from '../../../core/store/data-folder.js';
import { DamagedData, DataInUse, NewerData, UnwritableData } from '../../../core/store/failures.js';
import { unusableData } from './data-troubles.js';
import { badSettings, misnamedSettings, portUnusable } from './settings-troubles.js';
import type { Mend, Patient, Trouble } from './trouble.js';

const rename = (path: string, newPath: string): void =>
  tryFiles(`Cannot rename ${path}`, () => renamePatiently(path, newPath));

function badToken({ path }: BadToken): Trouble {
  const renew: Mend = {
    id: 'newToken',
    label: 'Make a new token',
    doc: 'The old file stays, under another name. A button box that has the old token will need the new one.',
    apply: () => rename(path, `${path}.${stampOf(Date.now())}.bak`),
  };
  const reason = `\`${path}\` should hold the key to the studio and to your buttons, and holds something else.`;
  return { title: 'The token file is damaged', reason, mends: [renew] };
}

function noScriptsFolder({ path, alike }: NoScriptsFolder): Trouble {
  const title = 'Your scripts folder is missing';
  const missing = `There is no folder \`${resolve(path)}\`.`;
  if (statsOf(path)) return { title, reason: `${missing} A file of that name is in its way: move it.`, mends: [] };
  if (alike) {
    const apply = (): void => rename(alike, path);
    const mend: Mend = { id: 'rename', label: 'Rename it', doc: 'What it holds stays as it is.', apply };
    return { title, reason: `${missing} There is \`${resolve(alike)}\`, with other capitals.`, mends: [mend] };
  }
  const starters: Mend = {
    id: 'writeStarters',
    label: 'Start with the starter scripts',
    doc: 'Your settings and data stay as they are.',
    apply: () => writeStarters(path),
  };
  const empty: Mend = {
    id: 'emptyScripts',
    label: 'Start with no scripts',
    doc: 'Makes an empty folder.',
    apply: () => tryFiles(`Cannot make ${path}`, () => mkdirSync(path, { recursive: true })),
  };
  return { title, reason: `${missing} If you moved it, put it back and try again.`, mends: [starters, empty] };
}

function unwritable({ path, why }: UnwritableData): Trouble {
  const advice = 'Check that it is not read-only, that its disk is there, and that no virus scanner blocks it.';
  const reason = `The bot cannot write to \`${path}\`: ${why}.\n${advice}`;
  return { title: 'Your folder cannot be written to', reason, mends: [] };
}

function inUse({ folder }: DataInUse): Trouble {
  const reason = `Another TAScript window is using \`${folder}\`. Close it, or let it finish, and try again.`;
  return { title: 'Your data is in use', reason, mends: [] };
}

function knownTrouble(thrown: unknown, patient: Patient): Trouble | Promise<Trouble> | undefined {
  if (thrown instanceof DamagedData || thrown instanceof NewerData) return unusableData(thrown, patient);
  if (thrown instanceof BadSettings) return badSettings(thrown);
  if (thrown instanceof MisnamedSettings) return misnamedSettings(thrown);
  if (thrown instanceof PortUnusable) return portUnusable(thrown, patient);
  if (thrown instanceof BadToken) return badToken(thrown);
  if (thrown instanceof NoScriptsFolder) return noScriptsFolder(thrown);
  if (thrown instanceof UnwritableData) return unwritable(thrown);
  return thrown instanceof DataInUse ? inUse(thrown) : undefined;
}

export async function troubleOf(thrown: unknown, patient: Patient): Promise<Trouble> {
  const title = thrown instanceof UserError ? 'Something is in the way' : 'TAScript failed through a fault of its own';
  const plain = { title, reason: messageOf(thrown), mends: [] };
  try {
    return (await knownTrouble(thrown, patient)) ?? plain;
  } catch (second) {
    // Looking for a mend can fail too, as on a disk that is gone.
    return { ...plain, reason: `${plain.reason}\n${messageOf(second)}` };
  }
}
