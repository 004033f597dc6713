import { randomUUID } from 'node:crypto';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { MADE_UP_ID_PREFIX } from '../../core/store/user-directory.js';
import { UserError } from '../../base/user-error.js';
import { BUTTON_PRESS, type EventInput } from '../../core/events/event.js';
import type {
  Badge,
  EventUser,
  Tier,
  TwitchEventData,
  TwitchEventType,
} from '../../features/twitch/events/twitch-events.js';

export interface TypedEvent {
  /** Like `:raid NAME [VIEWERS]`. */
  readonly usage: string;
  readonly doc: string;
  read(words: Words): EventInput[];
}

const ROLES = new Map<string, Badge>([
  ['mod', 'moderator'],
  ['moderator', 'moderator'],
  ['vip', 'vip'],
  ['sub', 'subscriber'],
  ['subscriber', 'subscriber'],
  ['broadcaster', 'broadcaster'],
]);

const TIER_WORDS = new Map<string, Tier>([
  ['prime', 'Prime'],
  ['tier1', '1000'],
  ['tier2', '2000'],
  ['tier3', '3000'],
]);

export const MOST_GIFTS = 1_000;

/** Follows the table of `TYPED_EVENTS` in a help text. */
export const TYPED_EVENT_NOTES =
  'A NAME can have roles: ann/mod, ann/vip, ann/sub, ann/broadcaster. A giver named anon is anonymous.\n' +
  'TIER is prime, tier1, tier2 or tier3.';

export function madeUpUser(name: string, badges: readonly Badge[] = []): EventUser {
  const login = name.toLowerCase();
  return { id: MADE_UP_ID_PREFIX + login, username: login, display_name: name, badges };
}

/** What is left of a typed line, taken from the front. */
class Words {
  constructor(
    private text: string,
    readonly usage: string,
  ) {}

  refuse(problem: string): never {
    throw new UserError(`${problem} Type it as ${this.usage}`);
  }

  word(what: string): string {
    const quoted = this.#take(/^"([^"]+)"/);
    return quoted ?? this.#take(/^(\S+)/) ?? this.refuse(`${what} is missing.`);
  }

  user(): EventUser {
    const [name, ...roles] = this.word('A name').replace(/^@/, '').split('/');
    if (name === '') this.refuse('A name is missing.');
    const badgeOf = (role: string): Badge =>
      ROLES.get(role.toLowerCase()) ??
      this.refuse(`\`${role}\` is no role; the roles are mod, vip, sub and broadcaster.`);
    return madeUpUser(name, roles.map(badgeOf));
  }

  giver(): EventUser | null {
    return this.#take(/^(anon(?:ymous)?)(?!\S)/i) ? null : this.user();
  }

  count(fallback: number, most = 2 ** 31 - 1): number {
    const written = this.#take(/^(-?\d[\d.,]*)(?!\S)/) ?? String(fallback);
    const count = Number(written);
    if (!/^\d+$/.test(written) || count < 1 || count > most) {
      this.refuse(`${written} is not a whole number from 1 to ${most}.`);
    }
    return count;
  }

  tier(): Tier {
    return TIER_WORDS.get(this.#take(/^(prime|tier[123])(?!\S)/i)?.toLowerCase() ?? '') ?? '1000';
  }

  rest(): string {
    return this.#take(/^(.+)/s) ?? '';
  }

  #take(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.text);
    if (match) this.text = this.text.slice(match[0].length).trimStart();
    return match?.[1];
  }
}

function event<Type extends TwitchEventType>(type: Type, data: TwitchEventData[Type]): EventInput {
  return { type, data, source: 'terminal' };
}

/** As Twitch tells of it: first the whole, then each gift. */
export function communityGiftEvents(user: EventUser | null, total: number, tier: Tier): EventInput[] {
  const shared = { user, tier, community_gift_id: randomUUID() };
  const gifts = Array.from({ length: total }, (_, index) => {
    return event('twitch.subscription.gift', { ...shared, recipient: madeUpUser(`viewer${index + 1}`), months: 1 });
  });
  return [event('twitch.subscription.community_gift', { ...shared, total }), ...gifts];
}

export const TYPED_EVENTS: readonly TypedEvent[] = [
  {
    usage: ':chat NAME MESSAGE',
    doc: 'a chat message',
    read: (words) => [
      event('twitch.chat.message', {
        user: words.user(),
        message: words.rest() || words.refuse('The message is missing.'),
      }),
    ],
  },
  { usage: ':follow NAME', doc: 'a follow', read: (words) => [event('twitch.follow', { user: words.user() })] },
  {
    usage: ':cheer NAME [BITS] [MESSAGE]',
    doc: 'a cheer',
    read: (words) => [event('twitch.cheer', { user: words.giver(), bits: words.count(100), message: words.rest() })],
  },
  {
    usage: ':raid NAME [VIEWERS]',
    doc: 'a raid',
    read: (words) => [event('twitch.raid', { from_broadcaster: words.user(), viewers: words.count(10) })],
  },
  {
    usage: ':sub NAME [MONTHS] [TIER] [MESSAGE]',
    doc: 'a subscription',
    read: (words) => [
      event('twitch.subscription', {
        user: words.user(),
        cumulative_months: words.count(1),
        tier: words.tier(),
        message: words.rest(),
      }),
    ],
  },
  {
    usage: ':gift NAME RECIPIENT [MONTHS] [TIER]',
    doc: 'a gifted subscription',
    read: (words) => [
      event('twitch.subscription.gift', {
        user: words.giver(),
        recipient: words.user(),
        months: words.count(1),
        tier: words.tier(),
      }),
    ],
  },
  {
    usage: ':giftbomb NAME [COUNT] [TIER]',
    doc: 'subscriptions gifted to the community',
    read: (words) => communityGiftEvents(words.giver(), words.count(5, MOST_GIFTS), words.tier()),
  },
  {
    usage: ':redeem NAME "REWARD" [INPUT]',
    doc: 'a channel-point reward',
    read: (words) => [
      event('twitch.channel_points', { user: words.user(), reward: words.word('The reward'), input: words.rest() }),
    ],
  },
  {
    usage: ':press LABEL',
    doc: "a press of a script's button",
    read(words) {
      const label = words.rest().replace(/^"(.*)"$/, '$1') || words.refuse('The label is missing.');
      return [{ type: BUTTON_PRESS, data: { label }, source: 'terminal' }];
    },
  },
];

const nameOf = ({ usage }: TypedEvent): string => usage.split(' ')[0];

/** `:chat`, `:follow` and the rest. */
export const TYPED_EVENT_NAMES: readonly string[] = TYPED_EVENTS.map(nameOf);

/**
 * The events that a line like `:cheer bo 100 hi` stands for. A line that is wrong gives a `UserError`, which for an
 * unknown first word also suggests the caller's `otherNames`, such as `:help`.
 */
export function readTypedEvents(line: string, otherNames: readonly string[] = []): EventInput[] {
  const [name] = line.trim().split(/\s/, 1);
  const typed = TYPED_EVENTS.find((candidate) => nameOf(candidate) === name.toLowerCase());
  if (!typed) {
    const hint = didYouMean(name, [...TYPED_EVENT_NAMES, ...otherNames]) ?? 'Type :help to see what there is.';
    throw new UserError(`There is no \`${name}\`. ${hint}`);
  }
  const words = new Words(line.trim().slice(name.length).trimStart(), typed.usage);
  const events = typed.read(words);
  const surplus = words.rest();
  return surplus === '' ? events : words.refuse(`\`${surplus}\` does not belong there.`);
}
