// All that the studio's page can ask for. The page takes its types from here.
import * as z from 'zod';
import { completionsAt } from '../../../editor/completion.js';
import type { EditorOptions } from '../../../editor/examine.js';
import { hoverAt } from '../../../editor/hover.js';
import { signaturesAt } from '../../../editor/signature-help.js';
import type { Registry } from '../../../types/registry.js';
import { UserError } from '../../base/user-error.js';
import { validateEvent } from '../../bot/bot.js';
import { KNOWN_EVENTS } from '../../bot/features.js';
import { objectIn } from '../../core/server/api/json-body.js';
import { QUEUE_ACTIONS } from '../../features/alerts/effects/controls.js';
import { diagnoseText, editorRegistry, importableBy } from '../checking/diagnose-text.js';
import { readTypedEvents } from '../events/typed-events.js';
import { type Mode, MODES } from './messages.js';
import { browseData } from './stored-data.js';
import type { Studio } from './studio.js';
import { TEMPLATES } from './templates.js';
import { plainSummary, type Workbench } from './workbench.js';

const MOST_DIAGNOSTICS = 200;
const NEW_NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_ -]{0,59}$/u;

export interface Request<Input, Output> {
  readonly shape: z.ZodType<Input>;
  answer(input: Input, studio: Studio): Output | Promise<Output>;
}

function request<Shape extends z.ZodRawShape, Output>(
  fields: Shape,
  answer: (input: z.output<z.ZodObject<Shape>>, studio: Studio) => Output | Promise<Output>,
): Request<z.output<z.ZodObject<Shape>>, Output> {
  return { shape: z.object(fields), answer };
}

const text = z.string();
const count = z.int().nonnegative();
const mode = z.enum(MODES);
/** The editor's unsaved texts, each with its file's name. Only the sandbox runs them. */
const drafts = z.array(z.tuple([text, text]));

async function prepared(studio: Studio, input: { mode: Mode; drafts: [string, string][] }): Promise<Workbench> {
  if (input.mode === 'practice') (await studio.sandbox()).catchUp(new Map(input.drafts));
  studio.announceChange();
  return studio.workbench(input.mode);
}

type EditorService<Output> = (text: string, offset: number, registry: Registry, options: EditorOptions) => Output;

const cursor = { text, offset: count, within: z.union([z.object({ script: text }), z.object({ repl: mode })]) };

function atCursor<Output>(service: EditorService<Output>): Request<z.output<z.ZodObject<typeof cursor>>, Output> {
  return request(cursor, async ({ text, offset, within }, studio) => {
    const place = Math.min(offset, text.length);
    if ('script' in within) {
      return service(text, place, editorRegistry(within.script), {
        importable: importableBy(studio.files.folder, within.script),
      });
    }
    const { bot, repl } = await studio.workbench(within.repl);
    return service(text, place, bot.library.registry, repl.checkOptions);
  });
}

function createScript(input: { template: string; name: string; isEnabled: boolean }, studio: Studio): string {
  const template = TEMPLATES.find(({ title }) => title === input.template);
  if (!template) throw new UserError(`There is no template "${input.template}".`);
  const stem = input.name.trim().replace(/^!|\.tas$/gi, '');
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

  diagnose: request({ name: text, text }, ({ name, text }, { files }) => {
    const problems = diagnoseText(files.folder, name, text).slice(0, MOST_DIAGNOSTICS);
    return problems.map(({ severity, span, message, hint }) => ({ severity, span, message, hint }));
  }),
  complete: atCursor(completionsAt),
  hover: atCursor(hoverAt),
  signatures: atCursor(signaturesAt),

  /** Their functions stay behind. */
  events: request({}, () => KNOWN_EVENTS.all),
  /** A line like `:raid ann 20`. */
  testTyped: request({ mode, drafts, line: text }, async (input, studio) => {
    const events = readTypedEvents(input.line);
    (await prepared(studio, input)).test(events);
  }),
  testEvent: request({ mode, drafts, type: text, json: text }, async (input, studio) => {
    const { type, data } = validateEvent({ type: input.type.trim(), data: objectIn(Buffer.from(input.json)) });
    (await prepared(studio, input)).test([{ type, data, source: 'terminal' }]);
  }),
  evaluate: request({ mode, drafts, entry: text }, async (input, studio) => {
    return (await prepared(studio, input)).evaluate(input.entry);
  }),
  loadDrafts: request(
    { drafts },
    async (input, studio) => void (await prepared(studio, { ...input, mode: 'practice' })),
  ),
  drawIcon: request({ mode, drafts, name: text, args: text }, async (input, studio) => {
    (await prepared(studio, input)).bot.icons.update(input.name, input.args || null);
  }),
  restartPractice: request({}, (_input, studio) => studio.restartSandbox()),
  skipPreview: request({}, async (_input, studio) => (await studio.sandbox()).skipAlert()),

  explain: request({ mode, search: text }, async ({ mode, search }, studio) => {
    const { bot } = await studio.workbench(mode);
    return bot.explain(search.trim()).map((one) => ({ ...one, summary: plainSummary(one.summary) }));
  }),
  browseData: request({ mode, search: text, page: count }, async ({ mode, search, page }, studio) => {
    return browseData((await studio.workbench(mode)).bot.surroundings.store, search.trim(), page);
  }),
  steerAlerts: request({ action: z.enum(QUEUE_ACTIONS), id: text.optional() }, ({ action, id }, studio) => {
    studio.live.overlay.queue[action](id);
  }),
};

export type Requests = typeof REQUESTS;
