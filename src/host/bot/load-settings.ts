import { join } from 'node:path';
import { readSettings } from '../base/settings/read-settings.js';
import { scriptSectionLike } from '../core/parameters/sections.js';
import type { Settings } from '../core/runs/limits.js';
import { KINDS, SETTING_GROUPS } from './features.js';

/** Reads `tas.toml` beside the scripts folder, if there is one. A `UserError` names every mistake in it. */
export function loadSettings(scriptsFolder: string): Settings {
  const isAboutScripts = (section: string): boolean =>
    scriptSectionLike(section) !== undefined ||
    KINDS.some(({ folder, hasSections }) => hasSections && folder === section);
  return readSettings(join(scriptsFolder, '..'), SETTING_GROUPS, isAboutScripts) as Settings;
}
