import { mergedAlert, MOST_NAMED } from './merged-alert.js';
import { isBulk, isPaid, type QueuedAlert } from './queued-alert.js';

export const MOST_WAITING_ALERTS = 200;
/** Further follows are not counted. */
export const MOST_MERGED = 5_000;

export const partsOf = (alert: QueuedAlert): readonly QueuedAlert[] => alert.parts ?? [alert];

/** An alert without a user counts as one more. */
const userOf = ({ origin, id }: QueuedAlert): string => origin?.userId ?? id;

/** Only one script's alerts merge, so that one for a follower goal is not lost among the greetings. */
function canMerge(waiting: QueuedAlert, newcomer: QueuedAlert): boolean {
  const isAlike = waiting.origin?.script === newcomer.origin?.script && waiting.isSpeechOnly === newcomer.isSpeechOnly;
  return isBulk(waiting) && !waiting.isDue && isAlike;
}

/** The alerts that wait, the next first: those that are due, those that were paid for, and the rest. */
export class WaitingLine {
  #alerts: QueuedAlert[] = [];

  get alerts(): readonly QueuedAlert[] {
    return this.#alerts;
  }

  /** False if it is one follow too many to keep. */
  add(alert: QueuedAlert): boolean {
    if (isBulk(alert) && !alert.isDue) return this.#addOrMerge(alert);
    const isAhead = (other: QueuedAlert): boolean => other.isDue || (!alert.isDue && isPaid(other));
    const position = alert.isDue || isPaid(alert) ? this.#alerts.findLastIndex(isAhead) + 1 : this.#alerts.length;
    this.#alerts.splice(position, 0, alert);
    return true;
  }

  addFirst(alert: QueuedAlert): void {
    this.#alerts.unshift(alert);
  }

  remove(matches: (alert: QueuedAlert) => boolean): QueuedAlert[] {
    const removed = this.#alerts.filter(matches);
    if (removed.length > 0) this.#alerts = this.#alerts.filter((alert) => !matches(alert));
    return removed;
  }

  /** Looks into merged alerts too, which go on without the parts that match. */
  removeParts(matches: (alert: QueuedAlert) => boolean): QueuedAlert[] {
    const removed = this.#alerts.flatMap((alert) => partsOf(alert).filter(matches));
    if (removed.length === 0) return removed;
    this.#alerts = this.#alerts.flatMap((alert) => {
      const kept = partsOf(alert).filter((part) => !matches(part));
      return kept.length > 0 ? mergedAlert(kept) : [];
    });
    return removed;
  }

  /** What has to give way for a newcomer, if anything does. What was paid for takes up no room. */
  excess(newcomer: QueuedAlert): QueuedAlert | undefined {
    const unpaid = this.#alerts.filter((alert) => !isPaid(alert));
    if (unpaid.length <= MOST_WAITING_ALERTS) return undefined;
    const oldest = unpaid.find((alert) => alert !== newcomer);
    return unpaid.find(({ isSpeechOnly }) => isSpeechOnly) ?? unpaid.find(isBulk) ?? oldest;
  }

  /** A script can raise two alerts for each follow, so a merged alert has each user once. */
  #addOrMerge(alert: QueuedAlert): boolean {
    const user = userOf(alert);
    const alike = this.#alerts.filter((waiting) => canMerge(waiting, alert));
    const merged = alike.find(({ parts }) => parts?.every((part) => userOf(part) !== user));
    if (merged) {
      if (partsOf(merged).length >= MOST_MERGED) return false;
      this.#alerts[this.#alerts.indexOf(merged)] = mergedAlert([...partsOf(merged), alert]);
      return true;
    }
    this.#alerts.push(alert);
    const single = [...alike.filter(({ parts }) => !parts), alert];
    const parts = single.filter((one) => single.find((other) => userOf(other) === userOf(one)) === one);
    if (parts.length <= MOST_NAMED) return true;
    this.#alerts[this.#alerts.indexOf(parts[0])] = mergedAlert(parts);
    this.remove((waiting) => parts.includes(waiting));
    return true;
  }
}
