import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { DEFAULT_SETTINGS } from '../../src/host/bot/features.js';
import { loadSettings } from '../../src/host/bot/load-settings.js';
import { ROOT, TAS } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';

const test = suite('tas init');

const init = (cwd, ...args) => spawnSync(process.execPath, [TAS, 'init', ...args], { cwd, encoding: 'utf8' });
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

test('it writes the starters, and settings that change nothing', () => {
  const folder = tempFolder();
  const { status, stdout } = init(folder, 'my bot');
  const scripts = join(folder, 'my bot', 'scripts');
  assert.is(status, 0);
  assert.equal(listing(scripts), listing(join(ROOT, 'scripts')));
  assert.match(readFileSync(join(folder, 'my bot', 'tas.toml'), 'utf8'), 'channel = ""');
  assert.equal(loadSettings(scripts), DEFAULT_SETTINGS);
  assert.match(stdout, `tas start --scripts "${join('my bot', 'scripts')}"`);
});

test('it keeps what is there, in any letter case', () => {
  const mine = { 'tas.toml': '# mine', 'scripts/Commands/Dice.tas': '// mine' };
  const folder = tempFolder(mine);
  const { stdout } = init(folder);
  for (const [name, text] of Object.entries(mine)) assert.is(readFileSync(join(folder, name), 'utf8'), text);
  assert.is(stdout.match(/^Kept/gm).length, 2);
  assert.is(listing(join(folder, 'scripts')).length, listing(join(ROOT, 'scripts')).length);
});

test('a file in the way gets a clear message', () => {
  const { status, stderr } = init(tempFolder({ scripts: 'a file' }));
  assert.is(status, 2);
  assert.match(stderr, /^Cannot write .*is a file, not a folder/);
});

test.run();
