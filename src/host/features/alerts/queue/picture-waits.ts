import { addressesOf, PICTURE_PATIENCE_MS, type PictureSource } from '../effects/twitch-pictures.js';
import type { QueuedAlert } from './queued-alert.js';

/** Has the pictures of the few alerts that are next fetched, and knows which alerts still wait for theirs. */
export class PictureWaits {
  readonly #byAlert = new Map<string, { isOver: boolean }>();

  constructor(
    private readonly pictures: PictureSource,
    private readonly onReady: () => void,
  ) {}

  /** Starts on these, and forgets all others. */
  keepOnly(alerts: readonly QueuedAlert[]): void {
    for (const id of this.#byAlert.keys()) {
      if (!alerts.some((alert) => alert.id === id)) this.#byAlert.delete(id);
    }
    for (const alert of alerts) if (!this.#byAlert.has(alert.id)) this.#start(alert);
  }

  isBusyWith(id: string): boolean {
    return this.#byAlert.get(id)?.isOver === false;
  }

  #start({ id, alert, emotes }: QueuedAlert): void {
    const wait = { isOver: false };
    this.pictures.fetch(addressesOf(alert.image, emotes), PICTURE_PATIENCE_MS, () => {
      wait.isOver = true;
      // If there was nothing to wait for, the queue is still in the middle of its step.
      if (this.#byAlert.get(id) === wait) this.onReady();
    });
    this.#byAlert.set(id, wait);
  }
}
