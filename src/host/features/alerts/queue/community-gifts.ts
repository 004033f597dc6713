import { LRUMap } from 'mnemonist';
import type { EventData } from '../../../core/events/define-event.js';
import type { BusEvent } from '../../../core/events/event.js';
import type { BotParts } from '../../../core/feature.js';
import { BotState } from '../../../core/runs/surroundings.js';
import { COMMUNITY_GIFT, GIFT } from '../../twitch/events/twitch-events.js';

/** How long a gift waits for the announcement of its batch, which can come seconds later. */
export const ANNOUNCEMENT_WAIT_MS = 30_000;
/** After this long without a part, a batch that has no id is over. */
export const LONGEST_GAP_MS = 60_000;
const REMEMBERED_BATCHES = 1_000;
/** Before every handler, whatever its priority. */
const FIRST = -Number.MAX_VALUE;

type Gift = EventData<typeof GIFT>;
type Announcement = EventData<typeof COMMUNITY_GIFT>;

/** A community gift that is known by its id. */
interface Batch {
  isAnnounced: boolean;
  /** The gifts that have had an alert of their own, for want of the announcement. */
  shown: number;
}

interface Held {
  readonly event: BusEvent;
  readonly batch: Batch;
  cancel(): void;
}

const uncovered = new WeakMap<BusEvent, number>();

/** How many of the gifts that an event tells of are left to its alert, and not to another's. */
export const uncoveredGiftsIn = (event: BusEvent): number => uncovered.get(event) ?? 0;

const giftIn = ({ data }: BusEvent): Gift => data as Gift;
const giverOf = ({ user, tier }: Gift | Announcement): string => `${tier} ${user?.id ?? ''}`;

/**
 * Sees to it that each gift is in one alert, however the parts of a community gift arrive. It goes by their id or, where
 * they have none, by counting their giver's gifts. It outlives a reload of the script.
 */
export class CommunityGifts extends BotState {
  readonly #batches = new LRUMap<string, Batch>(REMEMBERED_BATCHES);
  /** By giver and tier. */
  readonly #stillToCome = new LRUMap<string, { readonly count: number; readonly at: number }>(REMEMBERED_BATCHES);
  readonly #held = new Set<Held>();
  #onRelease: ((gift: BusEvent) => void) | undefined;

  /** `onRelease` hears of each gift that has waited in vain. */
  attach({ bus, onClose }: BotParts, onRelease: (gift: BusEvent) => void): void {
    this.#onRelease = onRelease;
    onClose(bus.register(COMMUNITY_GIFT.type, (event) => this.#announce(event), { priority: FIRST }));
    onClose(bus.register(GIFT.type, (event) => this.#receive(event), { priority: FIRST }));
    onClose(() => this.#held.forEach((held) => this.#letGo(held)));
  }

  /** For a bot that stops, so that their alerts are in the saved queue. */
  releaseAll(): void {
    for (const held of [...this.#held]) this.#release(held);
  }

  #announce(event: BusEvent): void {
    const announcement = event.data as Announcement;
    const { total, community_gift_id: id } = announcement;
    if (!id) {
      uncovered.set(event, total);
      return this.#expect(giverOf(announcement), total);
    }
    const batch = this.#batchOf(id);
    uncovered.set(event, Math.max(total - batch.shown, 0));
    Object.assign(batch, { isAnnounced: true, shown: 0 });
    for (const held of this.#held) if (held.batch === batch) this.#letGo(held);
  }

  #receive(event: BusEvent): void {
    const gift = giftIn(event);
    const batch = gift.community_gift_id ? this.#batchOf(gift.community_gift_id) : undefined;
    if (batch?.isAnnounced || this.#claim(giverOf(gift))) return;
    if (!batch) return void uncovered.set(event, 1);
    const cancel = this.surroundings.clock.after(ANNOUNCEMENT_WAIT_MS, () => this.#release(held));
    const held: Held = { event, batch, cancel };
    this.#held.add(held);
  }

  #batchOf(id: string): Batch {
    const batch = this.#batches.get(id) ?? { isAnnounced: false, shown: 0 };
    this.#batches.set(id, batch);
    return batch;
  }

  #countToCome(giver: string): number {
    const { count = 0, at = 0 } = this.#stillToCome.get(giver) ?? {};
    return this.surroundings.clock.now() - at <= LONGEST_GAP_MS ? count : 0;
  }

  #expect(giver: string, total: number): void {
    this.#stillToCome.set(giver, { count: this.#countToCome(giver) + total, at: this.surroundings.clock.now() });
    for (const held of this.#held) {
      if (giverOf(giftIn(held.event)) === giver && this.#claim(giver)) this.#letGo(held);
    }
  }

  #claim(giver: string): boolean {
    const count = this.#countToCome(giver);
    if (count > 0) this.#stillToCome.set(giver, { count: count - 1, at: this.surroundings.clock.now() });
    return count > 0;
  }

  #letGo(held: Held): void {
    held.cancel();
    this.#held.delete(held);
  }

  #release(held: Held): void {
    this.#letGo(held);
    held.batch.shown++;
    uncovered.set(held.event, 1);
    this.#onRelease?.(held.event);
  }
}
