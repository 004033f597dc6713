import { join } from 'node:path';
import {
  findSettingsFile,
  parseToml,
  readSettings,
  readToml,
  SETTINGS_NAME,
  type Table,
} from '../base/settings/read-settings.js';
import { scriptSectionLike } from '../core/parameters/sections.js';
import type { Settings } from '../core/runs/limits.js';
import { KINDS, SETTING_GROUPS } from './features.js';

function isAboutScripts(section: string): boolean {
  const isOfKind = KINDS.some(({ folder, hasSections }) => hasSections && folder === section);
  return isOfKind || scriptSectionLike(section) !== undefined;
}

/** A `UserError` names every mistake, as one in the file at `path`. */
export function settingsIn(written: Table, path: string): Settings {
  return readSettings(written, path, SETTING_GROUPS, isAboutScripts) as Settings;
}

/** Reads `tas.toml` beside the scripts folder, if there is one. A `UserError` names every mistake in it. */
export function loadSettings(scriptsFolder: string): Settings {
  const path = findSettingsFile(join(scriptsFolder, '..'));
  return settingsIn(path ? parseToml(readToml(path), path) : {}, path ?? SETTINGS_NAME);
}
