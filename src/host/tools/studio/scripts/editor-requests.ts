import * as z from 'zod';
import { completionsAt } from '../../../../editor/completion.js';
import type { EditorOptions } from '../../../../editor/examine.js';
import { hoverAt } from '../../../../editor/hover.js';
import { signaturesAt } from '../../../../editor/signature-help.js';
import type { Registry } from '../../../../types/registry.js';
import { diagnoseText, editorRegistry, importableBy } from '../../checking/diagnose-text.js';
import { type BenchRequest, count, type InputOf, mode, onBench, text } from '../state/request.js';

const MOST_DIAGNOSTICS = 200;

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

export const EDITOR_REQUESTS = {
  diagnose: onBench({ name: text, text }, ({ name, text }, { bot }) => {
    const problems = diagnoseText(bot.surroundings.scriptsFolder, name, text).slice(0, MOST_DIAGNOSTICS);
    return problems.map(({ severity, span, message, hint, fix }) => ({ severity, span, message, hint, fix }));
  }),
  complete: atCursor(completionsAt),
  hover: atCursor(hoverAt),
  signatures: atCursor(signaturesAt),
};
