import { ChatClient, LogLevel } from '@twurple/chat';
import * as z from 'zod';
import type { EventInput } from '../../core/events/event.js';
import { listenToChat, newSenders } from './chat/chat-events.js';
import { TopicReader } from './eventsub/topic-reader.js';
import { readFields } from './eventsub/topic.js';

const IRC_COMMAND = /^(?:@\S* )?(?::\S+ )?([A-Z]+|\d{3})(?: |$)/;
/** 001 tells the bot's own name. The client sees no other line, since some would make it reconnect. */
const TRANSLATED_COMMAND = /^(?:PRIVMSG|USERNOTICE|CLEARCHAT|CLEARMSG|001)$/;
const HARMLESS_COMMAND =
  /^(?:\d{3}|CAP|(?:GLOBAL)?USERSTATE|HOSTTARGET|JOIN|NOTICE|PART|PING|PONG|RECONNECT|ROOMSTATE|WHISPER)$/;

const ENVELOPE = z.object({ metadata: z.object({ message_type: z.string() }) });
const NOTIFICATION = z.object({
  metadata: z.object({ message_id: z.string(), subscription_type: z.string() }),
  payload: z.object({ event: z.unknown() }),
});

function parseJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    throw new Error('This line starts like an EventSub message, but it is not valid JSON.');
  }
}

/** Turns recorded Twitch traffic into events, with no connection. */
export class WireReader {
  readonly #topics = new TopicReader();
  readonly #client: ChatClient;
  #events: EventInput[] = [];
  #refusal: string | undefined;

  constructor() {
    // The client never connects, and tells of a line that it cannot parse only through its log.
    const onParseError = (): void => void (this.#refusal = 'Its channel or its text is missing.');
    this.#client = new ChatClient({
      hostName: '127.0.0.1',
      logger: { minLevel: LogLevel.ERROR, custom: onParseError },
    });
    listenToChat(this.#client, {
      senders: newSenders(),
      isOwn: (login, _text, channel) => login === this.#client.irc.currentNick && login !== channel,
      raise: (event) => this.#events.push(event),
      refuse: (reason) => (this.#refusal = reason),
    });
  }

  /** The events of one raw IRC line or EventSub message. A bad line throws an error that says what is wrong. */
  read(line: string): EventInput[] {
    const text = line.trim();
    if (text === '') return [];
    return text.startsWith('{') ? this.#readEventSub(parseJson(text)) : this.#readIrc(text);
  }

  #readEventSub(message: unknown): EventInput[] {
    if (readFields(ENVELOPE, message).metadata.message_type !== 'notification') return [];
    const { metadata, payload } = readFields(NOTIFICATION, message);
    return this.#topics.read(metadata.subscription_type, metadata.message_id, payload.event);
  }

  #readIrc(line: string): EventInput[] {
    const command = IRC_COMMAND.exec(line)?.[1] ?? '';
    if (!TRANSLATED_COMMAND.test(command)) {
      if (HARMLESS_COMMAND.test(command)) return [];
      throw new Error('This is not an event in JSON, a whole line of Twitch chat or an EventSub message.');
    }
    this.#events = [];
    this.#refusal = undefined;
    try {
      this.#client.irc.receiveLine(line);
    } catch {
      this.#refusal = 'Its channel is not a valid name.';
    }
    if (this.#refusal) throw new Error(`This ${command} line cannot be read. ${this.#refusal}`);
    return this.#events;
  }
}
