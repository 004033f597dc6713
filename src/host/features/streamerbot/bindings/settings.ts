import { foldName } from '../../../base/files/file-system.js';
import { isTable } from '../../../base/settings/read-settings.js';
import { defineSettings, type Rule, textList, wholeNumber } from '../../../base/settings/setting.js';

type Lists = ReadonlyMap<string, readonly string[]>;

/** By folded name. */
function namedLists(wanted: string): Rule<Lists> {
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
  return { kind: 'lists', wanted, usual: new Map(), read };
}

function originOf(written: string): string | undefined {
  if (written === 'null') return written;
  return /^https?:\/\/[^*]+$/i.test(written) && URL.canParse(written) ? new URL(written).origin : undefined;
}

export const STREAMERBOT_SETTINGS = defineSettings('streamerbot', 'Streamer.bot', {
  groups: {
    label: 'Groups of viewers',
    doc: 'The logins in each group that actions ask about.',
    ...namedLists('lists of logins by group, like { Bots = ["nightbot"] }'),
  },
  rewardGroups: {
    label: 'Groups of rewards',
    doc: 'The channel point rewards in each group that actions switch.',
    ...namedLists('lists of rewards by group, like { Sounds = ["Air horn"] }'),
  },
  websocketPort: {
    label: 'Port for overlay pages',
    doc: 'Where pages that were made for Streamer.bot hear what actions broadcast.',
    ...wholeNumber(8080, 1, 65_535),
  },
  websocketOrigins: {
    label: 'Sites of overlay pages',
    doc: 'The web sites whose pages may hear those broadcasts too.',
    ...textList('a list of sites without wildcards, like ["https://example.com"]', originOf),
  },
});
