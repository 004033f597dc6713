// The suites whose results depend most on the system, run by the Node of the Windows package.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT } from '../../support/live-tas.js';
import { setUp } from './set-up.js';
import { makeWindowsCheckout } from './windows-checkout.js';
import { sharedWine } from './wine.js';

const CHECKOUT = 'C:\\checkout';
const FOLDERS = ['host/core/store', 'host/base/files', 'host/features/files', 'cli'];
/** Wine is slow to start a process, and most of these tests start many. */
const AT_ONCE = 2;
const RUNNING = {
  cwd: CHECKOUT,
  env: { NODE_PATH: `${CHECKOUT}\\node_modules`, TAS_KILLS: '2' },
  patienceMs: 10 * 60_000,
};

const suiteNames = FOLDERS.flatMap((folder) =>
  readdirSync(join(ROOT, 'test', folder))
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `${folder}/${name.replace(/\.ts$/, '')}`),
);

const test = suite('suites on Windows Node');

const results = new Map();

setUp(test, async () => {
  const wine = await sharedWine();
  await makeWindowsCheckout(wine.fileAt(CHECKOUT), wine.folder);
  const waiting = [...suiteNames];
  // Each has a process of its own, so that one that hangs is named, and the others still run.
  async function runWaiting() {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      const { breakdowns } = wine;
      const result = await wine.run(['node.exe', 'test/run.js', name], RUNNING);
      // Only a failure that came with Wine's own gets another try.
      if (result.status !== 0 && wine.breakdowns > breakdowns) waiting.unshift(name);
      else results.set(name, result);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, runWaiting));
});

for (const name of suiteNames) {
  test(`${name} passes`, () => {
    const { status, output } = results.get(name);
    assert.is(status, 0, status === null ? `It did not end in time.\n${output}` : output);
  });
}

test.run();
