import { COUNT, TRUTH } from '../../../core/events/fields.js';
import { inRange } from '../../../core/members/arguments.js';
import { asModerator, type Steps } from '../asking/call.js';
import { type Action, defineAction } from '../asking/define-operation.js';
import { NO_MODERATOR } from './people.js';

const SWITCH = { is_on: TRUTH };
const LONGEST_FOLLOW_MINUTES = 90 * 24 * 60;

const turning = (mode: string, isOn: boolean): string => `turn ${mode} ${isOn ? 'on' : 'off'}`;

function* change(settings: object): Steps {
  const refusals = { 403: NO_MODERATOR };
  yield { method: 'PATCH', path: 'chat/settings', query: asModerator, body: () => settings, refusals };
}

/** `key` is Twitch's name for it. */
function plainMode<Key extends string>(
  key: Key,
  { member, mode, doc }: { member: string; mode: string; doc: string },
): Action<`set_${Key}`, typeof SWITCH> {
  return defineAction(`set_${key}` as const, {
    signature: `Task ${member}(bool isOn)`,
    doc,
    ability: 'chat modes',
    fields: SWITCH,
    take: (is_on: boolean) => ({ is_on }),
    words: ({ is_on }) => turning(mode, is_on),
    steps: ({ is_on }) => change({ [key]: is_on }),
  });
}

export const CHAT_MODE_ACTIONS = [
  defineAction('set_slow_mode', {
    signature: 'Task SetSlowModeAsync(bool isOn, int seconds = 30)',
    doc: 'Sets whether viewers must wait between their messages, for 3 to 120 seconds.',
    ability: 'chat modes',
    fields: { ...SWITCH, seconds: COUNT },
    take: (is_on: boolean, seconds: number) => ({ is_on, seconds: is_on ? inRange('seconds', seconds, 3, 120) : 0 }),
    words: ({ is_on, seconds }) => turning('slow mode', is_on) + (is_on ? ` (${seconds} s)` : ''),
    steps: ({ is_on, seconds }) => change({ slow_mode: is_on, ...(is_on && { slow_mode_wait_time: seconds }) }),
  }),
  defineAction('set_follower_mode', {
    signature: 'Task SetFollowerModeAsync(bool isOn, int minutes = 0)',
    doc: 'Sets whether only those may chat who have followed for some minutes, up to 90 days.',
    ability: 'chat modes',
    fields: { ...SWITCH, minutes: COUNT },
    take(is_on: boolean, minutes: number) {
      return { is_on, minutes: is_on ? inRange('minutes', minutes, 0, LONGEST_FOLLOW_MINUTES) : 0 };
    },
    words: ({ is_on, minutes }) => turning('follower mode', is_on) + (minutes > 0 ? ` (${minutes} min)` : ''),
    steps: ({ is_on, minutes }) => change({ follower_mode: is_on, ...(is_on && { follower_mode_duration: minutes }) }),
  }),
  plainMode('subscriber_mode', {
    member: 'SetSubscriberModeAsync',
    mode: 'subscriber mode',
    doc: 'Sets whether only subscribers may chat.',
  }),
  plainMode('emote_mode', {
    member: 'SetEmoteModeAsync',
    mode: 'emote mode',
    doc: 'Sets whether chat takes only emotes.',
  }),
  plainMode('unique_chat_mode', {
    member: 'SetUniqueChatModeAsync',
    mode: 'unique chat',
    doc: 'Sets whether chat refuses messages that repeat others.',
  }),
];
