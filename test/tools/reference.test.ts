import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { method } from '../../src/types/declare.js';
import { defineStatic } from '../../src/types/define.js';
import { Registry } from '../../src/types/registry.js';
import { REFERENCE_FOLDER, referencePages } from '../../tools/reference/pages.js';

test('docs/reference is current', async () => {
  const pages = await referencePages();
  const written = new Map(
    readdirSync(REFERENCE_FOLDER).map((file) => [file, readFileSync(join(REFERENCE_FOLDER, file), 'utf8')]),
  );
  const stale = [...new Set([...pages.keys(), ...written.keys()])].filter(
    (file) => pages.get(file) !== written.get(file),
  );
  assert.ok(stale.length === 0, `docs/reference is out of date (${stale.join(', ')}). Run \`npm run reference\`.`);
});

test('a new type gets a place, and its overloads share a row', async () => {
  const members = () =>
    ['int', 'long'].map((type) => method(`static ${type} Roll(${type} sides)`, 'Rolls a die.', () => 1));
  const pages = await referencePages(new Registry().add(defineStatic('Dice', { doc: 'Games of chance.', members })));
  assert.match(pages.get('bot.md'), '- `int Dice.Roll(int sides)`, `long Dice.Roll(long sides)`: Rolls a die.');
  assert.match(pages.get('README.md'), '[The bot](bot.md): `Dice`');
});

test.run();
