import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkPaths } from '../../../../src/host/tools/checking/check-paths.js';
import { diagnoseText, globalsAround } from '../../../../src/host/tools/checking/diagnose-text.js';
import { tempFolder, writeFiles } from '../../../support/temp-folder.js';

const codes = (problems) => problems.map(({ code }) => code);

test('it says of each file what tas check does', () => {
  const files = {
    'commands/no-entry.tas': 'void Handle() { }',
    'events/a.tas': 'global int n = 1; [Cooldown(-1), Command("!a")] void F() { }',
    'events/b.tas': 'global string n; extern int missing;',
    'evnts/stray.tas': 'extern int n; int x = "";',
    'tests/t.tas': 'extern ITest test; extern string n; [Test] int F() => 1;',
  };
  const folder = tempFolder(files);
  const placed = (problems) => problems.map(({ code, span }) => `${code} ${span.start}`);
  for (const [name, text] of Object.entries(files)) {
    const { problems } = checkPaths([folder]);
    const expected = placed(problems.filter(({ file }) => file.name === join(folder, name)));
    assert.ok(expected.length > 0, name);
    assert.equal(placed(diagnoseText(folder, name, text)), expected, name);
  }
});

test('the unsaved text counts, and neighbours are compiled again only when they change', () => {
  const folder = tempFolder({ 'events/a.tas': 'global int n;', 'events/b.tas': 'global int gone;' });
  assert.equal(codes(diagnoseText(folder, 'events/b.tas', 'extern int n; extern int gone;')), ['unknown-extern']);
  const neighbour = () => globalsAround(folder, 'events/b.tas')[0].file;
  assert.is(neighbour(), neighbour());
  writeFiles(folder, { 'events/a.tas': 'global long n;' });
  assert.equal(codes(diagnoseText(folder, 'events/new.tas', 'extern int n;')), ['global-type']);
});

test.run();
