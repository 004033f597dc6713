import type { FastifyInstance } from 'fastify';
import { didYouMean } from '../../../../diagnostics/suggest.js';
import { foldName } from '../../../base/files/file-system.js';
import { BUTTON_PRESS, type EventInput, TIMER_TICK } from '../../events/event.js';
import type { KnownEvents } from '../../events/known-events.js';
import { objectIn } from './json-body.js';
import { Refusal } from './refusal.js';

const SOURCE = 'api';
const EVENT_TYPE = /^[^\s*?/\p{Cc}]{1,200}$/u;

/** What the API needs of a bot. */
export interface EventTarget {
  readonly buttons: readonly string[];
  readonly library: { readonly events: KnownEvents };
  emit(event: EventInput): void;
}

/** The rest of the path, so that a label can have slashes. */
interface WithRest {
  readonly Params: { readonly '*': string };
}

function findButton({ buttons }: EventTarget, written: string): string {
  const spellings = [written, written.replace(/\/$/, '')].map((one) => foldName(one.trim()));
  const label = buttons.find((candidate) => spellings.includes(foldName(candidate)));
  if (label !== undefined) return label;
  const hint = didYouMean(written, buttons) ?? 'GET /api/buttons lists them.';
  throw new Refusal(404, `No running script has a button \`${written}\`. ${hint}`);
}

function customType(written: string, events: KnownEvents): string {
  const type = written.replace(/\/$/, '');
  const folded = type.toLowerCase();
  if (!EVENT_TYPE.test(type)) {
    throw new Refusal(400, "An event's type is up to 200 characters without spaces or wildcards, like game.won.");
  }
  if (folded === BUTTON_PRESS) throw new Refusal(403, 'Press a button with POST /api/buttons/LABEL.');
  if (events.isReserved(type) || folded === TIMER_TICK) {
    throw new Refusal(403, `Only the bot raises \`${type}\`. Choose a type of your own, like game.won.`);
  }
  return type;
}

/** For a press that comes from another program. */
export function pressButton(bot: EventTarget, label: string): void {
  bot.emit({ type: BUTTON_PRESS, data: { label }, source: SOURCE });
}

export function addEventRoutes(api: FastifyInstance, bot: EventTarget): void {
  api.get('/buttons', () => ({ buttons: bot.buttons }));
  api.post<WithRest>('/buttons/*', ({ params }) => {
    const label = findButton(bot, params['*']);
    pressButton(bot, label);
    return { button: label };
  });
  api.post<WithRest>('/events/*', ({ params, body }) => {
    const type = customType(params['*'], bot.library.events);
    bot.emit({ type, data: objectIn(body), source: SOURCE });
    return { event: type };
  });
}
