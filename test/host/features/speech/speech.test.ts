import { existsSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import fc from 'fast-check';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { logChanges, StatusBoard } from '../../../../src/host/base/status-board.js';
import { DEFAULT_SETTINGS } from '../../../../src/host/bot/features.js';
import { espeak } from '../../../../src/host/features/speech/espeak.js';
import { macSay } from '../../../../src/host/features/speech/mac-say.js';
import { runEngine } from '../../../../src/host/features/speech/run-engine.js';
import { speakable } from '../../../../src/host/features/speech/speakable.js';
import { Speaker } from '../../../../src/host/features/speech/speaker.js';
import { readWav, secondsOf, writeWav } from '../../../../src/host/features/speech/wav.js';
import { windowsSpeech } from '../../../../src/host/features/speech/windows-speech.js';

const test = suite('speech');

const { signal } = new AbortController();
const silence = (seconds) => ({ samples: Buffer.alloc(seconds * 2000), sampleRate: 1000 });

function speakerOn(engine, settings = {}) {
  const [logged, board] = [[], new StatusBoard()];
  const log = (level, text) => logged.push(`${level} ${text}`);
  logChanges(board, log);
  const speaker = new Speaker({ ...DEFAULT_SETTINGS.speech, ...settings }, board, log, engine);
  async function say(...voices) {
    const [steps, seconds] = [voices.map((voice) => ({ tts: 'hello', voice })), []];
    for await (const [, wav] of speaker.render(steps, signal)) seconds.push(secondsOf(readWav(wav)));
    return seconds;
  }
  return { speaker, logged, say, status: () => board.get('Speech') };
}

test('cheermotes, links, blocked words and markup go, and the spaces stay', () => {
  const filter = speakable(['darn*', 'big spoiler', 'CAFE']);
  const expected = {
    'good Cheer100 luck Kappa5 annCheer1 all': 'good luck all',
    'cheers to player1 and mp3, 3.14': 'cheers to player1 and mp3, 3.14',
    'see https://example.invalid/a and www.example.invalid or example.com, ok': 'see and or ok',
    'nice.it works': 'nice.it works',
    'a DARNED big  spoiler in a big café': 'a in a big',
    'undarned d\u200Barn ｄａｒｎ cafeteria': 'undarned cafeteria',
    '[[volm 1]]a<break/>b\u000150S\nc': 'volm 1 a break/ b 50S c',
    'Cheer1 !!': '',
  };
  for (const [text, said] of Object.entries(expected)) assert.is(filter(text), said);
  const isPlain = (text) => !/[[\]<>\p{Cc}]/u.test(filter(text));
  fc.assert(fc.property(fc.string({ unit: 'binary' }), isPlain), { seed: 1 });
});

test('an unknown voice falls back with one notice, and the steps of an alert share its seconds', async () => {
  const used = [];
  const engine = {
    listVoices: async () => ['Microsoft David Desktop', 'Microsoft Zira Desktop'].map((name, id) => ({ name, id })),
    render: async ({ voice }) => (used.push(voice.id), silence(2)),
  };
  const { logged, say } = speakerOn(engine, { voice: 'zira', maxSeconds: 7 });
  assert.equal(await say('Brian', 'DAVID', 'brian', '', 'david'), [2, 2, 2, 1]);
  assert.equal(used, [1, 0, 1, 1]);
  assert.is(logged.filter((text) => text.includes('no voice')).length, 1);
});

test('a missing engine is one warning, once there is something to say', async () => {
  const { speaker, logged, say } = speakerOn(espeak((_path, ...rest) => runEngine('tas-absent-engine', ...rest)));
  await speaker.start();
  assert.equal(logged, []);
  assert.equal(await say('', ''), []);
  assert.equal(logged, [
    'warning Alerts play without speech, because espeak-ng failed: it is not installed. Install the package espeak-ng.',
  ]);
});

test('a program gets its text as input, is named when it fails, and is ended when it hangs', async () => {
  const node = (code, input = '', stop = signal) =>
    runEngine(process.execPath, ['-e', code], input, stop).catch(String);
  assert.is(String(await node('process.stdin.pipe(process.stdout)', 'é $(x) "')), 'é $(x) "');
  assert.is(await node('console.error("no voice"); process.exit(3)'), 'Error: it ended with exit code 3 ("no voice")');
  assert.match(await node('setInterval(() => {}, 1000)', '', AbortSignal.timeout(50)), 'it ended with');
});

test('Windows speech runs the same command whatever is said', async () => {
  const calls = [];
  const engine = windowsSpeech(async (_path, args, input) => (calls.push({ args, input }), Buffer.from('AAAAAA==')));
  await engine.render({ text: 'hello', voice: undefined, pitch: 1, speed: 1 }, signal);
  const sound = await engine.render({ text: `'; $é "`, voice: { id: 'Zira' }, pitch: 1.2, speed: 1.7 }, signal);
  assert.equal(calls[1].args, calls[0].args);
  assert.is(String(Buffer.from(calls[1].input, 'base64')), `Zira\n3\n'; $é "`);
  assert.equal([sound.samples.length, sound.sampleRate], [4, 26_460]);
});

test('say gets the text as input, and leaves no file even when it fails', async () => {
  const folders = [];
  const engine = macSay(async (_path, args, input) => {
    if (args.includes('?')) return 'Bad News      en_US    # Hello\nEddy (German (Germany)) de_DE    # Hallo\n';
    const path = args[args.indexOf('-o') + 1];
    folders.push(dirname(path));
    writeFileSync(path, input === 'hello' && !args.includes(input) ? writeWav(silence(1)) : 'junk');
  });
  const names = (await engine.listVoices(signal)).map(({ name }) => name);
  assert.equal(names, ['Bad News', 'Eddy (German (Germany))']);
  assert.is(secondsOf(await engine.render({ text: 'hello', pitch: 1, speed: 1 }, signal)), 1);
  assert.match(await engine.render({ text: 'other', pitch: 1, speed: 1 }, signal).catch(String), 'no audio');
  assert.equal(
    folders.map((folder) => existsSync(folder)),
    [false, false],
  );
});

test('the list of voices and the status agree', async () => {
  let list = () => Promise.reject(new Error('it is not installed'));
  const engine = { name: 'Talker', listVoices: () => list(), render: async () => silence(1) };
  const { speaker, status, say } = speakerOn(engine);
  const both = async () => [await speaker.voiceNames(), status().state, status().detail];
  await speaker.start();
  assert.equal(await both(), [[], 'off', 'Alerts play without speech, because Talker failed: it is not installed.']);
  list = async () => [];
  assert.equal(await both(), [[], 'off', 'Talker has no voices.']);
  assert.equal([await say(''), status().state], [[1], 'limited']);
  list = async () => [{ name: 'Zira', id: 'z' }];
  assert.equal(await both(), [['Zira'], 'ok', 'Speech is made by Talker.']);

  const off = speakerOn(engine, { enabled: false });
  await off.speaker.start();
  assert.equal([await off.speaker.voiceNames(), off.status().state], [[], 'off']);
});

test.run();
