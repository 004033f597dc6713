// The `[icons.NAME]` sections, for a form.
import { foldName } from '../../../base/files/file-system.js';
import { isTable, parseToml, SETTINGS_NAME, type Table } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import { isBlank, withTable, wordedForForm } from '../../../bot/setting-changes.js';
import { withoutValue } from '../../../core/parameters/toml-layout.js';
import type { Settings } from '../../../core/runs/limits.js';
import { ICON_SETTINGS } from '../../../features/canvas/icons/icon-settings.js';

/** As the file has it. What is empty is not set. */
export interface IconEntry {
  readonly name: string;
  readonly size: string;
  readonly layers: readonly string[];
  readonly file: string;
}

/** With its name as the file spells it. */
function sectionOf(written: Table, name: string): [string, Table] {
  const sections = Object.entries(isTable(written.icons) ? written.icons : {}) as [string, Table][];
  return sections.find(([key]) => foldName(key) === foldName(name)) ?? [name, {}];
}

/** One for each icon, with a section or without. */
export function iconEntriesOf({ bot, settings }: LiveBot): IconEntry[] {
  return bot.icons.names.map((name) => {
    const { size = '', layers, file = '' } = sectionOf(settings.written, name)[1] as Partial<IconEntry>;
    return { name, size, layers: layers || [], file };
  });
}

/** An icon with nothing set has no section. */
export function withIcon(text: string, { name, ...values }: IconEntry, inForce: Settings): string {
  const [key, before] = sectionOf(parseToml(text, SETTINGS_NAME), name);
  const path = [ICON_SETTINGS.section, key];
  const set = Object.entries(values).filter(([, value]) => !isBlank(value));
  const mistakes: string[] = [];
  ICON_SETTINGS.readList?.({ [key]: Object.fromEntries(set) }, inForce, mistakes);
  if (mistakes.length > 0) throw new UserError(wordedForForm(mistakes[0].replace(` under [icons.${key}]`, '')));
  return set.length === 0 ? withoutValue(text, path) : withTable(text, path, before, Object.fromEntries(set));
}
