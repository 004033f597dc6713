import type { KnownSetting } from '../base/settings/read-settings.js';
import type { Settings } from '../core/runs/limits.js';

/** The settings that a command line gives, each by the name of its flag. They outrank tas.toml. */
export interface SettingFlags {
  readonly port?: number;
  /** A login, in lower case. */
  readonly channel?: string;
}

const SECTIONS: Readonly<Record<keyof SettingFlags, string>> = { port: 'server', channel: 'twitch' };

/** What the command line says in place of a setting, if anything. */
export function flagValueOf(flags: SettingFlags, { section, field }: KnownSetting): string | number | undefined {
  const flag = field as keyof SettingFlags;
  return SECTIONS[flag] === section ? flags[flag] : undefined;
}

export function withFlags(saved: Settings, flags: SettingFlags): Settings {
  return Object.entries(SECTIONS).reduce((settings, [flag, section]) => {
    const value = flags[flag as keyof SettingFlags];
    return value === undefined ? settings : { ...settings, [section]: { ...settings[section], [flag]: value } };
  }, saved);
}
