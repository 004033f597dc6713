// All that the studio's page can ask for. The page takes its types from here.
import * as z from 'zod';
import { completionsAt } from '../../../editor/completion.js';
import type { EditorOptions } from '../../../editor/examine.js';
import { hoverAt } from '../../../editor/hover.js';
import { signaturesAt } from '../../../editor/signature-help.js';
import type { Registry } from '../../../types/registry.js';
import { UserError } from '../../base/user-error.js';
import { validateAnswer, validateEvent } from '../../bot/bot.js';
import { ANSWER_KINDS, KNOWN_EVENTS } from '../../bot/features.js';
import { withoutExtension } from '../../core/folder/scan-folder.js';
import { objectIn } from '../../core/server/api/json-body.js';
import { QUEUE_ACTIONS } from '../../features/alerts/effects/controls.js';
import { diagnoseText, editorRegistry, importableBy } from '../checking/diagnose-text.js';
import { parseJsonLine } from '../events/event-lines.js';
import { readTypedEvents } from '../events/typed-events.js';
import { type Mode, MODES } from './messages.js';
import { browseData } from './stored-data.js';
import type { Studio } from './studio.js';
import { TEMPLATES } from './templates.js';
import { type Drafts, plainSummary, type Workbench } from './workbench.js';

const MOST_DIAGNOSTICS = 200;
const NEW_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_ -]{0,59}$/u;

type Answer<Input, Output, Side> = (input: Input, side: Side) => Output | Promise<Output>;
type InputOf<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** The live bot answers it. */
export interface StudioRequest<Input, Output> {
  readonly shape: z.ZodType<Input>;
  answer(input: Input, studio: Studio): Output | Promise<Output>;
}

/** It is answered where its bot is, which for practice is another process. Input and output are plain data. */
export interface BenchRequest<Input, Output> {
  readonly shape: z.ZodType<Input>;
  modeOf(input: Input): Mode;
  answer(input: Input, bench: Workbench): Output | Promise<Output>;
}

export type Request<Input, Output> = StudioRequest<Input, Output> | BenchRequest<Input, Output>;

function request<Shape extends z.ZodRawShape, Output>(
  fields: Shape,
  answer: Answer<InputOf<Shape>, Output, Studio>,
): StudioRequest<InputOf<Shape>, Output> {
  return { shape: z.object(fields), answer };
}

/** For the bot that its `mode` names. Without one, it is for practice. */
function onBench<Shape extends z.ZodRawShape, Output>(
  fields: Shape,
  answer: Answer<InputOf<Shape>, Output, Workbench>,
): BenchRequest<InputOf<Shape>, Output> {
  return { shape: z.object(fields), modeOf: (input) => (input as { mode?: Mode }).mode ?? 'practice', answer };
}

const text = z.string();
const count = z.int().nonnegative();
const mode = z.enum(MODES);
const drafts = z.array(z.tuple([text, text]));

function prepared(bench: Workbench, input: { drafts: Drafts }): Workbench {
  bench.served.loadDrafts?.(input.drafts);
  return bench;
}

type EditorService<Output> = (text: string, offset: number, registry: Registry, options: EditorOptions) => Output;

const cursor = { text, offset: count, within: z.union([z.object({ script: text }), z.object({ repl: mode })]) };

/** A script's text can be long, so it is examined away from the live bot. */
function atCursor<Output>(service: EditorService<Output>): BenchRequest<InputOf<typeof cursor>, Output> {
  return {
    shape: z.object(cursor),
    modeOf: ({ within }) => ('repl' in within ? within.repl : 'practice'),
    answer({ text, offset, within }, bench) {
      const { library, surroundings } = bench.bot;
      const place = Math.min(offset, text.length);
      if ('repl' in within) return service(text, place, library.registry, bench.console.repl.checkOptions);
      const importable = importableBy(surroundings.scriptsFolder, within.script);
      return service(text, place, editorRegistry(within.script), { importable });
    },
  };
}

function createScript(input: { template: string; name: string; isEnabled: boolean }, studio: Studio): string {
  const template = TEMPLATES.find(({ title }) => title === input.template);
  if (!template) throw new UserError(`There is no template "${input.template}".`);
  const stem = withoutExtension(input.name.trim()).replace(/^!/, '');
  if (!NEW_NAME.test(stem)) throw new UserError('Give it a short name of letters and digits, like hello.');
  if (template.names && !template.names.includes(stem)) {
    throw new UserError(`Its name must be one of ${template.names.join(', ')}.`);
  }
  const name = studio.files.create(template.folder, stem, template.textFor(stem));
  studio.reloadAfterWriting(name);
  studio.live.bot.setEnabled(name, input.isEnabled);
  return name;
}

export const REQUESTS = {
  read: request({ name: text }, ({ name }, { files }) => files.read(name)),
  save: request({ name: text, text, version: text.nullable() }, ({ name, text, version }, studio) => {
    const outcome = studio.files.save(name, text, version);
    if (outcome.isSaved) studio.reloadAfterWriting(name);
    return outcome;
  }),
  create: request({ template: text, name: text, isEnabled: z.boolean() }, createScript),
  setEnabled: request({ name: text, isEnabled: z.boolean() }, ({ name, isEnabled }, studio) => {
    studio.live.bot.setEnabled(name, isEnabled);
    studio.announceChange();
  }),
  setParameter: request(
    { script: text, parameter: text, value: z.union([text, z.number(), z.boolean()]) },
    ({ script, parameter, value }, studio) => {
      studio.live.bot.setParameter(script, parameter, value);
      studio.reloadAfterWriting();
    },
  ),

  diagnose: onBench({ name: text, text }, ({ name, text }, { bot }) => {
    const problems = diagnoseText(bot.surroundings.scriptsFolder, name, text).slice(0, MOST_DIAGNOSTICS);
    return problems.map(({ severity, span, message, hint, fix }) => ({ severity, span, message, hint, fix }));
  }),
  complete: atCursor(completionsAt),
  hover: atCursor(hoverAt),
  signatures: atCursor(signaturesAt),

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
  browseData: onBench({ mode, search: text, page: count }, ({ search, page }, { bot }) => {
    return browseData(bot.surroundings.store, search.trim(), page);
  }),
  steerAlerts: request({ action: z.enum(QUEUE_ACTIONS), id: text.optional() }, ({ action, id }, studio) => {
    studio.live.overlay.queue[action](id);
  }),
};

export type Requests = typeof REQUESTS;

/** Has the right side answer. */
export function answerRequest(
  name: string,
  request: Request<unknown, unknown>,
  input: unknown,
  studio: Studio,
): unknown {
  if (!('modeOf' in request)) return request.answer(input, studio);
  if (request.modeOf(input) === 'practice') return studio.practice.ask(name, input);
  return request.answer(input, studio.liveBench);
}
