import { VirtualClock } from '../../../base/virtual-clock.js';
import type { EventInput } from '../../../core/events/event.js';
import { LinePairing } from './line-pairing.js';
import { StreamWatch } from './stream-watch.js';

/** Raw lines have no time of their own, so a reward looks for its line among this many events. */
const MOST_HELD = 1_000;

/**
 * Does for a recording what `LiveArrivals` does live, with nothing stored. What follows a reward that waits for its line
 * waits too, so that events keep the order of the recording.
 */
export class RecordedArrivals<Written extends { readonly at?: number }> {
  readonly #clock = new VirtualClock(0);
  readonly #watch = new StreamWatch(this.#clock, '');
  readonly #pairing = new LinePairing(this.#clock);
  readonly #places: { event?: Written | EventInput }[] = [];

  addRaw(arrived: EventInput): void {
    const event = this.#watch.pass(arrived);
    if (!event) return;
    const place: { event?: EventInput } = {};
    this.#places.push(place);
    this.#pairing.pass(event, (paired) => (place.event = paired));
  }

  /** What someone wrote out in JSON stays as it is. */
  addWritten(event: Written): void {
    this.#clock.advanceTo((event.at ?? 0) * 1000);
    this.#places.push({ event });
  }

  takeReady(): (Written | EventInput)[] {
    if (this.#places.length > MOST_HELD) this.#pairing.releaseAll();
    const firstWaiting = this.#places.findIndex(({ event }) => !event);
    return this.#places
      .splice(0, firstWaiting < 0 ? Infinity : firstWaiting)
      .flatMap(({ event }) => (event ? [event] : []));
  }

  takeAll(): (Written | EventInput)[] {
    this.#pairing.releaseAll();
    return this.takeReady();
  }
}
