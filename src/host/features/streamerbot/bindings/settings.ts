import { foldName } from '../../../base/files/file-system.js';
import { isTable } from '../../../base/settings/read-settings.js';
import { defineSettings, type Setting, textList, wholeNumber } from '../../../base/settings/setting.js';

type Lists = ReadonlyMap<string, readonly string[]>;

/** By folded name. */
function namedLists(wanted: string): Setting<Lists> {
  const list = textList(wanted, (text) => text.trim() || undefined);
  const read = (written: unknown): Lists | undefined => {
    if (!isTable(written)) return undefined;
    const lists = new Map<string, readonly string[]>();
    for (const [name, value] of Object.entries(written)) {
      const items = list.read(value);
      if (!items) return undefined;
      lists.set(foldName(name), items);
    }
    return lists;
  };
  return { wanted, usual: new Map(), read };
}

function originOf(written: string): string | undefined {
  if (written === 'null') return written;
  return /^https?:\/\/[^*]+$/i.test(written) && URL.canParse(written) ? new URL(written).origin : undefined;
}

export const STREAMERBOT_SETTINGS = defineSettings('streamerbot', {
  groups: namedLists('lists of logins by group, like { Bots = ["nightbot"] }'),
  rewardGroups: namedLists('lists of rewards by group, like { Sounds = ["Air horn"] }'),
  websocketPort: wholeNumber(8080, 1, 65_535),
  websocketOrigins: textList('a list of sites without wildcards, like ["https://example.com"]', originOf),
});
