import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findMedia } from '../../../../src/host/features/media/find-media.js';
import { tempFolder } from '../../../support/temp-folder.js';

const folder = tempFolder({
  'Sounds/Level Up.MP3': '',
  'Sounds/retro/coin.v2.wav': '',
  'Sounds/notes.txt': '',
  'private/voice.mp3': '',
});
const find = (name) => findMedia(folder, 'sounds', name);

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

test.run();
