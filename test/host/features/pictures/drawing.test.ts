import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { drawCommand } from '../../../../src/cli/draw.js';
import { cleanUpAfterEach } from '../../../support/live-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { BLUE, CLEAR, drawingBot, readPng, RED } from '../canvas/drawing.js';
import { emotePath, HOST, pictureHost, swatch } from './picture-host.js';

const test = suite('pictures from Twitch on the canvas');
const defer = cleanUpAfterEach(test);

const AVATAR = `"${HOST}/ann.png"`;
const scriptOf = (body) => `[IconSize(100, 100)] async Task Draw(CanvasContext ctx, Rectangle rect) { ${body} }`;

async function draw(body, files = {}) {
  const rig = drawingBot({ 'scripts/canvas/it.tas': scriptOf(body), 'tas.toml': '[limits]\nseconds = 10', ...files });
  defer(() => rig.bot.close());
  const png = await rig.bot.icons.find('it').render();
  return { ...(png && readPng(png)), said: rig.said() };
}

test('an avatar is cut round, and an emote is drawn by its id', async () => {
  await pictureHost(defer, { '/ann.png': swatch('red'), [emotePath(25)]: swatch('blue') });
  const { at, said } = await draw(`
    new FittedImage(await Image.LoadAsync(${AVATAR})) { Radius = "50%" }.Render(ctx, rect);
    ctx.DrawImage(await Image.LoadAsync(Image.EmoteUrl("25")), 40, 40);`);
  assert.equal([at(2, 2), at(50, 10), at(50, 50), said], [CLEAR, RED, BLUE, []]);
});

test('what is missing, slow, too large or not named is null, and a file can stand in', async () => {
  await pictureHost(defer, { '/slow.png': () => {}, '/wide.png': swatch('red', { width: 101 }) });
  const files = { 'scripts/images/spare.png': swatch('blue'), 'tas.toml': '[limits]\nseconds = 10\ncanvas_side = 100' };
  for (const [given, warning] of [
    [AVATAR, `The picture ${HOST}/ann.png is left out. Twitch has no such picture.`],
    [
      `"${HOST}/wide.png"`,
      `The picture ${HOST}/wide.png cannot be drawn. It is 101x101, and the most is 100 pixels a side.`,
    ],
    [`"${HOST}/slow.png", 0.05`],
    ['""'],
    ['null'],
    ['"spare"'],
  ]) {
    const { at, said } = await draw(`ctx.DrawImage(await Image.LoadAsync(${given}) ?? "spare", rect);`, files);
    assert.equal([at?.(50, 50), said], [BLUE, warning ? [warning] : []], given);
  }
});

test("a script's mistakes are named, and make no request", async () => {
  const twitch = await pictureHost(defer);
  for (const [body, message] of [
    [`await Image.LoadAsync("http://127.0.0.1:${twitch.port}/pictures/a");`, 'Pictures are fetched only from Twitch'],
    [`ctx.DrawImage(${AVATAR}, rect);`, 'A picture from Twitch must be waited for.'],
    ['await Image.LoadAsync(Image.EmoteUrl("../25"));', "An emote's id has only letters"],
    [`await Image.LoadAsync(${AVATAR}, 11);`, 'seconds'],
  ]) {
    assert.match((await draw(`await Task.Yield(); ${body}`)).said.join(), message);
  }
  assert.equal(twitch.requests, []);
});

test('tas draw shows a placeholder', async () => {
  const twitch = await pictureHost(defer, { '/ann.png': swatch('red') });
  const folder = tempFolder({ 'it.tas': scriptOf(`ctx.DrawImage(await Image.LoadAsync(${AVATAR}), rect);`) });
  const out = join(folder, 'it.png');
  assert.is(await drawCommand(join(folder, 'it.tas'), { out, args: '' }), 0);
  const { at } = readPng(readFileSync(out));
  assert.equal(
    [at(2, 2), at(97, 97), at(50, 40), twitch.requests],
    ['143,107,255,255', at(2, 2), '241,235,255,255', []],
  );
});

test.run();
