import * as z from 'zod';
import { validateAnswer, validateEvent } from '../../../bot/bot.js';
import { ANSWER_KINDS, KNOWN_EVENTS } from '../../../bot/features.js';
import { objectIn } from '../../../core/server/api/json-body.js';
import { QUEUE_ACTIONS } from '../../../features/alerts/effects/controls.js';
import { parseJsonLine } from '../../events/event-lines.js';
import { readTypedEvents } from '../../events/typed-events.js';
import { mode, onBench, request, text } from '../state/request.js';
import { type Drafts, plainSummary, type Workbench } from '../state/workbench.js';

const drafts = z.array(z.tuple([text, text]));

function prepared(bench: Workbench, input: { drafts: Drafts }): Workbench {
  bench.served.loadDrafts?.(input.drafts);
  return bench;
}

export const TRIAL_REQUESTS = {
  /** Their functions stay behind. */
  events: request({}, () => KNOWN_EVENTS.all),
  /** A line like `:raid ann 20`. */
  testTyped: onBench({ mode, drafts, line: text }, (input, bench) => {
    const events = readTypedEvents(input.line);
    prepared(bench, input).test(events);
  }),
  testEvent: onBench({ mode, drafts, type: text, json: text }, (input, bench) => {
    const { type, data } = validateEvent({ type: input.type.trim(), data: objectIn(Buffer.from(input.json)) });
    prepared(bench, input).test([{ type, data, source: 'terminal' }]);
  }),
  answers: request({}, () => ANSWER_KINDS),
  giveAnswer: onBench({ line: text }, ({ line }, { bot, feed }) => {
    const answer = validateAnswer(parseJsonLine(line));
    bot.give(answer);
    feed.add({ kind: 'test', text: `Answer for ${answer.kind.name}: ${JSON.stringify(answer.data)}` });
  }),
  evaluate: onBench({ mode, drafts, entry: text }, (input, bench) =>
    prepared(bench, input).console.evaluate(input.entry),
  ),
  stopEntry: onBench({ mode }, (_input, bench) => bench.console.repl.stopWaiting()),
  loadDrafts: onBench({ drafts }, (input, bench) => void prepared(bench, input)),
  drawIcon: onBench({ mode, drafts, name: text, args: text }, (input, bench) => {
    prepared(bench, input).bot.icons.update(input.name, input.args || null);
  }),
  restartPractice: request({}, (_input, { practice }) => practice.startOver()),
  skipPreview: onBench({}, (_input, { served }) => served.overlay.queue.skip()),

  explain: onBench({ mode, search: text }, ({ search }, { bot }) => {
    return bot.explain(search.trim()).map((one) => ({ ...one, summary: plainSummary(one.summary) }));
  }),
  steerAlerts: request({ action: z.enum(QUEUE_ACTIONS), id: text.optional() }, ({ action, id }, studio) => {
    studio.live.overlay.queue[action](id);
  }),
};
