import { defineSettings, textList } from '../../../base/settings/setting.js';
import { scriptKey } from '../../../core/parameters/copies.js';
import type { Settings } from '../../../core/runs/limits.js';

/** What a script gets in place of the streamer's token. */
export const TOKEN_PLACEHOLDER = 'tascript-twitch-token-placeholder';

export const ALLOWED_TOKEN = defineSettings('allow', 'What scripts may reach', {
  /** As `scriptKey` spells them. */
  twitchToken: {
    label: 'Scripts that may use your Twitch login',
    doc: 'The scripts whose own requests to Twitch are sent with your login, each like `actions/clips`.',
    warning: 'Such a script can do on Twitch all that your login allows, such as ban viewers or change your title.',
    ...textList('a list of scripts with their folder, like ["actions/clips"]', (written) =>
      /^[^*]+[\\/][^*]+$/.test(written) ? scriptKey(written) : undefined,
    ),
  },
});

/** A binding, like `actions/clips.cs (!c)`, has the rights of its file. */
export const mayUseToken = (script: string, settings: Settings): boolean =>
  ALLOWED_TOKEN.of(settings).twitchToken.includes(scriptKey(script.replace(/(?<=\.(?:tas|cs)) \(.*\)$/is, '')));
