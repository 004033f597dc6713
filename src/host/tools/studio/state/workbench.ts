import type { Bot } from '../../../bot/bot.js';
import type { EventUser } from '../../../core/events/event-user.js';
import { CHAT_MESSAGE, type EventInput } from '../../../core/events/event.js';
import type { Explanation } from '../../../core/handlers/explain.js';
import { summaryOf } from '../../../core/handlers/journal.js';
import { LOOPBACK } from '../../../core/server/api/origins.js';
import { Alerts } from '../../../features/alerts/alerts-service.js';
import { OVERLAY_PATH } from '../../../features/alerts/overlay/overlay-messages.js';
import type { LiveOverlay } from '../../../features/alerts/queue/live-overlay.js';
import type { Feed } from './feed.js';
import { offerRefusedHosts } from './host-offers.js';
import type { BotView, FeedLine } from './messages.js';
import { StudioConsole } from './studio-console.js';

/** `twitch.chat.message from ann` reads "Chat message from ann". */
export function plainSummary(summary: string): string {
  return summary.replace(/^(?:twitch\.|(?=button\.press))(\w)([\w.]*)/, (_, first: string, rest: string) => {
    return first.toUpperCase() + rest.replace(/[._]/g, ' ');
  });
}

function testLine({ type, data }: EventInput): FeedLine {
  if (type === CHAT_MESSAGE) {
    const { display_name: name, username } = data.user as EventUser;
    return { kind: 'test', label: name ?? username, text: String(data.message) };
  }
  const summary = summaryOf({ type, data, source: '', raw: null, context: {}, timestamp: 0 });
  return { kind: 'test', text: plainSummary(summary) };
}

export function viewOf({ buttons, icons, surroundings: { serverPort, stateOf } }: Bot): BotView {
  const overlayUrl = `http://${LOOPBACK}:${serverPort?.()}${OVERLAY_PATH}`;
  return { buttons, icons: icons.names, overlayUrl, isShowingAlert: stateOf(Alerts).queueState?.playing !== undefined };
}

/** The editor's unsaved texts, each after its file's name. */
export type Drafts = readonly (readonly [string, string])[];

/** The live bot or the sandbox. */
export interface ServedBot {
  readonly bot: Bot;
  readonly overlay: LiveOverlay;
  /** Only the sandbox runs them. */
  loadDrafts?(drafts: Drafts): void;
}

/** Where the streamer tries things on one bot, be it the sandbox or the live one. */
export class Workbench {
  #console: StudioConsole | undefined;

  constructor(
    readonly served: ServedBot,
    readonly feed: Feed,
  ) {
    offerRefusedHosts(served.bot, feed);
  }

  get bot(): Bot {
    return this.served.bot;
  }

  get console(): StudioConsole {
    return (this.#console ??= new StudioConsole(this.bot, this.feed));
  }

  /** The first event stands for them all, as a community gift does for its gifts. */
  test([first, ...rest]: readonly EventInput[]): void {
    this.feed.add(testLine(first));
    this.bot.emit(first);
    const explanation = this.bot.explain().findLast(({ event }) => event === first.type);
    for (const event of rest) this.bot.emit(event);
    for (const text of explanation ? this.#remarksOn(explanation) : []) this.feed.add({ kind: 'note', text });
  }

  /** Whatever would leave the streamer wondering. */
  #remarksOn({ handlers, note }: Explanation): string[] {
    const outdated = this.bot.statuses.filter(({ name, state, error }) => {
      return state === 'running' && error !== undefined && handlers.some(({ script }) => script === name);
    });
    const hasRun = handlers.some(({ outcome }) => outcome === 'ran' || outcome === 'failed');
    const stopped = handlers.filter(({ outcome }) => outcome === 'stopped');
    const remarks = [
      ...outdated.map(({ name }) => `${name} has an error, so its last working version was used.`),
      ...stopped.map(({ script, reason }) => `${script} did not run: ${reason}.`),
      ...(note ? [note] : []),
    ];
    return remarks.length > 0 || hasRun ? remarks : ['No script answers this.'];
  }
}
