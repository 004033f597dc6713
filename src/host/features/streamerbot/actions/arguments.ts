// The `args` that each trigger gives, in Streamer.bot's names and types.
import type { Value } from '../../../../runtime/value.js';
import { Dictionary, type Pair } from '../../../../stdlib/containers/dictionary.js';
import { escape } from '../../../../stdlib/regex/escapes.js';
import { GuidType, tryParseGuid } from '../../../../stdlib/utilities/guid.js';
import { keyerOf } from '../../../../types/behavior.js';
import { Box } from '../../../../types/boxing.js';
import { BoolType, DoubleType, IntType, StringType } from '../../../../types/core-types.js';
import { withoutCheermotes } from '../../../core/events/cheermotes.js';
import { textOf, wordsOf } from '../../../core/events/command-words.js';
import type { Badge } from '../../../core/events/event-user.js';
import type { BusEvent } from '../../../core/events/event.js';
import type { UserProfile } from '../../../core/store/user-directory.js';
import type { Emote } from '../../twitch/events/twitch-events.js';
import { identityOf, isSameName, type Switchable } from '../bindings/binding.js';
import {
  EVENT_SOURCES,
  EVENT_TYPES,
  EventSourceType,
  type EventTypeName,
  EventTypeType,
  sourceOf,
  TRIGGER_NAMES,
} from './enums.js';

/** A number stands for an `int` if it is one. Undefined is left out. */
export type PlainArguments = Readonly<Record<string, unknown>>;

export const emptyArguments = (): Dictionary => new Dictionary(keyerOf(StringType));

function held(value: unknown): Value {
  if (value === null || typeof value === 'string' || value instanceof Box) return value;
  if (typeof value === 'boolean') return new Box(BoolType, value);
  return typeof value === 'number' ? new Box(value === (value | 0) ? IntType : DoubleType, value) : String(value);
}

/** What is nested gets a name with dots, like `poll.choices.0`. */
export function addArguments(args: Dictionary, plain: PlainArguments, prefix = ''): Dictionary {
  for (const [name, value] of Object.entries(plain)) {
    const isNested = typeof value === 'object' && value !== null && !(value instanceof Box);
    if (isNested) addArguments(args, value as PlainArguments, `${prefix}${name}.`);
    else if (value !== undefined) args.set(prefix + name, held(value));
  }
  return args;
}

export function copyOfArguments(pairs: Iterable<Pair>): Dictionary {
  const copy = emptyArguments();
  for (const [name, value] of pairs) copy.set(name, value);
  return copy;
}

const FNV_OFFSET = 0x6c62272e07bb014262b821756295c58dn;
const FNV_PRIME = 0x1000000000000000000013bn;

/** Something without a GUID in tas.toml gets one from its name, so that it stays the same. */
export function guidOf(thing: Switchable): bigint {
  const mix = (hash: bigint, letter: string): bigint =>
    BigInt.asUintN(128, (hash ^ BigInt(letter.charCodeAt(0))) * FNV_PRIME);
  return tryParseGuid(thing.id ?? null) ?? [...identityOf(thing)].reduce(mix, FNV_OFFSET);
}

export const hasId = (thing: Switchable, id: string): boolean =>
  isSameName(thing.id, id) || tryParseGuid(id) === guidOf(thing);

export const idArgument = (thing: Switchable): Box => new Box(GuidType, guidOf(thing));

export function sourceArguments(type: EventTypeName): PlainArguments {
  return {
    triggerName: TRIGGER_NAMES[type],
    __source: new Box(EventTypeType, EVENT_TYPES[type]),
    eventSource: new Box(EventSourceType, EVENT_SOURCES.indexOf(sourceOf(type))),
  };
}

export function userArguments({ id, login, displayName, badges }: UserProfile): PlainArguments {
  return {
    user: displayName,
    userName: login,
    userId: id,
    userType: 'twitch',
    isModerator: badges.includes('moderator') || badges.includes('broadcaster'),
    isVip: badges.includes('vip'),
    isSubscribed: badges.includes('subscriber'),
  };
}

/** As a form on a web page writes it, with `+` for a space. */
export const urlEncoded = (text: string): string => new URLSearchParams({ '': text }).toString().slice(1);

export function wordArguments(text: string): PlainArguments {
  const forms = (name: string, suffix: string | number, value: string): [string, string][] => [
    [`${name}${suffix}`, value],
    [`${name}Escaped${suffix}`, escape(value)],
    [`${name}UrlEncoded${suffix}`, urlEncoded(value)],
  ];
  const ofWords = wordsOf(text).flatMap((word, index) => forms('input', index, word));
  return Object.fromEntries([...forms('rawInput', '', text), ...ofWords]);
}

const REPLY_TAGS = {
  msgId: 'msg-id',
  userId: 'user-id',
  userLogin: 'user-login',
  userName: 'display-name',
  msgBody: 'msg-body',
};
const TAG_ESCAPES: Readonly<Record<string, string>> = { s: ' ', ':': ';', r: '\r', n: '\n' };

/** Only the line as it came from chat tells what a message answers. */
export function replyArguments({ raw }: BusEvent): PlainArguments {
  const tags = typeof raw === 'string' && raw.startsWith('@') ? raw.slice(1, raw.indexOf(' ')).split(';') : [];
  const valueOf = (name: string): string | undefined => {
    const start = `reply-parent-${name}=`;
    const written = tags.find((tag) => tag.startsWith(start))?.slice(start.length);
    return written?.replace(/\\(.?)/g, (_escape, letter: string) => TAG_ESCAPES[letter] ?? letter);
  };
  const reply = Object.fromEntries(Object.entries(REPLY_TAGS).map(([name, tag]) => [name, valueOf(tag)]));
  return { isReply: reply.msgId !== undefined, reply };
}

/** For a chat message, and for what comes with one. */
export function messageArguments(event: BusEvent, { badges, color }: UserProfile): PlainArguments {
  const { message_id = '', emotes = [], is_first_ever, bits, cheered_bits } = event.data;
  const message = textOf(event);
  const emoteNames = (emotes as readonly Emote[]).map(({ name }) => name);
  const paid = Number(bits ?? cheered_bits ?? 0);
  const others = wordsOf(message).filter((word) => !emoteNames.includes(word));
  const ranks: readonly Badge[] = ['vip', 'moderator', 'broadcaster'];
  return {
    message,
    messageStripped: paid > 0 ? withoutCheermotes(others.join(' '), paid) : others.join(' '),
    msgId: message_id,
    color: color ?? '',
    role: 2 + ranks.findLastIndex((badge) => badges.includes(badge)),
    bits: paid,
    emoteCount: wordsOf(message).length - others.length,
    firstMessage: is_first_ever === true,
    ...replyArguments(event),
    ...wordArguments(message),
  };
}
