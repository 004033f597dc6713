import { messageOf, UserError } from '../../base/user-error.js';
import { validateAnswer, validateEvent } from '../../bot/bot.js';
import type { TimedAnswer } from '../../core/answers/read-answer.js';
import type { TimedEvent } from '../../core/events/validate-event.js';
import { RecordedArrivals } from '../../features/twitch/arrivals/recorded-arrivals.js';
import type { WireReader } from '../../features/twitch/wire-reader.js';

export function parseJsonLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const hint = /[“”]/.test(text) ? 'Type straight quotes (").' : 'Each event or answer must be whole on one line.';
    throw new UserError(`This is not valid JSON: ${messageOf(thrown)}. ${hint}`);
  }
}

function isEventSub(json: unknown): boolean {
  if (typeof json !== 'object' || json === null || 'type' in json) return false;
  return 'metadata' in json || 'subscription' in json;
}

function isAnswer(json: unknown): boolean {
  return typeof json === 'object' && json !== null && 'answer' in json && !('type' in json);
}

export type TimedLine = TimedEvent | TimedAnswer;

/** Reads the lines of an event file: our own JSON for events and answers, raw Twitch IRC, or raw EventSub messages. */
export class EventLineReader {
  readonly #arrivals = new RecordedArrivals<TimedLine>();
  #wire: WireReader | undefined;

  /**
   * What is ready, often just what this line holds; a reward can wait for its chat line. A bad line throws an
   * error that says what is wrong.
   */
  async read(line: string): Promise<readonly TimedLine[]> {
    const text = line.trim();
    if (text === '') return [];
    if (/^[{["]/.test(text)) {
      const json = parseJsonLine(text);
      if (!isEventSub(json)) {
        this.#arrivals.addWritten(
          isAnswer(json) ? validateAnswer(json) : { ...validateEvent(json), source: 'simulate' },
        );
        return this.#arrivals.takeReady();
      }
    }
    // twurple takes long to load, and most files hold no raw lines.
    this.#wire ??= new (await import('../../features/twitch/wire-reader.js')).WireReader();
    for (const event of this.#wire.read(text)) this.#arrivals.addRaw(event);
    return this.#arrivals.takeReady();
  }

  /** What has been waiting for a chat line that has not come. */
  rest(): readonly TimedLine[] {
    return this.#arrivals.takeAll();
  }
}
