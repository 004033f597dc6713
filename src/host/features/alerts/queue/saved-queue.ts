import * as z from 'zod';
import type { Log } from '../../../base/log.js';
import { parseAs } from '../../../base/parse-as.js';
import { messageOf } from '../../../base/user-error.js';
import { RANKS } from '../../../core/events/event.js';
import { DataTable } from '../../../core/store/data-table.js';
import type { Store } from '../../../core/store/store.js';
import { isEmoteId } from '../../pictures/addresses.js';
import type { QueuedAlert } from './queued-alert.js';

const ALERT_KEY = 'alert';
const PAUSED_KEY = 'paused';

const text = z.string();
const segments = z.array(z.object({ text, color: text }));
const speech = z.object({ tts: text, voice: text, pitch: text, speed: text, effect: text });
const audio = z.array(z.union([z.object({ sound: text }), z.object({ pause: z.number() }), speech]));
const origin = z.object({
  at: z.number(),
  userId: text.optional(),
  messageId: text.optional(),
  userName: text.optional(),
  script: text.optional(),
  rank: z.enum(RANKS).optional(),
});
const SAVED_ALERT = z.object({
  place: z.number(),
  id: text,
  queuedAt: z.number(),
  alert: z.object({ duration: z.number(), image: text.nullable(), text: segments, marquee: segments, audio }),
  isSpeechOnly: z.boolean(),
  origin: origin.optional(),
  others: z.array(origin).optional(),
  isDue: z.boolean().optional(),
  drawing: z.object({ icon: text, args: text.optional() }).optional(),
  emotes: z.array(z.object({ id: text.refine(isEmoteId), name: text })).optional(),
});

/** The queue's copy on the disk. Not for use inside a run. */
export class SavedQueue {
  readonly #table: DataTable;
  readonly #changes: (() => void)[] = [];
  #firstPlace = 0;
  #lastPlace = 0;
  #isFailing = false;

  constructor(
    store: Store,
    private readonly log: Log,
  ) {
    this.#table = new DataTable(store.transactions, 'alert queue');
  }

  load(): { readonly alerts: QueuedAlert[]; readonly isPaused: boolean } {
    const rows = [...this.#table.ownersOf(ALERT_KEY)].map((id) => ({
      id,
      saved: parseAs(SAVED_ALERT, this.#table.get(ALERT_KEY, id) ?? ''),
    }));
    const damaged = rows.filter(({ saved }) => !saved);
    if (damaged.length > 0) this.log('warning', `Saved alerts that cannot be read are left out: ${damaged.length}.`);
    this.remove(damaged);
    const alerts = rows.flatMap(({ saved }) => saved ?? []).sort((a, b) => a.place - b.place);
    this.#firstPlace = alerts.at(0)?.place ?? 0;
    this.#lastPlace = alerts.at(-1)?.place ?? 0;
    return { alerts, isPaused: this.#table.has(PAUSED_KEY) };
  }

  add(alert: QueuedAlert, end: 'front' | 'back'): void {
    const place = end === 'front' ? --this.#firstPlace : ++this.#lastPlace;
    this.#write(() => this.#table.set(ALERT_KEY, JSON.stringify({ ...alert, place }), alert.id));
  }

  remove(alerts: readonly { readonly id: string }[]): void {
    if (alerts.length > 0) this.#write(() => alerts.forEach(({ id }) => this.#table.remove(ALERT_KEY, id)));
  }

  setPaused(isPaused: boolean): void {
    this.#write(() => (isPaused ? this.#table.set(PAUSED_KEY, 'true') : this.#table.remove(PAUSED_KEY)));
  }

  /** Writes the changes now. A full disk must not stop the alerts, so a failure is only a warning. */
  flush(): void {
    if (this.#changes.length === 0) return;
    const { transactions } = this.#table;
    try {
      try {
        for (const change of this.#changes.splice(0)) change();
        transactions.commitRun();
      } finally {
        transactions.rollBackRun();
      }
      this.#isFailing = false;
    } catch (thrown) {
      if (!this.#isFailing)
        this.log('warning', `Alerts play on, but a restart may lose or repeat some. ${messageOf(thrown)}`);
      this.#isFailing = true;
    }
  }

  /** The changes of one burst share a commit, which comes before the bot turns to anything else. */
  #write(change: () => void): void {
    if (this.#changes.push(change) === 1) queueMicrotask(() => this.flush());
  }
}
