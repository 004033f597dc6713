import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { error } from '../../src/diagnostics/diagnostic.js';
import { rewrite } from '../../src/diagnostics/fix.js';
import { mend } from '../../src/diagnostics/mend.js';

/** Each letter in `rules` is a mistake, with that fix if it has one. */
const checker = (rules) => (text) =>
  [...text].flatMap((letter, start) => {
    const span = { start, end: start + 1 };
    const fix = rules[letter] ? rewrite(span, rules[letter], letter !== '?') : undefined;
    return letter in rules ? [error('test', span, letter, { fix })] : [];
  });

test('it goes on while one fix uncovers another, and leaves what is not certain', () => {
  const { text, mendings } = mend('a?\naa', checker({ a: 'bb', b: 'c', '?': '!' }));
  assert.is(text, 'cc?\ncccc');
  assert.equal(
    mendings.map(({ line }) => line),
    [1, 1, 1, 2, 2, 2, 2, 2, 2],
  );
});

test('a fix that adds errors is left out, and the others are not', () => {
  assert.is(mend('a b a', checker({ a: 'c', b: 'xxxx', x: '' })).text, 'c b c');
});

test('fixes that undo each other, or never end, come to a stop', () => {
  assert.is(mend('a', checker({ a: 'b', b: 'a' })).text, 'a');
  assert.match(mend('a', checker({ a: 'ca' })).text, /^c+a$/);
});

test.run();
