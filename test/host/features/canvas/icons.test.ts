import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSettings } from '../../../../src/host/bot/load-settings.js';
import { cleanUpAfterEach } from '../../../support/live-tas.js';
import { tempFolder, writeFiles } from '../../../support/temp-folder.js';
import { command, ofKind, testBot, texts } from '../../../support/test-bot.js';
import { BLUE, drawingBot, GREEN, readPng, RED, SWATCH } from './drawing.js';

const test = suite('icons');
const defer = cleanUpAfterEach(test);

function start(files, options = undefined) {
  const rig = drawingBot(files, options);
  defer(() => rig.bot.close());
  return rig;
}

const COUNTER =
  'int draws; void Draw(Icon icon, string args) => Console.WriteLine($"{icon.Name} {icon.Width} {args} {++draws}");';

test('a burst of updates is drawn once, with the newest arguments', async () => {
  const { type, settled, said, effects } = start({
    'scripts/canvas/Count.tas': COUNTER,
    'scripts/commands/go.tas': command(
      'for (int i = 1; i <= 50; i++) icons.Update("COUNT", $"{i}");',
      'extern IIcons icons;',
    ),
  });
  type(':chat ann !go');
  assert.equal(effects.at(-1), { effect: 'icon', name: 'count', args: '50' });
  await settled();
  assert.equal(said(), ['count 256 50 1']);
});

test('each layer of each icon has its own variables, and starts with fresh settings', async () => {
  const { bot, settled, said, picture } = start({
    'tas.toml': '[icons.a]\nsize = "30x20"\nlayers = ["count", "Swatch", "canvas/count.tas", "dot"]',
    'scripts/canvas/count.tas': COUNTER,
    'scripts/canvas/swatch.tas': SWATCH.replace(/}$/, 'ctx.Save(); ctx.Translate(9, 9); ctx.GlobalAlpha = 0; }'),
    'scripts/canvas/dot.tas': 'void Draw(CanvasContext ctx) => ctx.FillRect(0, 0, 1, 1);',
  });
  for (const [name, args] of [
    ['a', 'red'],
    ['count', 'x'],
    ['a', null],
  ]) {
    bot.icons.update(name, args);
    await settled();
  }
  assert.equal(said(), ['a 30 red 1', 'a 30 red 1', 'count 256 x 1', 'a 30 red 2', 'a 30 red 2']);
  const { at, height } = await picture('a');
  assert.equal([at(0, 0), at(5, 5), height], ['0,0,0,255', RED, 20]);
});

test('a failed draw names its line, and leaves the picture and the file', async () => {
  const { bot, folder, settled, effects, picture } = start({
    'tas.toml': "[icons.swatch]\nfile = 'out/swatch.png'",
    'scripts/canvas/swatch.tas': SWATCH,
  });
  const inFile = () => readPng(readFileSync(join(folder, 'out', 'swatch.png'))).at(0, 0);
  await settled();
  assert.is(inFile(), BLUE);
  for (const args of ['red', 'redd']) {
    bot.icons.update('swatch', args);
    await settled();
  }
  assert.equal(
    ofKind(effects, 'error').map(({ script, line }) => [script, line]),
    [['canvas/swatch.tas', 2]],
  );
  assert.equal([inFile(), (await picture('swatch')).at(0, 0)], [RED, RED]);
  assert.equal(readdirSync(join(folder, 'out')), ['swatch.png']);
});

test('saving a script redraws its icons, unless it is broken', async () => {
  const { bot, folder, picture } = start({
    'tas.toml': '[icons.a]\nlayers = ["swatch"]',
    'scripts/canvas/swatch.tas': SWATCH,
  });
  assert.is((await picture('a')).at(0, 0), BLUE);
  for (const text of [SWATCH.replace('blue', 'lime'), 'void Draw(']) {
    writeFiles(folder, { 'scripts/canvas/swatch.tas': text });
    bot.reload();
    assert.is((await picture('a')).at(0, 0), GREEN);
  }
});

test('the last arguments survive a restart', async () => {
  const dataFolder = tempFolder();
  const first = drawingBot({ 'scripts/canvas/swatch.tas': SWATCH }, { dataFolder });
  first.bot.icons.update('swatch', 'red');
  await first.bot.close();
  assert.is((await start({}, { folder: first.folder, dataFolder }).picture('swatch')).at(0, 0), RED);
});

