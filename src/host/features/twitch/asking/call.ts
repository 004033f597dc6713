// What look-ups and actions are made of. They yield their calls, and so need not know who answers them.
import type { HelixRequest, Parties } from '../api/action-plan.js';
import type { MadeUpChannel } from './made-up-channel.js';
import type { Path } from './paths.js';

/** One entry of an answer's `data`. */
export type Item = Readonly<Record<string, unknown>>;

export type Asker = Omit<Parties, 'targetId'>;

export interface Page {
  readonly items: readonly Item[];
  readonly total?: number;
  /** Where the next page starts. */
  readonly cursor?: string;
  /** Whether it was asked for with another login than the channel's own. */
  readonly isForGuest?: boolean;
}

/** One request to Helix. */
export interface Call {
  /** Without one, it is a GET. */
  readonly method?: 'POST' | 'PATCH' | 'DELETE';
  readonly path: Path;
  query?(asker: Asker): HelixRequest['query'];
  body?(asker: Asker): object;
  /** For how long its answer serves others too. */
  readonly freshSeconds?: number;
  /** The path whose kept answers it makes wrong, if not its own. */
  readonly outdates?: string;
  /** What Twitch means by each status, as the end of a sentence. */
  readonly refusals?: Readonly<Record<number, string>>;
  /** It matters more that it arrives than when. */
  readonly isPatient?: boolean;
  /** It only leads to the next call, so an offline bot need not be given its answer. */
  readonly isIncidental?: boolean;
  /** A plausible `data`, for practice and tests. */
  makeUp?(channel: MadeUpChannel, now: number): readonly Item[] | void;
  readonly madeUpTotal?: number;
}

/** A number is a pause, in milliseconds. A call that fails throws a `TwitchFailure` at its `yield`. */
export type Steps<Result = void> = Generator<Call | number, Result, Page>;

/** Its message ends a sentence. */
export class TwitchFailure extends Error {
  constructor(
    message: string,
    readonly details: { readonly status?: number; readonly remedy?: string; readonly isUnsure?: boolean } = {},
  ) {
    super(message);
  }
}

/** What answers calls: Twitch, or something in its place. */
export type Answerer = (call: Call, deliver: (outcome: Page | TwitchFailure) => void) => void;

export const ofChannel = ({ channelId }: Asker): { broadcaster_id: string } => ({ broadcaster_id: channelId });

export const asModerator = (asker: Asker): Record<string, string> => ({
  ...ofChannel(asker),
  moderator_id: asker.actorId,
});

const MOST_PAGES = 100;

export function* allPages(call: Call, pageSize: number): Steps<Item[]> {
  const items: Item[] = [];
  let after: string | undefined;
  for (let count = 0; count < MOST_PAGES; count++) {
    const paging = { first: String(pageSize), after };
    const page = yield { ...call, query: (asker) => ({ ...call.query?.(asker), ...paging }) };
    for (const item of page.items) items.push(item);
    if (!page.cursor || page.cursor === after) break;
    after = page.cursor;
  }
  return items;
}
