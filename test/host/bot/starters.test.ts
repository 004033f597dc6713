import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { seedIfNew } from '../../../src/host/bot/starters.js';
import { tempFolder } from '../../support/temp-folder.js';

const test = suite('seeding a folder');

const DICE = 'scripts/commands/dice.tas';

function seeded(folder) {
  seedIfNew(join(folder, 'scripts'), join(folder, 'data'));
  return folder;
}

test('a seeding that broke off is completed, and what is deleted after that stays away', () => {
  const folder = tempFolder({ '.starters-unfinished': '', 'scripts/alerts/follow.tas': 'mine' });
  assert.equal(readdirSync(seeded(folder)).sort(), ['scripts', 'tas.toml']);
  assert.is(readFileSync(join(folder, 'scripts/alerts/follow.tas'), 'utf8'), 'mine');
  for (const name of [DICE, 'tas.toml']) rmSync(join(folder, name));
  assert.equal(readdirSync(seeded(folder)), ['scripts']);
  assert.not.ok(existsSync(join(folder, DICE)));
});

test('a folder that has data is not new, though its scripts are gone', () => {
  assert.equal(readdirSync(seeded(tempFolder({ 'data/tas.sqlite': '' }))), ['data']);
});

test('misnamed settings are not hidden by new ones', () => {
  assert.equal(readdirSync(seeded(tempFolder({ 'tas.toml.txt': '' }))).sort(), ['scripts', 'tas.toml.txt']);
});

test.run();
