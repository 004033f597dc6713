import { readFileSync } from 'node:fs';
import semver from 'semver';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const read = (name) => JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), 'utf8'));

test('every package in the lock file admits each Node that we do', () => {
  const ours = read('package.json').engines.node;
  const { packages } = read('package-lock.json');
  assert.is(packages[''].engines.node, ours);
  const stricter = Object.entries(packages)
    .filter(([, { engines }]) => engines?.node && !semver.subset(ours, engines.node))
    .map(([path, { engines }]) => `${path}: ${engines.node}`);
  assert.equal(stricter, []);
});

test.run();
