// Changes to single settings, as edits to the text of tas.toml.
import { isDeepStrictEqual } from 'node:util';
import {
  isTable,
  knownIn,
  type KnownSetting,
  parseToml,
  SETTINGS_NAME,
  type Table,
} from '../base/settings/read-settings.js';
import type { SettingGroup, Topic } from '../base/settings/setting.js';
import { UserError } from '../base/user-error.js';
import { type KeyPath, type TomlValue, withoutValue, withValue } from '../core/parameters/toml-layout.js';
import { RUN_LIMITS } from '../core/runs/limits.js';
import { SPEECH_SETTINGS } from '../features/speech/settings.js';
import { TWITCH_SETTINGS } from '../features/twitch/settings.js';
import { SETTING_GROUPS } from './features.js';

export type WrittenValue = TomlValue | Readonly<Record<string, TomlValue>>;

export interface SettingChange {
  readonly section: string;
  /** As the file spells it. */
  readonly name: string;
  /** As the file would hold it. Without one, or with an empty text, list or table, the setting is removed. */
  readonly value?: WrittenValue;
}

const LEADING_GROUPS: readonly SettingGroup[] = [TWITCH_SETTINGS, SPEECH_SETTINGS, RUN_LIMITS];

export const KNOWN_SETTINGS = SETTING_GROUPS.flatMap(knownIn);

/** In the order of the form and the manual, where what most streamers need comes first. */
export function settingsUnder(topic: Topic): KnownSetting[] {
  const groups = SETTING_GROUPS.filter((group) => group.topic === topic);
  const isLeading = (group: SettingGroup): boolean => LEADING_GROUPS.includes(group);
  return [...groups.filter(isLeading), ...groups.filter((group) => !isLeading(group))].flatMap(knownIn);
}

function knownSetting({ section, name }: SettingChange): KnownSetting {
  const known = KNOWN_SETTINGS.find((one) => one.section === section && one.name === name);
  if (!known) throw new UserError(`There is no setting \`${name}\` under [${section}].`);
  return known;
}

export function writtenValueOf(written: Table, { section, name }: SettingChange): unknown {
  const table = written[section];
  return isTable(table) ? table[name] : undefined;
}

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0);

/** In a form, nobody types quotes or brackets. */
export function wordedForForm(words: string): string {
  return words.replace(/,? in (?:single )?quotes/, '').replace(/\[(["'].*["'])\]/, '$1');
}

function refuseIfWrong({ rule }: KnownSetting, value: WrittenValue): void {
  if (rule.read(value) !== undefined) return;
  const item: unknown = rule.kind === 'list' && Array.isArray(value) && value.find((one) => !rule.read([one]));
  const culprit = item ? `"${item}" does not fit. ` : '';
  throw new UserError(`${culprit}${rule.label} must be ${wordedForForm(rule.wanted)}.`);
}

/** Entry by entry, so that those which stay keep their lines. */
export function withTable(text: string, path: KeyPath, before: unknown, table: Table): string {
  const old = isTable(before) ? before : {};
  const dropped = Object.keys(old).filter((key) => !Object.hasOwn(table, key));
  let changed = isTable(before) ? text : withoutValue(text, path);
  for (const [key, value] of Object.entries(table)) {
    if (!isDeepStrictEqual(value, old[key])) changed = withValue(changed, [...path, key], value as TomlValue);
  }
  return dropped.reduce((rest, key) => withoutValue(rest, [...path, key]), changed);
}

function withChange(text: string, change: SettingChange): string {
  const { section, name, value } = change;
  const known = knownSetting(change);
  const path = [section, name];
  const before = writtenValueOf(parseToml(text, SETTINGS_NAME), change);
  if (value === undefined || isBlank(value)) return before === '' ? text : withoutValue(text, path);
  refuseIfWrong(known, value);
  if (isDeepStrictEqual(value, before)) return text;
  return isTable(value) ? withTable(text, path, before, value) : withValue(text, path, value as TomlValue);
}

/** Lists count as the same in any order. */
function comparable(value: unknown): unknown {
  if (Array.isArray(value)) return new Set(value);
  return isTable(value) ? new Map(Object.entries(value).map(([key, one]) => [key, comparable(one)])) : value;
}

function isWritten(text: string, change: SettingChange): boolean {
  try {
    const found = writtenValueOf(parseToml(text, SETTINGS_NAME), change);
    return isBlank(change.value) ? isBlank(found) : isDeepStrictEqual(comparable(found), comparable(change.value));
  } catch {
    return false;
  }
}

/** Each edit is read back before it is trusted. A `UserError` says which value is wrong. */
export function withChanges(original: string, changes: readonly SettingChange[]): string {
  return changes.reduce((text, change) => {
    const changed = withChange(text, change);
    if (isWritten(changed, change)) return changed;
    throw new UserError(`This value cannot be written to ${SETTINGS_NAME}. Set \`${change.name}\` there by hand.`);
  }, original);
}
