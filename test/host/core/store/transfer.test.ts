import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseExport, printExport } from '../../../../src/host/core/store/export-file.js';
import { importContents } from '../../../../src/host/core/store/transfer.js';
import { storedIn, storeIn } from '../../../support/data-folder.js';
import { tempFolder } from '../../../support/temp-folder.js';

const entry = (key, json) => ({ scope: 'global', key, owner: '', json });
const viaFile = (contents) => parseExport(Buffer.from(printExport(contents)).toString(), 'file');

test('every digit and character comes back', () => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '0', '\0', '\uD83D', '\uDE00', '\uFFFF', '"', '\\', 'é') });
  const digits = fc.constantFrom('9223372036854775807', '1.10', '1E+400', '-0', '79228162514264337593543950335');
  const json = fc.oneof(
    digits,
    fc.constantFrom('null', 'true'),
    text.map((one) => JSON.stringify(one)),
  );
  const property = fc.property(text, json, (key, value) => {
    const contents = { users: [], entries: [entry(key, value), entry(`${key}!`, `{"value":[${value}]}`)] };
    assert.equal(viaFile(contents), contents);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('a file that is wrong anywhere is refused whole, with the place', () => {
  const good = printExport({ users: [], entries: [entry('a', '1'), entry('b', '2')] });
  const cases = [
    [good.slice(0, -10), /not whole JSON/],
    ['[]', /did not write it/],
    [good.replace('"version": 1', '"version": 2'), /newer version/],
    [good.replace(',"value":2', ''), /at data\[1\]\.value/],
    [good.replace('"key":"b"', '"key":"b","onwer":"1"'), /at data\[1\]: .*onwer/],
    [good.replace('"b"', '"a"'), /global "a" twice/],
  ];
  for (const [text, message] of cases) assert.throws(() => parseExport(text, 'file'), message);
});

test('one conflict stops all of an import, and what is overwritten is in a backup', async () => {
  const folder = storeIn(tempFolder(), { spaced: '[1, 2]', differs: '1', other: '1' });
  const before = storedIn(folder);
  const contents = { users: [], entries: [entry('new', '1'), entry('spaced', '[1,2]'), entry('differs', '2')] };
  const refusal = await importContents(folder, contents, false).catch(({ message }) => message);
  assert.match(refusal, /for:\n {2}global "differs"\nAdd/);
  assert.equal(storedIn(folder), before);

  const { backupPath } = await importContents(folder, contents, true);
  assert.equal(storedIn(folder), { ...before, new: '1', differs: '2' });
  assert.equal(storedIn(tempFolder({ 'tas.sqlite': readFileSync(backupPath) })), before);
});

test.run();
