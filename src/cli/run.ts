import { dirname } from 'node:path';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { type Problem, problemsIn } from '../diagnostics/problem.js';
import { renderProblem } from '../diagnostics/render.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { callMain, findMain } from '../engine/main.js';
import { Script } from '../engine/script.js';
import { systemClock } from '../host/clock.js';
import type { EffectSink } from '../host/effects/effect.js';
import { readText } from '../host/files/file-system.js';
import { createHostGlobals, createHostRegistry } from '../host/host-library.js';
import { perform } from '../host/runs/perform.js';
import { DEFAULT_SETTINGS } from '../host/settings/settings.js';
import { openStore } from '../host/store/store.js';
import type { RunOptions } from './options.js';
import { DirectOutput } from './terminal/direct-output.js';
import { paintFor } from './terminal/paint.js';
import { effectPrinter } from './terminal/print-effects.js';

function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) process.stderr.write(`${renderProblem(problem, paintFor(process.stderr))}\n`);
}

/** Log lines and errors go to the error stream, in step with the output. */
function sinkTo(output: DirectOutput): EffectSink {
  return (effect) => {
    if (effect.effect !== 'log' && effect.effect !== 'error') return effectPrinter(output)(effect);
    output.flush();
    effectPrinter(process.stderr)(effect);
  };
}

export function runCommand({ file: path, args, timeout = Infinity }: RunOptions): number {
  const file = new SourceFile(path, readText(path));
  const script = new Script(file, createHostRegistry());
  const { found: main, diagnostics: ofMain } = findMain(script);
  const ofLinking = createHostGlobals().link([script]).get(script) ?? [];
  const diagnostics = [...script.diagnostics, ...ofLinking, ...ofMain].sort((a, b) => a.span.start - b.span.start);
  printProblems(problemsIn(file, diagnostics));
  if (!main || hasErrors(diagnostics)) return 1;

  const output = new DirectOutput();
  const surroundings = {
    scriptsFolder: dirname(path),
    store: openStore(undefined),
    settings: DEFAULT_SETTINGS,
    clock: systemClock,
    random: Math.random,
    sink: sinkTo(output),
  };
  const result = perform(surroundings, file, () => callMain(script, main, args), { console: output, seconds: timeout });
  output.flush();
  surroundings.store.close();
  return result.ok ? 0 : 1;
}
