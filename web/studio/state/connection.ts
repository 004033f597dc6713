import { signal } from '@preact/signals';
import type { FailedStart } from '../../../src/host/tools/studio/state/failed-start.js';
import {
  type FeedEntry,
  MOST_FEED_ENTRIES,
  type Overview,
  type Update,
  UPDATES_PATH,
} from '../../../src/host/tools/studio/state/messages.js';
import { call } from './api.js';
import { moveTo, unpack } from './moving.js';

const RETRY_MS = 1_000;
/** After a failed start, somebody is waiting for a mend to work. */
const EAGER_RETRY_MS = 250;

export const connection = signal<'starting' | 'open' | 'lost' | 'refused'>('starting');
export const overview = signal<Overview | undefined>(undefined);
/** Why the bot did not start, until it has. */
export const failedStart = signal<FailedStart | undefined>(undefined);
/** Set from when this page has stopped the bot until one answers again. */
export const howToStart = signal<string | undefined>(undefined);
export const feeds = { practice: signal<readonly FeedEntry[]>([]), live: signal<readonly FeedEntry[]>([]) };

function apply(update: Update): void {
  if (update.type === 'failed') return void (failedStart.value = update.failure);
  if (update.type === 'moved') return moveTo(update.port);
  unpack();
  failedStart.value = undefined;
  connection.value = 'open';
  if (update.type === 'overview') return void (overview.value = update.overview);
  const feed = feeds[update.mode];
  feed.value = [...(update.isWhole ? [] : feed.value), ...update.entries].slice(-MOST_FEED_ENTRIES);
}

async function listen(stop: AbortSignal): Promise<'lost' | 'refused'> {
  const { status, ok, body } = await call(UPDATES_PATH, { signal: stop });
  howToStart.value = undefined;
  if (status === 401) return 'refused';
  if (!ok || !body) return 'lost';
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (unfinished + piece.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) apply(JSON.parse(line) as Update);
  }
  return 'lost';
}

const visibilityChange = (): Promise<unknown> =>
  new Promise((resolve) => document.addEventListener('visibilitychange', resolve, { once: true }));

/** A hidden tab lets go of its connection: a browser has six for each server, and old tabs pile up. */
export async function stayConnected(): Promise<never> {
  let listening = new AbortController();
  document.addEventListener('visibilitychange', () => document.hidden && listening.abort());
  for (;;) {
    while (document.hidden) await visibilityChange();
    listening = new AbortController();
    const ending = await listen(listening.signal).catch(() => 'lost' as const);
    if (listening.signal.aborted) continue;
    connection.value = ending;
    await new Promise((resolve) => setTimeout(resolve, failedStart.value ? EAGER_RETRY_MS : RETRY_MS));
  }
}
