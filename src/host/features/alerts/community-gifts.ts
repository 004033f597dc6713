import type { EventData } from '../../core/events/define-event.js';
import type { COMMUNITY_GIFT, GIFT } from '../twitch/events/twitch-events.js';

/** Tells which gifts belong to a community gift: by its id or, where it has none, by counting its giver's gifts. */
export class CommunityGifts {
  /** By the giver's id; an anonymous giver's is undefined. */
  readonly #stillToCome = new Map<string | undefined, number>();

  announce({ user, total, community_gift_id }: EventData<typeof COMMUNITY_GIFT>): void {
    if (community_gift_id) return;
    this.#stillToCome.set(user?.id, (this.#stillToCome.get(user?.id) ?? 0) + total);
  }

  /** Ask once for each gift. */
  claim({ user, community_gift_id }: EventData<typeof GIFT>): boolean {
    const left = this.#stillToCome.get(user?.id) ?? 0;
    if (left > 1) this.#stillToCome.set(user?.id, left - 1);
    else this.#stillToCome.delete(user?.id);
    return left > 0 || Boolean(community_gift_id);
  }
}
