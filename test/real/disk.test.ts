// A real small disk, mounted in a namespace of its own. It needs Linux, with user namespaces allowed.
import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { storedIn, storeIn } from '../support/data-folder.js';
import { chatEvent, runTas } from '../support/run-tas.js';
import { tempFolder } from '../support/temp-folder.js';
import { command } from '../support/test-bot.js';

const FILES = {
  'scripts/commands/add.tas': command(`
    int n = scriptHelper.GetGlobalDatum<int>("n") + 1;
    scriptHelper.SetGlobalDatum("n", n);
    try { scriptHelper.SetGlobalDatum($"item{n}", new string('x', int.Parse(words[0]))); }
    catch (Exception) { }
    finally { scriptHelper.SetGlobalDatum("again", n); }
    Say($"stored {n}");`),
  'scripts/commands/hi.tas': command('Say("hi");'),
};
const SIMULATE = ['simulate', '--json', '--data', 'disk'];
const FILL = 'cat /dev/zero > disk/filler 2>/dev/null';

/** Runs `tas` on a disk of 512 kB that holds one value, after a shell command. Gives what the disk holds in the end. */
async function onSmallDisk(setUp, args, input = '') {
  const folder = tempFolder(FILES);
  cpSync(join(storeIn(tempFolder(), { n: '0' }), 'tas.sqlite'), join(folder, 'before', 'tas.sqlite'));
  mkdirSync(join(folder, 'disk'));
  const script = `mount -t tmpfs -o size=512k none disk && cp before/* disk || exit 99
    ${setUp}; "$@"; status=$?; cp -r disk after; exit $status`;
  const result = await runTas(folder, args, { input, through: ['unshare', '-rm', 'sh', '-c', script, 'sh'] });
  assert.is.not(result.status, 99, result.stderr);
  return { ...result, stored: storedIn(join(folder, 'after')) };
}

test('as the disk fills up, runs fail whole and say why, and the bot goes on', async () => {
  const sizes = [...Array(8).fill(20_000), 5_000_000, 10, ...Array(30).fill(20_000)];
  const events = sizes.flatMap((size, index) =>
    [`!add ${size}`, '!hi'].map((text) => ({ ...JSON.parse(chatEvent(text)), at: index >> 1 })),
  );
  const { stdout, stored } = await onSmallDisk(
    'true',
    SIMULATE,
    events.map((event) => `${JSON.stringify(event)}\n`).join(''),
  );
  const effects = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const receipts = effects.filter(({ text }) => text?.startsWith('stored')).length;
  const errors = effects.filter(({ effect }) => effect === 'error');
  assert.ok(receipts > 10 && errors.length > 1, 'it stores again after the value that cannot fit');
  assert.is(receipts + errors.length, sizes.length);
  for (const { message } of errors) assert.match(message, 'the disk is full');
  assert.is(effects.filter(({ text }) => text === 'hi').length, sizes.length);
  assert.equal([stored.n, stored.again, Object.keys(stored).length], [`${receipts}`, `${receipts}`, receipts + 2]);
});

const REFUSALS = {
  'a disk that is full already': [FILL, /full/],
  'a read-only disk': ['mount -o remount,ro disk', /^Cannot store data in .*: the disk is read-only\./],
  'a folder without leave to write': [
    'chmod 555 disk; set -- setpriv --bounding-set=-all "$@"',
    /permission is denied/,
  ],
  'a read-only database': [
    'chmod 444 disk/*; set -- setpriv --bounding-set=-all "$@"',
    /tas\.sqlite: permission is denied/,
  ],
};

for (const [name, [setUp, message]] of Object.entries(REFUSALS)) {
  test(`${name} is named at the start, and the data stays`, async () => {
    const { status, stderr, stored } = await onSmallDisk(setUp, ['start', '--port', '0', '--data', 'disk']);
    assert.match(stderr, message);
    assert.equal([status, stored], [2, { n: '0' }]);
  });
}

test.run();
