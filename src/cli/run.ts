import { basename, dirname, join } from 'node:path';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { problemsIn } from '../diagnostics/problem.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { callMain, findMain } from '../engine/main.js';
import { Script } from '../engine/script.js';
import { systemClock } from '../host/base/clock.js';
import { readText } from '../host/base/files/read-text.js';
import { DEFAULT_SETTINGS } from '../host/bot/features.js';
import { createHostGlobals, createHostRegistry, createSurroundings } from '../host/bot/host-library.js';
import type { KnownEffect } from '../host/bot/known-effect.js';
import type { EffectSink } from '../host/core/effects/effect.js';
import type { Settings } from '../host/core/runs/limits.js';
import { Owner } from '../host/core/runs/owner.js';
import { openStore } from '../host/core/store/store.js';
import { FilesType } from '../host/features/files/files.js';
import { HttpType } from '../host/features/http/http.js';
import { HTTP_LIMITS } from '../host/features/http/settings.js';
import { ProgramsType } from '../host/features/programs/programs.js';
import { PROGRAM_LIMITS } from '../host/features/programs/settings.js';
import { DirectOutput } from './terminal/direct-output.js';
import { effectPrinter, printProblems } from './terminal/print-effects.js';

/** Log lines and errors go to the error stream, in step with the output. */
function sinkTo(output: DirectOutput): EffectSink {
  return (effect) => {
    const isAside = effect.effect === 'log' || effect.effect === 'error';
    if (!isAside) effectPrinter(output)(effect);
    output.flush();
    if (isAside) effectPrinter(process.stderr)(effect);
  };
}

const DOTNET_WAYS_OUT =
  /\b(?:(?:File|Directory)(?:Info)?|FileStream|Stream(?:Reader|Writer)|GetTemp\w+|(?:Http|Web)Client|(?:Http)?WebRequest)\b/;

function canReachOutside({ checked, file }: Script): boolean {
  const services = [HttpType, FilesType, ProgramsType];
  return checked.variables.some(({ type }) => services.includes(type)) || DOTNET_WAYS_OUT.test(file.text);
}

/** Only a script that can reach outside pays for reading the `tas.toml` beside it. */
async function settingsFor(script: Script, folder: string, seconds: number): Promise<Settings> {
  const defaults = { ...DEFAULT_SETTINGS, limits: { ...DEFAULT_SETTINGS.limits, seconds } };
  if (!canReachOutside(script)) return defaults;
  const { loadSettings } = await import('../host/bot/load-settings.js');
  const saved = loadSettings(join(folder, 'scripts'));
  const [{ httpSeconds }, { programSeconds }] = [HTTP_LIMITS.of(saved), PROGRAM_LIMITS.of(saved)];
  const limits = { ...defaults.limits, httpSeconds, programSeconds };
  return { ...defaults, allow: saved.allow, server: saved.server, limits };
}

/** The timeout is in seconds. */
export async function runCommand(
  path: string,
  args: readonly string[],
  options: { timeout?: number },
): Promise<number> {
  const { timeout = Infinity } = options;
  const file = new SourceFile(path, readText(path));
  const script = new Script(file, createHostRegistry(), { isProgram: true });
  const output = new DirectOutput();
  const print = sinkTo(output);
  const folder = dirname(path);
  let hasFailed = false;
  const surroundings = createSurroundings({
    scriptsFolder: folder,
    projectFolder: folder,
    reachesOutside: true,
    settings: await settingsFor(script, folder, timeout),
    store: openStore(undefined),
    clock: systemClock,
    random: Math.random,
    sink(effect: KnownEffect): void {
      hasFailed ||= effect.effect === 'error';
      print(effect);
    },
  });

  const { found: main, diagnostics: ofMain } = findMain(script);
  const ofLinking = createHostGlobals(surroundings).link([script]).get(script) ?? [];
  const diagnostics = [...script.diagnostics, ...ofLinking, ...ofMain].sort((a, b) => a.span.start - b.span.start);
  printProblems(problemsIn(file, diagnostics));
  if (!main || hasErrors(diagnostics)) return 1;

  let hasEnded = false;
  const onEnd = (): void => void (hasEnded = true);
  new Owner(surroundings, file, basename(path)).call(() => callMain(script, main, args), { console: output, onEnd });
  output.flush();
  await surroundings.pending.untilIdle();
  const isStuck = !hasEnded;
  if (isStuck) surroundings.log('error', 'Main is waiting for something that can never happen.');
  surroundings.waits.stop();
  surroundings.store.close();
  return Number(hasFailed || isStuck);
}
