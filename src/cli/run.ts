import { basename, dirname, join } from 'node:path';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { type Problem, problemsIn } from '../diagnostics/problem.js';
import { renderProblem } from '../diagnostics/render.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { callMain, findMain } from '../engine/main.js';
import { Script } from '../engine/script.js';
import { systemClock } from '../host/base/clock.js';
import type { Effect, EffectSink } from '../host/core/effects/effect.js';
import { readText } from '../host/base/files/file-system.js';
import { createHostGlobals, createHostRegistry } from '../host/bot/host-library.js';
import { Owner } from '../host/core/runs/owner.js';
import { pendingWorkOf } from '../host/core/runs/pending.js';
import { OUTSIDE_SERVICE_TYPES } from '../host/bot/features.js';
import { DEFAULT_SETTINGS, type Settings } from '../host/core/runs/limits.js';
import { openStore } from '../host/core/store/store.js';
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
    const isAside = effect.effect === 'log' || effect.effect === 'error';
    if (!isAside) effectPrinter(output)(effect);
    output.flush();
    if (isAside) effectPrinter(process.stderr)(effect);
  };
}

/** Only a script that can reach outside pays for reading the `tas.toml` beside it. */
async function settingsFor(script: Script, folder: string, seconds: number): Promise<Settings> {
  const defaults = { ...DEFAULT_SETTINGS, limits: { ...DEFAULT_SETTINGS.limits, seconds } };
  if (!script.checked.variables.some(({ type }) => OUTSIDE_SERVICE_TYPES.includes(type))) return defaults;
  const { loadSettings } = await import('../host/base/settings/read-settings.js');
  const { allow, server, limits } = loadSettings(join(folder, 'scripts'));
  const { httpSeconds, programSeconds } = limits;
  return { ...defaults, allow, server, limits: { ...defaults.limits, httpSeconds, programSeconds } };
}

export async function runCommand({ file: path, args, timeout = Infinity }: RunOptions): Promise<number> {
  const file = new SourceFile(path, readText(path));
  const script = new Script(file, createHostRegistry());
  const { found: main, diagnostics: ofMain } = findMain(script);
  const ofLinking = createHostGlobals().link([script]).get(script) ?? [];
  const diagnostics = [...script.diagnostics, ...ofLinking, ...ofMain].sort((a, b) => a.span.start - b.span.start);
  printProblems(problemsIn(file, diagnostics));
  if (!main || hasErrors(diagnostics)) return 1;

  const output = new DirectOutput();
  const print = sinkTo(output);
  const folder = dirname(path);
  let hasFailed = false;
  const surroundings = {
    scriptsFolder: folder,
    projectFolder: folder,
    reachesOutside: true,
    settings: await settingsFor(script, folder, timeout),
    store: openStore(undefined),
    clock: systemClock,
    random: Math.random,
    sink(effect: Effect): void {
      hasFailed ||= effect.effect === 'error';
      print(effect);
    },
  };
  new Owner(surroundings, file, basename(path)).call(() => callMain(script, main, args), { console: output });
  output.flush();
  await pendingWorkOf(surroundings).untilIdle();
  surroundings.store.close();
  return Number(hasFailed);
}
