import { Image, ImageData } from 'skia-canvas';
import { systemClock } from '../../../../src/host/base/clock.js';
import { Bot } from '../../../../src/host/bot/bot.js';
import { loadSettings } from '../../../../src/host/bot/load-settings.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { readTypedEvents } from '../../../../src/host/tools/events/typed-events.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { join } from 'node:path';

export const [RED, GREEN, BLUE, CLEAR] = ['255,0,0,255', '0,255,0,255', '0,0,255,255', '0,0,0,0'];

/** An icon that its arguments fill with a colour. The colour is set on line 2. */
export const SWATCH = `[IconSize(8, 4)] void Draw(CanvasContext ctx, Rectangle rect, string args) {
  ctx.FillStyle = args == "" ? "blue" : args;
  ctx.FillRect(rect); }`;

export function readPng(png) {
  const { width, height, data } = new ImageData(new Image(png));
  const at = (x, y) => data.slice(4 * (y * width + x), 4 * (y * width + x + 1)).join();
  return { width, height, at };
}

/** A bot that shows its icons, on a project folder. */
export function drawingBot(files, { folder = tempFolder(files), dataFolder = undefined } = {}) {
  const scriptsFolder = join(folder, 'scripts');
  const effects = [];
  const bot = new Bot({
    scriptsFolder,
    store: openStore(dataFolder),
    settings: loadSettings(scriptsFolder),
    clock: systemClock,
    random: Math.random,
    reachesOutside: true,
    sink: (effect) => effects.push(effect),
  });
  bot.load();
  return {
    bot,
    folder,
    effects,
    said: () => effects.splice(0).flatMap(({ text, message }) => text ?? message ?? []),
    type: (line) => readTypedEvents(line).forEach((event) => bot.emit(event)),
    settled: () => bot.surroundings.pending.untilIdle(),
    picture: async (name) => readPng(await bot.icons.find(name).latest()),
  };
}

/** Draws the body of a `Draw` at 100 by 100. `said` holds what it printed, and any error. */
export async function draw(body, files = {}, limits = '') {
  const script = `[IconSize(100, 100)] void Draw(CanvasContext ctx, Rectangle rect) { ${body} }`;
  const rig = drawingBot({
    'scripts/canvas/it.tas': script,
    'tas.toml': `[limits]\n${limits || 'seconds = 10'}`,
    ...files,
  });
  const png = await rig.bot.icons.find('it').render();
  await rig.bot.close();
  return { ...(png && readPng(png)), png, said: rig.said() };
}
