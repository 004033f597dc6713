import { basename, dirname, join, parse, resolve } from 'node:path';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { problemsIn } from '../diagnostics/problem.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { systemClock } from '../host/base/clock.js';
import { foldName } from '../host/base/files/file-system.js';
import { readText } from '../host/base/files/read-text.js';
import { messageOf, UserError } from '../host/base/user-error.js';
import { validateAnswer } from '../host/bot/bot.js';
import { KINDS } from '../host/bot/features.js';
import { createHostRegistry, createLibrary, createSurroundings } from '../host/bot/host-library.js';
import { loadSettings } from '../host/bot/load-settings.js';
import { Answers } from '../host/core/answers/answers.js';
import { scanFolder } from '../host/core/folder/scan-folder.js';
import { watchFolder } from '../host/core/folder/watch-folder.js';
import { Binder, type Library } from '../host/core/handlers/binder.js';
import { ScriptSettings } from '../host/core/parameters/script-settings.js';
import type { Settings } from '../host/core/runs/limits.js';
import { Owner } from '../host/core/runs/owner.js';
import type { Surroundings } from '../host/core/runs/surroundings.js';
import { compileScripts, type ScriptSource } from '../host/core/scripts/compile-scripts.js';
import { openStore } from '../host/core/store/store.js';
import type { Size } from '../host/features/canvas/drawing/lengths.js';
import { CANVAS_LIMITS, objectionToSize, parseSize } from '../host/features/canvas/drawing/picture.js';
import { loadSkia } from '../host/features/canvas/drawing/skia.js';
import { Surface } from '../host/features/canvas/drawing/surface.js';
import { writePng } from '../host/features/canvas/drawing/write-png.js';
import { bindDraw, canvasScripts, DEFAULT_SIZE } from '../host/features/canvas/icons/draw-function.js';
import { drawLayers } from '../host/features/canvas/icons/draw-layers.js';
import { ICON_SETTINGS } from '../host/features/canvas/icons/icon-settings.js';
import { parseJsonLine } from '../host/tools/events/event-lines.js';
import { effectPrinter, printProblems } from './terminal/print-effects.js';

interface DrawOptions {
  readonly out: string;
  readonly size?: string;
  readonly args: string;
  readonly answers?: string;
  readonly watch?: boolean;
}

/** Images and fonts are found beside a script that stands alone. */
function placeOf(file: string): { readonly scriptsFolder: string; readonly standsAlone: boolean } {
  const folder = dirname(resolve(file));
  const standsAlone = foldName(basename(folder)) !== canvasScripts.folder;
  return { scriptsFolder: standsAlone ? folder : dirname(folder), standsAlone };
}

function checkedSize(size: Size, settings: Settings): Size {
  const objection = objectionToSize(size, CANVAS_LIMITS.of(settings).canvasSide);
  if (objection) throw new UserError(objection);
  return size;
}

function sizeOption(written: string, settings: Settings): Size {
  const size = parseSize(written);
  if (!size) throw new UserError(`--size must be a width and a height, like 600x80, not "${written}".`);
  return checkedSize(size, settings);
}

/** The script first, with its values from tas.toml. The rest of its folder is there for the globals that it imports. */
function sourcesOf(path: string, surroundings: Surroundings, library: Library): ScriptSource[] {
  const file = new SourceFile(path, readText(path));
  if (placeOf(path).standsAlone) return [{ file }];
  const copies = new ScriptSettings(surroundings, library, KINDS).refresh(
    scanFolder(surroundings.scriptsFolder, KINDS).scripts,
  );
  const role = copies.find((copy) => resolve(copy.path) === resolve(path));
  const others = copies.filter((copy) => copy !== role && !copy.binding && file.text.includes('extern'));
  return [{ file, role }, ...others.map((other) => ({ file: new SourceFile(other.name, readText(other.path)) }))];
}

async function drawScript(
  path: string,
  { size, args }: DrawOptions,
  surroundings: Surroundings,
): Promise<Surface | undefined> {
  const { settings } = surroundings;
  const askedSize = size === undefined ? undefined : sizeOption(size, settings);
  const library = createLibrary(createHostRegistry(), surroundings);
  const sources = sourcesOf(path, surroundings, library);
  const [{ file, script, problems: compiled }] = compileScripts(sources, library);
  const binder = script && new Binder(script, library);
  const draw = binder && bindDraw(binder);
  const problems = sources[0].role ? compiled : [...compiled, ...problemsIn(file, binder?.diagnostics ?? [])];
  printProblems(problems);
  if (!script || !draw || hasErrors(problems)) return undefined;

  const name = foldName(parse(path).name);
  const declared = ICON_SETTINGS.of(settings).find((icon) => icon.name === name);
  const { width, height } = checkedSize(askedSize ?? declared?.size ?? draw.size ?? DEFAULT_SIZE, settings);
  loadSkia();
  const owner = new Owner(surroundings, file, basename(path));
  if (!owner.call(() => script.initialize())?.ok) return undefined;
  const request = { surface: new Surface(width, height), name, args };
  return new Promise((settle) => drawLayers([{ owner, draw }], request, settle));
}

function giveAnswers(path: string, { stateOf }: Surroundings): void {
  const lines = readText(path).split(/\r\n|\r|\n/);
  for (const [index, line] of lines.entries()) {
    try {
      if (line.trim() !== '') stateOf(Answers).give(validateAnswer(parseJsonLine(line)));
    } catch (thrown) {
      throw new UserError(`${path}, line ${index + 1}: ${messageOf(thrown)}`);
    }
  }
}

/** A script that fails leaves the file as it was. */
async function drawOnce(path: string, options: DrawOptions): Promise<boolean> {
  const { scriptsFolder, standsAlone } = placeOf(path);
  const surroundings = createSurroundings({
    scriptsFolder,
    settings: loadSettings(standsAlone ? join(scriptsFolder, 'scripts') : scriptsFolder),
    store: openStore(undefined),
    clock: systemClock,
    random: Math.random,
    sink: effectPrinter(process.stderr),
  });
  let surface: Surface | undefined;
  try {
    if (options.answers) giveAnswers(options.answers, surroundings);
    surface = await drawScript(path, options, surroundings);
  } finally {
    surroundings.waits.stop();
    surroundings.pending.stop();
    surroundings.store.close();
  }
  if (surface) await writePng(options.out, await surface.toPng());
  return surface !== undefined;
}

async function keepDrawing(path: string, options: DrawOptions): Promise<void> {
  const say = (text: string): void => void process.stderr.write(`${text}\n`);
  const drawAndTell = async (): Promise<void> => {
    if (await drawOnce(path, options)) say(`Drew ${options.out}.`);
  };
  let last = Promise.resolve();
  const stop = await watchFolder(placeOf(path).scriptsFolder, {
    onChange: () => (last = last.then(drawAndTell).catch((thrown) => say(messageOf(thrown)))),
    onError: (thrown) => say(`A save may be missed: ${messageOf(thrown)}`),
    ignores: (changed) => changed === resolve(options.out),
  });
  try {
    await (last = drawAndTell());
  } catch (thrown) {
    await stop();
    throw thrown;
  }
  say('Each save draws it again. Ctrl+C ends.');
}

export async function drawCommand(path: string, options: DrawOptions): Promise<number> {
  if (!/\.png$/i.test(options.out)) throw new UserError(`--out must name a .png file, not ${options.out}.`);
  if (!options.watch) return Number(!(await drawOnce(path, options)));
  await keepDrawing(path, options);
  return 0;
}
