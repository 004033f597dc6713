import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { join } from 'node:path';
import { DEFAULT_SETTINGS } from '../../../src/host/bot/features.js';
import { loadSettings } from '../../../src/host/bot/load-settings.js';
import { channelName } from '../../../src/host/features/twitch/settings.js';
import { tempFolder } from '../../support/temp-folder.js';

const load = (text, name = 'tas.toml') => loadSettings(join(tempFolder({ [name]: text }), 'scripts'));

test('no setting is required', () => {
  assert.equal(loadSettings(join(tempFolder(), 'scripts')), DEFAULT_SETTINGS);
  assert.equal(load('[twitch]\nchannel = ""'), DEFAULT_SETTINGS);
});

test('settings replace their defaults, however the file was saved', () => {
  const text = '[twitch]\r\nchannel = "#Ann"\r\n[limits]\r\nseconds = 0.5\r\ncall_depth = 10';
  const { twitch, limits } = load(Buffer.from(`\uFEFF${text}`, 'utf16le'), 'TAS.toml');
  assert.equal(twitch, { channel: 'ann' });
  assert.equal(limits, { ...DEFAULT_SETTINGS.limits, seconds: 0.5, callDepth: 10 });
});

test('every mistake is named', () => {
  assert.throws(() => load('[twitch]\nchanel = "a"'), /`chanel`.*Did you mean `channel` under \[twitch\]/);
  assert.throws(() => load('[twich]\nchannel = "a"'), /under \[twich\].*Did you mean `channel` under \[twitch\]/);
  assert.throws(() => load('port = 80'), /outside a section.*`port` under \[server\]/);
  assert.throws(() => load('[server]\nport = "x"\n[limits]\nseconds = 0'), /`port`.*not "x"\.\n.*`seconds`.*not 0/);
  assert.throws(() => load('[twitch]\nchannel = ann'), /tas.toml:2:\d+:.*in quotes/);
  assert.throws(() => load('[twitch]\nchannel = “ann”'), /straight quotes/);
  for (const value of ['"ann', 'ann"', `'ann"`, "'ann's'", '"ann # mine'])
    assert.throws(() => load(`[twitch]\nchannel = ${value}\n[obs]`), /tas.toml:2:\d+:.*a quote is missing/, value);
  assert.throws(() => load(`[twitch]\nchannel = ann # it's mine`), /invalid value.*in quotes/);
});

test('a channel can be named in several ways', () => {
  const ways = ['Ann_1', '#ann_1', ' @Ann_1 ', 'twitch.tv/ann_1', 'https://www.twitch.tv/Ann_1/videos?x=1'];
  for (const written of [...ways, 'https://www.twitch.tv/popout/ann_1/chat']) assert.is(channelName(written), 'ann_1');
  for (const written of ['', 'two words', 'https://example.com/ann']) assert.is(channelName(written), undefined);
});

test.run();
