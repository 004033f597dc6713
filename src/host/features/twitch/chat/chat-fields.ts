// Reads users, numbers and text out of a chat line's tags.
import type { ChatMessage, ClearChat, ClearMsg, UserNotice } from '@twurple/chat';
import { type Badge, BADGES, type EventUser, MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { type Emote, type Tier, TIERS } from '../events/twitch-events.js';

type SpokenLine = ChatMessage | UserNotice;
export type ChatLine = SpokenLine | ClearChat | ClearMsg;

const ANONYMOUS_LOGINS = ['ananonymousgifter', 'ananonymouscheerer'];

/** What chat apps append to get a repeated message past Twitch. */
const REPEAT_MARKERS = ['\u034F', '\u{E0000}', '\u2800'];

function userFrom(login: string | undefined, id: string | undefined, displayName: string | undefined): EventUser {
  if (!login) throw new Error('It does not name its user.');
  const username = login.toLowerCase();
  // Only a line written by hand, or logged without its tags, has no id.
  return { id: id || MADE_UP_ID_PREFIX + username, username, display_name: displayName?.trim() || login };
}

/** twurple's `userInfo` tells the same, but copies every tag first, and parses the badges into a cache. */
function badgesIn({ tags }: SpokenLine): Badge[] {
  const shown = (tags.get('badges') ?? '').split(',').map((badge) => badge.split('/', 1)[0]);
  const holds: Record<Badge, boolean> = {
    broadcaster: shown.includes('broadcaster'),
    moderator: shown.includes('moderator') || shown.includes('lead_moderator') || tags.get('mod') === '1',
    vip: shown.includes('vip') || (tags.get('vip') ?? '0') !== '0',
    subscriber: shown.includes('subscriber') || shown.includes('founder') || tags.get('subscriber') === '1',
  };
  return BADGES.filter((badge) => holds[badge]);
}

export function senderOf(line: SpokenLine): EventUser {
  const { tags } = line;
  const login = line.command === 'PRIVMSG' ? line.prefix?.nick : tags.get('login');
  const { id, username, display_name } = userFrom(login, tags.get('user-id'), tags.get('display-name'));
  const [color, badges] = [tags.get('color'), badgesIn(line)];
  return color ? { id, username, display_name, color, badges } : { id, username, display_name, badges };
}

export function giverOf(line: SpokenLine): EventUser | null {
  const sender = senderOf(line);
  return ANONYMOUS_LOGINS.includes(sender.username) ? null : sender;
}

/** Who gave the subscription that is upgraded. The line has no id, so that is no user. */
export function gifterOf({ tags }: UserNotice): string | undefined {
  const login = tags.get('msg-param-sender-login');
  return login && !ANONYMOUS_LOGINS.includes(login) ? login : undefined;
}

export function recipientOf({ tags }: UserNotice): EventUser {
  const tag = (name: string): string | undefined => tags.get(`msg-param-recipient-${name}`);
  return userFrom(tag('user-name'), tag('id'), tag('display-name'));
}

/** The line has no display name, so the one that is known stays. */
export function bannedUserOf({ user, tags }: ClearChat): EventUser {
  const { id, username } = userFrom(user, tags.get('target-user-id'), undefined);
  return { id, username };
}

export const messageIdOf = ({ tags }: SpokenLine): string | undefined => tags.get('id') || undefined;

/** Each emote once; undefined if there is none. Their places count the code points of the text as it came. */
export function emotesIn(text: string, line: SpokenLine): Emote[] | undefined {
  if (!line.tags.get('emotes')) return undefined;
  const emotes = [...line.emoteOffsets].flatMap(([id, places]) => {
    const characters = [...text];
    const names = places.map((place) => {
      const [first, last] = place.split('-').map(Number);
      return characters.slice(first, last + 1).join('');
    });
    return [...new Set(names)].filter((name) => /^\S+$/.test(name)).map((name) => ({ id, name }));
  });
  return emotes.length > 0 ? emotes : undefined;
}

/** A plan that Twitch adds later still deserves its alert. */
export function tierOf(plan: string): Tier {
  return TIERS.find((tier) => tier === plan) ?? '1000';
}

export function countOf(value: number, what: string): number {
  if (!Number.isSafeInteger(value) || value < 0) throw new Error(`Its number of ${what} is missing or wrong.`);
  return value;
}

/** Twitch gives 0, or nothing, for a first month. */
export function monthsOf(value: number): number {
  return Number.isSafeInteger(value) && value > 0 ? value : 1;
}

/** In a shared chat, the channel's own lines can name their room too. */
export function isFromAnotherRoom({ tags }: ChatLine): boolean {
  const sourceRoom = tags.get('source-room-id');
  return Boolean(sourceRoom) && sourceRoom !== tags.get('room-id');
}

export function withoutRepeatMarker(text: string): string {
  let kept = text.trimEnd();
  const markerAtEnd = (): string | undefined => REPEAT_MARKERS.find((marker) => kept.endsWith(marker));
  for (let marker = markerAtEnd(); marker; marker = markerAtEnd()) kept = kept.slice(0, -marker.length).trimEnd();
  return kept.trimStart();
}

export function withoutReplyPrefix(text: string, line: ChatMessage): string {
  if (!text.startsWith('@')) return text;
  const prefix = [line.parentMessageUserDisplayName, line.parentMessageUserName]
    .flatMap((name) => (name ? `@${name.trim()} `.toLowerCase() : []))
    .find((candidate) => `${text} `.toLowerCase().startsWith(candidate));
  return text.slice(prefix?.length ?? 0);
}
