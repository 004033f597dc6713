/** What a source hands to the bus. */
export interface EventInput {
  readonly type: string;
  readonly data: Readonly<Record<string, unknown>>;
  /** Who raised it: `twitch`, `terminal`, `simulate`… */
  readonly source?: string;
  /** The message as it came over the wire. */
  readonly raw?: unknown;
  readonly context?: Readonly<Record<string, unknown>>;
}

export interface BusEvent extends Required<EventInput> {
  /** Milliseconds since 1970, on the bot's clock. */
  readonly timestamp: number;
}

/** What gives way when too much is waiting: `bulk` first, and `paid` never. */
export const RANKS = ['bulk', 'usual', 'paid'] as const;
export type Rank = (typeof RANKS)[number];

/** The bus routes these by their command, and sheds plain ones first. */
export const CHAT_MESSAGE = 'twitch.chat.message';
/** No paid event overtakes one of its own user, since a ban withdraws all that came before it. */
export const CHAT_BAN = 'twitch.chat.user_banned';
/** Nor does any overtake this, for the same reason. */
export const CHAT_CLEAR = 'twitch.chat.cleared';
export const BUTTON_PRESS = 'button.press';
/** What an `[Every]` handler answers. It never travels on the bus. */
export const TIMER_TICK = 'timer.tick';

/** The source of every event that a script emits. */
export const FROM_SCRIPT = 'script';
