import { defineEnum } from '../../../../types/define.js';

export const NAMESPACE = 'Streamer.bot.Plugin.Interface';

/** Those from 100,000 have numbers of our own, since Streamer.bot's are not known. */
export const EVENT_TYPES = {
  Unknown: 0,
  TwitchFollow: 101,
  TwitchCheer: 102,
  TwitchSub: 103,
  TwitchReSub: 104,
  TwitchGiftSub: 105,
  TwitchGiftBomb: 106,
  TwitchRaid: 107,
  TwitchRewardRedemption: 112,
  TwitchFirstWord: 120,
  TwitchChatMessage: 133,
  TwitchStreamOnline: 154,
  TwitchStreamOffline: 155,
  TwitchAutomaticRewardRedemption: 194,
  CommandTriggered: 401,
  TimedAction: 701,
  Test: 702,
  StreamerBotStarted: 706,
  CustomCodeEvent: 18_002,
  TwitchWhisper: 100_000,
  YouTubeMessage: 100_001,
  KickChatMessage: 100_002,
} as const;

export type EventTypeName = keyof typeof EVENT_TYPES;

/** The argument `triggerName`, as far as it is known. */
export const TRIGGER_NAMES: Readonly<Partial<Record<EventTypeName, string>>> = {
  TwitchFollow: 'Follow',
  TwitchCheer: 'Cheer',
  TwitchSub: 'Subscription',
  TwitchReSub: 'Resubscription',
  TwitchGiftSub: 'Gift Subscription',
  TwitchGiftBomb: 'Gift Bomb',
  TwitchRaid: 'Raid',
  TwitchRewardRedemption: 'Reward Redemption',
  TwitchFirstWord: 'First Words',
  TwitchChatMessage: 'Chat Message',
  TwitchStreamOnline: 'Stream Online',
  TwitchStreamOffline: 'Stream Offline',
  CommandTriggered: 'Command Triggered',
  TimedAction: 'Timed Actions',
  Test: 'Test',
};

export const EVENT_SOURCES = [
  'General',
  'Twitch',
  'Command',
  'Misc',
  'Custom',
  'YouTube',
  'Kick',
  'Trovo',
  'Obs',
] as const;

export function sourceOf(type: EventTypeName): (typeof EVENT_SOURCES)[number] {
  if (type.startsWith('Twitch')) return 'Twitch';
  if (type === 'CommandTriggered') return 'Command';
  if (type === 'CustomCodeEvent') return 'Custom';
  return type === 'Unknown' ? 'General' : 'Misc';
}

export const EventTypeType = defineEnum('EventType', EVENT_TYPES, {
  doc: 'What set an action off.',
  namespace: NAMESPACE,
});

export const EventSourceType = defineEnum('EventSource', EVENT_SOURCES, {
  doc: 'Where that came from.',
  namespace: NAMESPACE,
});

export const TWITCH_PLATFORM = 0;

export const PlatformType = defineEnum('Platform', ['Twitch', 'YouTube', 'Kick', 'Trovo'], {
  doc: 'Where a user is. Only Twitch has any here.',
  namespace: NAMESPACE,
});
