import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import WebSocket from 'ws';
import { BLUE, GREEN, readPng, RED, SWATCH } from '../host/features/canvas/drawing.js';
import { cleanUpAfterEach, starterProject, startTas, TAS, until } from '../support/live-tas.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';

const test = suite('tas draw');
const defer = cleanUpAfterEach(test);

const DRAW = ['draw', 'a.tas', '--out', 'a.png'];
const tas = (cwd, args, input = '') => spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
const written = (folder) => readPng(readFileSync(join(folder, 'a.png')));

test('it draws, and a failure leaves the file', () => {
  const folder = tempFolder({ 'a.tas': SWATCH });
  assert.is(tas(folder, [TAS, ...DRAW, '--args', 'red', '--size', '3x2']).status, 0);
  const { status, stderr } = tas(folder, [TAS, ...DRAW, '--args', 'redd']);
  assert.is(status, 1);
  assert.match(stderr, /a\.tas:2:\d+: .*"redd" is not a colour/);
  assert.equal([written(folder).width, written(folder).at(0, 0)], [3, RED]);
  for (const size of ['9000x1', 'big']) assert.is(tas(folder, [TAS, ...DRAW, '--size', size]).status, 2);
});

test('a script of a folder gets its parameters and the globals of its neighbours', () => {
  const folder = tempFolder({
    'tas.toml': '[scripts."canvas/a"]\nStart = "li"',
    'scripts/events/shared.tas': 'global string end = "me";',
    'scripts/canvas/a.tas': `[Parameter] string Start = ""; extern string end; ${SWATCH.replace('"blue"', 'Start + end')}`,
  });
  tas(folder, [TAS, 'draw', join('scripts', 'canvas', 'a.tas'), '--out', 'a.png']);
  assert.is(written(folder).at(0, 0), GREEN);
});

test('it waits for a Draw that waits, which gets the answers of a file', () => {
  const answer = '{"answer":"http","url":"https://paint.example","body":"lime","seconds":0.05}';
  const folder = tempFolder({
    'tas.toml': '[allow]\nhosts = ["paint.example"]',
    'good.txt': `${answer}\r\n${answer}\r${answer}\n`,
    'bad.txt': `${answer}\n{"answer":"http"}`,
    'a.tas': `async Task Draw(CanvasContext ctx, Rectangle rect, IHttp http) {
      ctx.FillStyle = (await http.GetAsync("https://paint.example")).Body; ctx.FillRect(rect); }`,
  });
  assert.is(tas(folder, [TAS, ...DRAW]).status, 1);
  assert.match(tas(folder, [TAS, ...DRAW, '--answers', 'bad.txt']).stderr, 'bad.txt, line 2: `url` is missing');
  assert.is(tas(folder, [TAS, ...DRAW, '--answers', 'good.txt']).status, 0);
  assert.is(written(folder).at(0, 0), GREEN);
});

test('--watch draws again after a save', async () => {
  const folder = tempFolder({ 'a.tas': SWATCH });
  const child = spawn(process.execPath, [TAS, ...DRAW, '--watch'], { cwd: folder, stdio: 'ignore' });
  defer(() => child.kill() && once(child, 'close'));
  await until(() => existsSync(join(folder, 'a.png')));
  writeFiles(folder, { 'a.tas': SWATCH.replace('blue', 'red') });
  await until(() => written(folder).at(0, 0) === RED);
});

test('without skia-canvas, only drawing fails', () => {
  const folder = starterProject({ 'a.tas': SWATCH });
  const withoutSkia = (args, input) => tas(folder, ['--require', './no-skia.cjs', TAS, ...args], input);
  writeFiles(folder, {
    'no-skia.cjs': `const Module = require('node:module'), load = Module._load;
      Module._load = (name, ...rest) => { if (name === 'skia-canvas') throw new Error('gone'); return load(name, ...rest); };`,
  });
  assert.is(withoutSkia(['check']).status, 0);
  assert.match(withoutSkia(DRAW).stderr, 'skia-canvas did not load');
  const raid = { type: 'twitch.raid', data: { from_broadcaster: { id: '1', username: 'ann' }, viewers: 9 } };
  const { stdout } = withoutSkia(['simulate'], JSON.stringify(raid));
  for (const text of ['ann is raiding', 'skia-canvas did not load']) assert.match(stdout, text);
});

test('a live icon is served as a PNG and to pages, and is updated by the API and the terminal', async () => {
  const folder = tempFolder({ 'scripts/canvas/swatch.tas': SWATCH });
  const bot = await startTas(defer, folder);
  const url = (path) => new URL(path, bot.overlayUrl).href;
  const served = async () => readPng(Buffer.from(await (await fetch(url('/icons/swatch.png'))).arrayBuffer())).at(0, 0);
  assert.is(await served(), BLUE);

  const pushed = [];
  const socket = new WebSocket(url('/icons?name=swatch').replace('http', 'ws'));
  socket.on('message', (png) => pushed.push(readPng(png).at(0, 0)));
  await until(() => pushed.length === 1);
  const token = readFileSync(resolve(folder, /the token is in (.*)\)/.exec(bot.output)[1]), 'utf8').trim();
  const post = async (name, headers) =>
    (await fetch(url(`/api/icons/${name}`), { method: 'POST', body: 'red', headers })).status;
  const signed = { authorization: `Bearer ${token}` };
  assert.equal([await post('swatch', {}), await post('nope', signed), await post('swatch', signed)], [401, 404, 200]);
  assert.is(await served(), RED);
  bot.type(':icon swatch lime');
  await until(() => pushed.length === 3);
  assert.equal(pushed, [BLUE, RED, GREEN]);

  const foreign = new WebSocket(socket.url, { origin: 'http://example.test' });
  assert.match((await once(foreign, 'error'))[0].message, '403');
});

test.run();
