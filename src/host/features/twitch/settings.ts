import { defineSettings, optionalText } from '../../base/settings/setting.js';

const ADDRESS_START = /^(?:https?:\/\/)?(?:\w+\.)?twitch\.tv\/(?:(?:popout|moderator|u)\/)*/i;
const LOGIN = /^\w{1,25}$/;

/** The login that `name`, `#Name`, `@Name` or a twitch.tv address stands for. */
export function channelName(written: string): string | undefined {
  const text = written.trim();
  const name = ADDRESS_START.test(text) ? text.replace(ADDRESS_START, '').split(/[/?#]/)[0] : text.replace(/^[#@]/, '');
  return LOGIN.test(name) ? name.toLowerCase() : undefined;
}

const asClientId = (text: string): string | undefined => (/^[a-z\d]+$/i.test(text.trim()) ? text.trim() : undefined);

/** As it is pasted for a login. Undefined if it cannot be one. */
export const readClientId = (typed: string): string | undefined => asClientId(typed.trim().replace(/^["']|["']$/g, ''));

export const TWITCH_SETTINGS = defineSettings('twitch', 'Connections', {
  channel: {
    label: 'Twitch channel',
    doc: 'The channel to join, by its name or its twitch.tv address. Without one, the bot joins that of your login.',
    ...optionalText("a Twitch channel's name or address, in quotes", channelName),
  },
  clientId: {
    label: 'Twitch Client ID',
    doc: 'The Client ID of the Twitch application that your next login goes through.',
    ...optionalText("a Twitch application's Client ID, which is letters and digits, in quotes", asClientId),
  },
});
