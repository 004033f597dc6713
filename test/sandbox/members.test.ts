import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { serviceBot } from '../support/service-bot.js';
import { isHeldAs, registry, Sweep, usesOf } from './sweep.js';

const test = suite('sandbox, every member');

test('odd arguments give a value of the declared type, an exception or a limit', () => {
  const sweep = new Sweep({ size: 256, seed: 1, limits: { seconds: 0.002, megabytes: 1 } });
  const definitions = registry.definitions().filter(({ options }) => !options.attribute);
  for (const [index, definition] of definitions.entries()) {
    for (const use of usesOf(definition, registry.type(index % 2 ? 'int' : 'string'))) sweep.try(use, 3);
  }
  assert.equal([...sweep.faults.values()], []);
  assert.ok(sweep.called.size > 2000, `Only ${sweep.called.size} members were called.`);
});

test('a NaN does not hide a negative radius', () => {
  assert.match(serviceBot('new Path2D().Ellipse(0, 0, NaN, -3, 0, 0, 1);').go()[0], /^ArgumentOutOfRange.*radiusY/);
});

test('the outline of a long text counts as memory', () => {
  const body = `new Canvas(1, 1).GetContext().OutlineText(new string('9', 4000));`;
  assert.match(serviceBot(body, { toml: '[limits]\nmegabytes = 64' }).go()[0], /more than 64 MB/);
});

test('the sweep knows a value that is held wrongly', () => {
  const wrong = { int: -0, byte: 256, long: 1, float: 0.1, string: undefined, bool: null, object: 1, 'int[]': ['1'] };
  for (const [type, value] of Object.entries(wrong)) assert.not(isHeldAs(value, registry.type(type)), type);
});

test.run();
