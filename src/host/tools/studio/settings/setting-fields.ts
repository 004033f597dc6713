// The settings as the page's form needs them.
import type { KnownSetting } from '../../../base/settings/read-settings.js';
import { type FieldKind, type Topic, TOPICS } from '../../../base/settings/setting.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import type { LiveSettings } from '../../../bot/live-settings.js';
import { isBlank, settingsUnder, type WrittenValue, writtenValueOf } from '../../../bot/setting-changes.js';
import { flagValueOf } from '../../../bot/setting-flags.js';
import { bindingEntriesIn, type BindingEntry } from './binding-entries.js';
import { iconEntriesOf, type IconEntry } from './icon-entries.js';

export interface SettingField {
  readonly section: string;
  readonly name: string;
  readonly label: string;
  readonly doc: string;
  readonly warning?: string;
  readonly kind: FieldKind;
  readonly isSet: boolean;
  /** As the file has it. A password's is never given. */
  readonly value?: WrittenValue;
  /** What holds while it is not set, unless that is a list or nothing. */
  readonly usual?: boolean | number | string;
  /** The flag that outranks it, as it was typed. */
  readonly flag?: string;
}

export interface SettingsForm {
  readonly topics: readonly { readonly topic: Topic; readonly fields: readonly SettingField[] }[];
  readonly icons: readonly IconEntry[];
  readonly bindings: readonly BindingEntry[];
  /** Why the file is not in force. The fields then have the last good values. */
  readonly mistake?: string;
}

function fieldOf(known: KnownSetting, { written, flags }: LiveSettings): SettingField {
  const { section, name } = known;
  const { label, doc, warning, kind, usual } = known.rule;
  const found = writtenValueOf(written, known);
  const isSet = !isBlank(found);
  const flagValue = flagValueOf(flags, known);
  // JSON has no room for it.
  const value = found === Infinity ? 'inf' : (found as WrittenValue);
  return {
    ...{ section, name, label, doc, warning, kind, isSet },
    value: isSet && kind !== 'password' ? value : undefined,
    usual: typeof usual === 'object' ? undefined : (usual as SettingField['usual']),
    flag: flagValue === undefined ? undefined : `--${name} ${flagValue}`,
  };
}

export function formOf(live: LiveBot): SettingsForm {
  const { settings } = live;
  const topics = TOPICS.map((topic) => {
    return { topic, fields: settingsUnder(topic).map((known) => fieldOf(known, settings)) };
  });
  return {
    topics,
    icons: iconEntriesOf(live),
    bindings: bindingEntriesIn(settings.written),
    mistake: settings.mistake,
  };
}
