// Gives a folder the starter scripts and a tas.toml. Nothing that is there already is written over.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findEntry, isFolder, statsOf, tryFiles } from '../base/files/file-system.js';
import { replaceFile } from '../base/files/replace-file.js';
import { inPackage } from '../base/package-folder.js';
import { SETTINGS_NAME } from '../base/settings/read-settings.js';
import { DATABASE_NAME } from '../core/store/data-folder.js';
import { STARTER_SETTINGS } from './starter-settings.js';

/** Lies beside the scripts folder until the last starter is written. */
const UNFINISHED_MARK = '.starters-unfinished';

type Tell = (path: string, outcome: 'written' | 'kept') => void;

/** A name in another letter case counts as taken, since the bot would take the two for one. */
function writeNew(folder: string, name: string, content: string | Buffer, tell: Tell): void {
  const existing = findEntry(folder, name);
  if (existing) return tell(existing, 'kept');
  const path = join(folder, name);
  tryFiles(`Cannot write ${path}`, () => mkdirSync(folder, { recursive: true }));
  replaceFile(path, content);
  tell(path, 'written');
}

function copyNew(from: string, to: string, tell: Tell): void {
  for (const name of readdirSync(from).sort()) {
    const source = join(from, name);
    if (isFolder(source)) copyNew(source, findEntry(to, name) ?? join(to, name), tell);
    else writeNew(to, name, readFileSync(source), tell);
  }
}

export function writeStarters(scriptsFolder: string, tell: Tell = () => {}): void {
  copyNew(inPackage('scripts'), scriptsFolder, tell);
  const folder = join(scriptsFolder, '..');
  // A new tas.toml would hide the user's own settings in tas.toml.txt.
  const misnamed = findEntry(folder, `${SETTINGS_NAME}.txt`);
  if (misnamed) tell(misnamed, 'kept');
  else writeNew(folder, SETTINGS_NAME, STARTER_SETTINGS, tell);
}

/** Only a folder in which no bot has run gets them, so a starter that the user deleted stays away. */
export function seedIfNew(scriptsFolder: string, dataFolder: string): void {
  const folder = join(scriptsFolder, '..');
  const mark = join(folder, UNFINISHED_MARK);
  const isNew = !statsOf(scriptsFolder) && !statsOf(join(dataFolder, DATABASE_NAME));
  if (!isNew && !statsOf(mark)) return;
  tryFiles(`Cannot write in ${folder}`, () => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(mark, '');
  });
  writeStarters(scriptsFolder);
  tryFiles(`Cannot delete ${mark}`, () => rmSync(mark, { force: true }));
}
