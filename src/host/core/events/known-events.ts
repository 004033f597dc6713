// What is known of events before any arrives, for checking handlers.
import { type Diagnostic, error, warning } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../diagnostics/source-file.js';
import { closestName } from '../../../diagnostics/suggest.js';
import { BUTTON_PRESS, TIMER_TICK } from './event.js';
import { compilePattern } from './pattern.js';
import type { TwitchEventData, TwitchEventType } from '../../features/twitch/events/twitch-events.js';

const TWITCH_FIELDS: { readonly [Type in TwitchEventType]: readonly (keyof TwitchEventData[Type])[] } = {
  'twitch.chat.message': ['user', 'message', 'message_id'],
  'twitch.chat.message_deleted': ['message_id', 'user'],
  'twitch.chat.user_banned': ['user', 'seconds'],
  'twitch.follow': ['user'],
  'twitch.cheer': ['user', 'bits', 'message', 'message_id'],
  'twitch.raid': ['from_broadcaster', 'viewers'],
  'twitch.subscription': ['user', 'tier', 'cumulative_months', 'message', 'message_id'],
  'twitch.subscription.gift': ['user', 'recipient', 'tier', 'months', 'community_gift_id'],
  'twitch.subscription.community_gift': ['user', 'tier', 'total', 'community_gift_id'],
  'twitch.channel_points': ['user', 'reward', 'cost', 'input'],
};

const FIELDS = new Map<string, readonly string[]>([
  ...Object.entries(TWITCH_FIELDS),
  ['obs.scene_changed', ['scene_name', 'previous_scene']],
  ['obs.stream_started', ['output_active', 'output_state']],
  ['obs.stream_stopped', ['output_active', 'output_state']],
  ['obs.recording_started', ['output_path']],
  ['obs.recording_stopped', ['output_path']],
  ['obs.source_visibility', ['source_name', 'visible']],
  [BUTTON_PRESS, ['label']],
]);

const RESERVED = /^(?:twitch|obs)\./i;
const MOST_TYPO_LETTERS = 3;

const knownMatches = (pattern: string): string[] => [...FIELDS.keys()].filter(compilePattern(pattern));

/** The fields that events of these patterns can have; undefined if they can have any. */
export function fieldsOf(patterns: readonly string[]): string[] | undefined {
  const onBus = patterns.filter((pattern) => pattern !== TIMER_TICK);
  const isKnown = (pattern: string): boolean =>
    FIELDS.has(pattern) || (RESERVED.test(pattern) && knownMatches(pattern).length > 0);
  if (!onBus.every(isKnown)) return undefined;
  return [...new Set(onBus.flatMap(knownMatches).flatMap((type) => FIELDS.get(type) ?? []))];
}

export function canHaveUser(patterns: readonly string[]): boolean {
  return fieldsOf(patterns)?.some((field) => field === 'user' || field === 'from_broadcaster') ?? true;
}

/** Any name can be a custom event's, so only those under `twitch.` and `obs.` can be wrong for certain. */
export function checkPattern(pattern: string, span: Span): Diagnostic | undefined {
  if (knownMatches(pattern).length > 0) return undefined;
  const message = `The bot raises no event \`${pattern}\`.`;
  const meant = knownMatches(`${pattern}.*`)[0] ?? closestName(pattern, FIELDS.keys());
  if (RESERVED.test(pattern)) {
    if (meant) return error('unknown-event', span, message, `Did you mean \`${meant}\`?`);
    const siblings = knownMatches(`${pattern.toLowerCase().split('.')[0]}.**`);
    return warning('unknown-event', span, message, `It raises ${siblings.join(', ')}.`);
  }
  const isTypo = meant && Math.abs(meant.length - pattern.length) <= MOST_TYPO_LETTERS;
  return isTypo ? warning('unknown-event', span, message, `Did you mean \`${meant}\`?`) : undefined;
}
