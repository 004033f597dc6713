import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { renameSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { explainAbsence, findMedia } from '../../../../src/host/features/media/find-media.js';
import { tempFolder } from '../../../support/temp-folder.js';

const folder = tempFolder({
  'Sounds/Level Up.MP3': '',
  'Sounds/retro/coin.v2.wav': '',
  'Sounds/notes.txt': '',
  'private/voice.mp3': '',
});
const find = (name) => findMedia(folder, 'sounds', name)?.path;

test('letter case and the extension are free', () => {
  assert.is(find('level up'), join(folder, 'Sounds', 'Level Up.MP3'));
  assert.is(find('LEVEL UP.mp3'), join(folder, 'Sounds', 'Level Up.MP3'));
  assert.is(find('Retro\\coin.v2'), join(folder, 'Sounds', 'retro', 'coin.v2.wav'));
});

test('it finds only media, and only inside the folder', () => {
  symlinkSync(join(folder, 'private'), join(folder, 'Sounds', 'link'), 'junction');
  const names = [
    '',
    'retro',
    'notes.txt',
    '../private/voice',
    join(folder, 'private', 'voice.mp3'),
    'link/voice',
    '\0',
  ];
  for (const name of names) assert.is(find(name), undefined, name);
  assert.is(findMedia(folder, 'images', 'level up'), undefined);
});

test('a file of another kind is named, and a JPEG is one under any extension', () => {
  const jpeg = Buffer.from('ffd8ffe0', 'hex');
  const files = { 'images/Intro.MOV': 'x', 'images/cat.jfif': jpeg, 'images/fake.jfif': 'x', 'sounds/old.wma': 'x' };
  const scripts = tempFolder({ ...files, 'sounds/both.aiff': 'x', 'sounds/both.wav': 'x', 'sounds/cat.jpg': jpeg });
  for (const name of ['cat', 'CAT.jfif']) assert.is(findMedia(scripts, 'images', name).type, 'image/jpeg');
  assert.is(findMedia(scripts, 'sounds', 'both').type, 'audio/wav');
  const unusable = [
    ['images', 'intro', 'Intro.MOV'],
    ['images', 'intro.mov', 'Intro.MOV'],
    ['images', 'fake', 'fake.jfif'],
    ['sounds', 'old', 'old.wma'],
    ['sounds', 'cat', 'cat.jpg'],
  ];
  for (const [kind, name, file] of unusable) {
    assert.is(findMedia(scripts, kind, name), undefined);
    assert.match(explainAbsence(scripts, kind, name).objection, `"${file}" in the ${kind} folder is of a kind`);
  }
  assert.equal(explainAbsence(scripts, 'images', 'intro.mp4'), { hint: 'There is "Intro.MOV".' });
});

test('a replaced file has another version, even with the same size and time', () => {
  const scripts = tempFolder({ 'sounds/a.wav': 'one', 'sounds/b.wav': 'two' });
  const [path, other] = ['a.wav', 'b.wav'].map((name) => join(scripts, 'sounds', name));
  for (const file of [path, other]) utimesSync(file, 1000, 1000);
  const { version } = findMedia(scripts, 'sounds', 'a');
  assert.is(findMedia(scripts, 'sounds', 'a').version, version);
  renameSync(other, path);
  assert.is.not(findMedia(scripts, 'sounds', 'a').version, version);
});

test.run();