test('each alert keeps its own snapshot, and the icon stays as it was', async () => {
  const { bot, type, effects, picture } = start({
    'scripts/canvas/swatch.tas': SWATCH,
    'scripts/alerts/raid.tas': `extern IIcons icons;
      IAlert GetAlertData(User user, int viewers) => new StandardAlert { ImageOverride = icons.Snapshot("swatch", user.Login) };`,
  });
  for (const name of ['red', 'lime']) type(`:raid ${name} 5`);
  const pngs = await Promise.all(ofKind(effects, 'alert').map(({ image }) => bot.icons.snapshot(image)));
  assert.equal(
    pngs.map((png) => readPng(png).at(0, 0)),
    [RED, GREEN],
  );
  assert.equal(ofKind(effects, 'log'), []);
  assert.is((await picture('swatch')).at(0, 0), BLUE);
});

test('a context cannot be used after its draw', async () => {
  const { picture, said } = start({
    'scripts/canvas/a.tas':
      'CanvasContext kept; void Draw(CanvasContext ctx) { kept?.Stroke(); kept = ctx; } [OnEvent("x")] void F() {}',
    'scripts/canvas/b.tas': 'void Draw(IIcons icons) => icons.Update("a");',
  });
  for (const name of ['a', 'b', 'a']) await picture(name);
  assert.match(said()[0], 'belongs to a `Draw` that has ended');
});

test('offline, an icon that updates itself is drawn and lets the simulation end', () => {
  const { bot, take } = testBot({
    'canvas/spin.tas': 'void Draw(IIcons icons) { Console.WriteLine("drawn"); icons.Update("spin"); }',
  });
  bot.icons.update('spin', null);
  assert.ok(bot.surroundings.clock.finish());
  assert.equal(texts(ofKind(take(), 'log')), ['drawn']);
});

test('a failed run updates nothing, and a wrong name fails no run', () => {
  const { chat } = testBot({
    'canvas/swatch.tas': SWATCH,
    'commands/bad.tas': command('icons.Update("swatch"); throw new Exception("no");', 'extern IIcons icons;'),
    'commands/typo.tas': command('icons.Update("swach"); Say("on");', 'extern IIcons icons;'),
  });
  assert.equal(chat('!bad'), ['Exception: no']);
  assert.equal(chat('!typo').slice(1), ['There is no icon "swach". Did you mean `swatch`?', 'on']);
});

test('the newest picture is that of an update which came while another was being drawn', async () => {
  const { bot, said } = start({ 'scripts/canvas/count.tas': COUNTER });
  const icon = bot.icons.find('count');
  icon.update('first');
  await new Promise((resolve) => {
    const stop = icon.watch(() => {
      stop();
      icon.update('second');
      resolve(icon.latest());
    });
  });
  assert.match(said().at(-1), 'second 2');
});

test('a Draw of the wrong shape, and a layer that is missing, are named', async () => {
  const { bot, said } = start({
    'tas.toml': '[icons.c]\nlayers = ["nope"]',
    'scripts/canvas/a.tas': 'void Draw(int count) {}',
    'scripts/canvas/b.tas': 'void draw() {}',
  });
  await bot.icons.find('c').latest();
  assert.equal(said(), [
    '`Draw` cannot be given `int count`.',
    'This script needs a function `void Draw(CanvasContext ctx, Rectangle rect)`.',
    'The icon "c" cannot be drawn: there is no script canvas/nope.tas.',
  ]);
});

test('each mistake in [icons] is named', () => {
  const mistakes = {
    '[icons]\nsize = "1x1"': /a section with its name/,
    '[icons.a]\nsize = 5': /`size` under \[icons.a\] must be a width and a height/,
    '[icons.a]\nsize = "9000x1"': /8192/,
    '[icons.a]\nlayer = ["b"]': /Did you mean `layers`/,
    "[icons.a]\nfile = 'tas.toml'": /a \.png file/,
  };
  for (const [text, words] of Object.entries(mistakes)) {
    assert.throws(() => loadSettings(join(tempFolder({ 'tas.toml': text }), 'scripts')), words);
  }
});

test.run();
