import { type BusEvent, FROM_SCRIPT, type Rank, RANKS } from '../../../core/events/event.js';
import { KnownEvents } from '../../../core/events/known-events.js';
import { TWITCH_EVENTS } from './twitch-events.js';

/** In the context of an event that a script emits: the rank of the event that the script was answering. */
export const CAUSE_RANK = 'rank';
/** What is paid for is never dropped, so a timer that a cheer has started must not make such things without end. */
export const MOST_PAID_EFFECTS = 1_000;

const KNOWN = new KnownEvents(TWITCH_EVENTS);
/** By the event's data, which its copies share. */
const claims = new WeakMap<object, number>();

function rankOf({ type, source, context }: BusEvent): Rank {
  const declared = KNOWN.get(type);
  // Nobody has paid for a cheer that a script makes up.
  if (declared?.isPaid && source !== FROM_SCRIPT) return 'paid';
  if (declared?.isBulk) return 'bulk';
  return RANKS.find((rank) => rank === context[CAUSE_RANK]) ?? 'usual';
}

/** The rank of one more alert, message or event that comes of this event. */
export function claimRank(event: BusEvent | undefined): Rank {
  if (!event) return 'usual';
  const rank = rankOf(event);
  if (rank !== 'paid') return rank;
  const claimed = (claims.get(event.data) ?? 0) + 1;
  claims.set(event.data, claimed);
  return claimed <= MOST_PAID_EFFECTS ? 'paid' : 'usual';
}
