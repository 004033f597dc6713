// A gauge from script to PNG against the same calls on skia-canvas, and the memory that 10,000 redraws take.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { systemClock } from '../src/host/base/clock.js';
import { Bot } from '../src/host/bot/bot.js';
import { DEFAULT_SETTINGS } from '../src/host/bot/features.js';
import { openStore } from '../src/host/core/store/store.js';
import { createNativeContext } from '../src/host/features/canvas/drawing/skia.js';

const ROUNDS = 600;
const REDRAWS = 10_000;
const REDRAWS_A_READING = 2_000;

const GAUGE = `
void Draw(CanvasContext ctx, string args)
{
    ctx.LineWidth = 28;
    ctx.LineCap = "round";
    ctx.StrokeStyle = "#222233";
    ctx.Arc(128, 128, 100, 2.4, 7);
    ctx.Stroke();
    var colors = ctx.CreateLinearGradient(0, 0, 256, 0);
    colors.AddColorStop(0, "deepskyblue");
    colors.AddColorStop(1, "hotpink");
    ctx.StrokeStyle = colors;
    ctx.BeginPath();
    ctx.Arc(128, 128, 100, 2.4, 2.4 + int.Parse(args) * 0.046);
    ctx.Stroke();
    ctx.Font = "bold 64px sans-serif";
    ctx.TextAlign = "center";
    ctx.FillStyle = "white";
    ctx.FillText(args, 128, 150);
}`;

/** Uses what holds memory outside the heap: paths, text, and a canvas that lasts. */
const SOAK = `
Canvas trail = new Canvas(64, 64);
void Draw(CanvasContext ctx, Rectangle rect, string args)
{
    int value = int.Parse(args);
    trail.GetContext().FillStyle = $"hsl({value * 3}, 80%, 50%)";
    trail.GetContext().FillRect(value % 64, 0, 1, 64);
    ctx.DrawImage(trail, 0, 0);
    new RoundGauge { Value = value, Label = { Text = args } }.Render(ctx, rect);
}`;

async function drawDirectly(args: string): Promise<Buffer> {
  const ctx = createNativeContext(256, 256);
  ctx.lineWidth = 28;
  ctx.lineCap = 'round';
  ctx.strokeStyle = '#222233';
  ctx.arc(128, 128, 100, 2.4, 7);
  ctx.stroke();
  const colors = ctx.createLinearGradient(0, 0, 256, 0);
  colors.addColorStop(0, 'deepskyblue');
  colors.addColorStop(1, 'hotpink');
  ctx.strokeStyle = colors;
  ctx.beginPath();
  ctx.arc(128, 128, 100, 2.4, 2.4 + Number(args) * 0.046);
  ctx.stroke();
  ctx.font = 'bold 64px sans-serif';
  ctx.textAlign = 'center';
  ctx.fillStyle = 'white';
  ctx.fillText(args, 128, 150);
  const png = await ctx.canvas.toBuffer('png');
  ctx.canvas.dispose();
  return png;
}

const folder = mkdtempSync(join(tmpdir(), 'tas-bench-'));
mkdirSync(join(folder, 'canvas'));
writeFileSync(join(folder, 'canvas', 'gauge.tas'), GAUGE);
writeFileSync(join(folder, 'canvas', 'soak.tas'), SOAK);
const bot = new Bot({
  scriptsFolder: folder,
  store: openStore(undefined),
  settings: DEFAULT_SETTINGS,
  clock: systemClock,
  random: Math.random,
  reachesOutside: true,
  sink: (effect) => console.error(effect),
});
bot.load();

async function drawIcon(name: string, args: string): Promise<Buffer> {
  const png = await bot.icons.find(name)?.render(args);
  if (!png) throw new Error(`The icon ${name} was not drawn.`);
  return png;
}

const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1];

async function compareSpeed(): Promise<void> {
  if (!(await drawIcon('gauge', '64')).equals(await drawDirectly('64'))) throw new Error('The pictures differ.');
  const [direct, scripted, blocking]: number[][] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    const args = String(round % 100);
    const start = performance.now();
    await drawDirectly(args);
    const middle = performance.now();
    const drawing = drawIcon('gauge', args);
    blocking.push(performance.now() - middle);
    await drawing;
    scripted.push(performance.now() - middle);
    direct.push(middle - start);
  }
  console.log(`skia-canvas alone  ${median(direct).toFixed(2)} ms`);
  console.log(
    `script to PNG      ${median(scripted).toFixed(2)} ms, ${median(blocking).toFixed(2)} ms of it on the main thread`,
  );
  console.log(`ratio              ${(median(scripted) / median(direct)).toFixed(2)}`);
}

async function watchMemory(): Promise<void> {
  for (let redraw = 1; redraw <= REDRAWS; redraw++) {
    await drawIcon('soak', String(redraw % 100));
    if (redraw % REDRAWS_A_READING > 0) continue;
    console.log(`after ${String(redraw).padStart(5)} redraws  ${Math.round(process.memoryUsage().rss / 2 ** 20)} MB`);
  }
}

await compareSpeed();
await watchMemory();
await bot.close();
rmSync(folder, { recursive: true });
