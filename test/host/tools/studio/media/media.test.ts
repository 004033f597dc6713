import { existsSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { findMedia } from '../../../../../src/host/features/media/find-media.js';
import { cleanUpAfterEach, ROOT, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';

const test = suite("the studio's media");
const defer = cleanUpAfterEach(test);

const WAV = readFileSync(join(ROOT, 'scripts/sounds/chime.wav'));
const PNG = readFileSync(join(ROOT, 'docs/images/goal.png'));
const MP3 = Buffer.from('ID3 and a tune');
const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const PLAYER = 'extern IEffects effects; [Command("!boom")] void Boom() { effects.PlaySound("boom"); }';

async function openStudio(files) {
  const started = await startStudioBot(defer, { 'scripts/events/boom.tas': PLAYER, ...files });
  const page = await openPage(started.studioUrl);
  const scripts = join(started.folder, 'scripts');
  return {
    ...{ ...started, ...page, scripts },
    add: (shelf, name, content, isReplacing = false) => page.upload('addMedia', { shelf, name, isReplacing }, content),
    names: (shelf = '') => readdirSync(join(scripts, shelf)).sort(),
  };
}

test('a new sound plays at once; a namesake is replaced only when asked, and can come back', async () => {
  const { add, ask, say, names, scripts } = await openStudio();
  assert.equal(await add('sounds', 'boom.wav', WAV), { takenBy: [], replaced: [] });
  for (const mode of ['live', 'practice']) assert.not.match(await say(mode, ':chat ann !boom'), /There is no|error/);
  const { version } = findMedia(scripts, 'sounds', 'boom');

  assert.equal(await ask('checkMedia', { name: 'BOOM.mp3', size: 9, hasVideo: false }), {
    shelf: 'sounds',
    takenBy: ['boom.wav'],
  });
  assert.equal(await add('sounds', 'BOOM.mp3', MP3), { takenBy: ['boom.wav'], replaced: [] });
  assert.equal(names('sounds'), ['boom.wav']);
  const [id] = (await add('sounds', 'BOOM.mp3', MP3, true)).replaced;
  assert.equal(names('sounds'), ['BOOM.mp3']);
  assert.is.not(findMedia(scripts, 'sounds', 'boom').version, version);

  assert.equal((await ask('restoreDeleted', { id, isSwap: false })).takenBy, ['BOOM.mp3']);
  assert.equal((await ask('restoreDeleted', { id, isSwap: true })).takenBy, []);
  assert.equal(names('sounds'), ['boom.wav']);
  assert.ok(readFileSync(join(scripts, 'sounds/boom.wav')).equals(WAV));
  assert.equal(
    (await ask('listDeleted', { turn: 0 })).map(({ name }) => name),
    ['sounds/BOOM.mp3'],
  );
  assert.equal(names(), ['events', 'sounds']);
});

test('bad names and wrong contents are refused with their reason, and leave nothing', async () => {
  const { add, ask, names } = await openStudio();
  const cases = [
    ['sounds', '../a.wav', WAV, 'it is a path'],
    ['sounds', 'sub\\a.wav', WAV, 'it is a path'],
    ['sounds', 'NUL.wav', WAV, 'for a device'],
    ['sounds', 'com1 .x.wav', WAV, 'for a device'],
    ['sounds', 'a.wav.', WAV, 'no dot or space at the end'],
    ['sounds', 'a.wav:b.wav', WAV, 'Windows allows none of'],
    ['sounds', '.wav', WAV, 'starts with a dot'],
    ['sounds', `${'é'.repeat(120)}.wav`, WAV, 'too long'],
    ['sounds', 'a.tas', WAV, 'of a kind that cannot be used'],
    ['sounds', 'a.png', PNG, 'of a kind that cannot be used'],
    ['sounds', 'a.wav', '', 'a.wav is empty'],
    ['sounds', 'a.mp3', PNG, 'is not a sound'],
    ['sounds', 'a.mp3', Buffer.from('\ufefftext', 'utf16le'), 'is not a sound'],
    ['sounds', 'a.mp3', '<!DOCTYPE html><html>', 'is a web page'],
    ['images', 'a.svg', `<html>${SVG}`, 'is a web page'],
    ['images', 'a.png', SVG, 'is not an image'],
    ['images', 'a.jfif', PNG, 'is not an image'],
    ['images', 'a.mp4', PNG, 'is not a video'],
    ['commands', 'a.wav', WAV, 'does not understand'],
  ];
  for (const [shelf, name, content, reason] of cases)
    assert.match((await add(shelf, name, content)).error, reason, name);
  assert.match(
    (await ask('checkMedia', { name: 'a.mp4', size: 2 ** 30, hasVideo: false })).error,
    'larger than 100 MB',
  );
  assert.equal(names(), ['events']);
  for (const [name, content] of [
    ['a.jpg', PNG],
    ['b.SVG', Buffer.from(`\ufeff${SVG}`, 'utf16le')],
  ]) {
    assert.equal(await add('images', name, content), { takenBy: [], replaced: [] });
  }
});

test('an upload that breaks off or is too large leaves nothing, and what a crash left is cleared', async () => {
  const left = `.${crypto.randomUUID()}.tmp`;
  const { origin, headers, names, scripts } = await openStudio({ [`scripts/${left}`]: 'part' });
  utimesSync(join(scripts, left), 0, 0);
  const input = encodeURIComponent(JSON.stringify({ shelf: 'sounds', name: 'a.wav', isReplacing: false }));
  function begin(length) {
    const own = { 'content-type': 'application/octet-stream', 'content-length': length };
    const sent = request(`${origin}/studio/api/addMedia?input=${input}`, {
      method: 'POST',
      headers: { ...headers, ...own },
    });
    sent.on('error', () => {}).write(WAV);
    return sent;
  }
  const broken = begin(WAV.length * 2);
  await until(() => names().length === 2 && !names().includes(left));
  broken.destroy();
  await until(() => names().length === 1);

  const large = begin(101 * 2 ** 20);
  assert.is(await new Promise((resolve) => large.on('response', ({ statusCode }) => resolve(statusCode))), 413);
  large.destroy();
  assert.equal(names(), ['events']);
});

test('the list has names as scripts write them, and who mentions each; one of two namesakes comes back', async () => {
  const { ask, names } = await openStudio({
    'scripts/sounds/Boom.wav': WAV,
    'scripts/sounds/twin.wav': WAV,
    'scripts/sounds/twin.mp3': MP3,
    'scripts/sounds/old.wma': 'x',
    'scripts/sounds/Thumbs.db': 'x',
    'scripts/images/deep/wave.png': PNG,
    'scripts/overlay.css': '.a { background: url(images/deep/wave.png) }',
    'scripts/tests/a.tas': '// It\'s "C:\\\\Sounds\\\\twin.mp3", and boom',
  });
  const listed = (await ask('listMedia', { turn: 0 })).map((one) => [
    one.name,
    one.scriptName,
    one.form,
    ...one.mentionedIn,
  ]);
  assert.equal(listed.sort(), [
    ['Boom.wav', 'Boom', 'sound', 'events/boom.tas'],
    ['deep/wave.png', 'deep/wave', 'picture', 'overlay.css'],
    ['old.wma', 'old.wma', undefined],
    ['twin.mp3', 'twin.mp3', 'sound', 'tests/a.tas'],
    ['twin.wav', 'twin.wav', 'sound'],
  ]);
  const id = await ask('removeMedia', { shelf: 'sounds', name: 'twin.wav' });
  assert.not.ok(names('sounds').includes('twin.wav'));
  assert.equal((await ask('restoreDeleted', { id, isSwap: false })).takenBy, []);
  assert.ok(names('sounds').includes('twin.wav'));
  assert.match((await ask('restoreDeleted', { id, isSwap: false })).error, 'no longer among');
});

test('nothing outside a shelf is read, removed or written, and an SVG is never sent as one', async () => {
  const { add, ask, folder, scripts, origin, headers } = await openStudio({
    'outside/a.wav': WAV,
    'scripts/images/a.svg': SVG,
  });
  symlinkSync(join(folder, 'outside'), join(scripts, 'sounds'), 'junction');
  symlinkSync(join(folder, 'outside'), join(scripts, 'images/out'), 'junction');
  assert.match((await add('sounds', 'b.wav', WAV)).error, 'is a link');
  assert.match((await ask('removeMedia', { shelf: 'sounds', name: 'a.wav' })).error, 'is a link');
  assert.match((await ask('removeMedia', { shelf: 'images', name: 'out/a.wav' })).error, 'is a link');
  assert.match((await ask('removeMedia', { shelf: 'images', name: '../events/boom.tas' })).error, 'not the name of');
  assert.match((await ask('readMedia', { shelf: 'images', name: '../../tas.toml' })).error, 'There is no file');
  assert.equal(readdirSync(join(folder, 'outside')), ['a.wav']);
  assert.ok(existsSync(join(scripts, 'events/boom.tas')));

  const body = JSON.stringify({ shelf: 'images', name: 'a.svg' });
  const response = await fetch(`${origin}/studio/api/readMedia`, { method: 'POST', headers, body });
  assert.equal([response.headers.get('content-type'), await response.text()], ['application/octet-stream', SVG]);
});

test.run();
