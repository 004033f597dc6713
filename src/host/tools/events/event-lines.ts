import { messageOf, UserError } from '../../base/user-error.js';
import { validateEvent } from '../../bot/bot.js';
import type { TimedEvent } from '../../core/events/validate-event.js';
import type { WireReader } from '../../features/twitch/wire-reader.js';

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const hint = /[“”]/.test(text) ? 'Type straight quotes (").' : 'Each event must be whole on one line.';
    throw new UserError(`This is not valid JSON: ${messageOf(thrown)}. ${hint}`);
  }
}

function isEventSub(json: unknown): boolean {
  if (typeof json !== 'object' || json === null || 'type' in json) return false;
  return 'metadata' in json || 'subscription' in json;
}

/** Reads the lines of an event file: our own JSON, raw Twitch IRC, or raw EventSub messages. */
export class EventLineReader {
  #wire: WireReader | undefined;

  /** The events on a line, often just one. A bad line throws an error that says what is wrong. */
  async read(line: string): Promise<readonly TimedEvent[]> {
    const text = line.trim();
    if (text === '') return [];
    if (/^[{["]/.test(text)) {
      const json = parseJson(text);
      if (!isEventSub(json)) return [{ ...validateEvent(json), source: 'simulate' }];
    }
    // twurple takes long to load, and most files hold no raw lines.
    this.#wire ??= new (await import('../../features/twitch/wire-reader.js')).WireReader();
    return this.#wire.read(text);
  }
}
