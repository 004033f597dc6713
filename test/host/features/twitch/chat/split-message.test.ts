import { test } from 'uvu';
import * as assert from 'uvu/assert';
import fc from 'fast-check';
import { splitMessage } from '../../../../../src/host/features/twitch/chat/split-message.js';

const split = (text) => [...splitMessage(text)];
const x = (count) => 'x'.repeat(count);

test('line breaks become spaces, and blank text is not sent', () => {
  assert.equal(split('a\r\nb\nc\rd'), ['a b c d']);
  assert.equal(split(' \n '), []);
});

test('long text is split at the last space that fits', () => {
  assert.equal(split(x(500)), [x(500)]);
  assert.equal(split(`a ${x(498)} b`), [`a ${x(498)}`, 'b']);
  assert.equal(split(`a ${x(499)}`), ['a', x(499)]);
  assert.equal(split(x(1001)), [x(500), x(500), 'x']);
});

test('an emoji stays whole', () => {
  for (const emoji of ['😀', '👨‍👩‍👧‍👦', '🇳🇴', '👍🏽']) {
    for (let room = 1; room < emoji.length; room++) assert.equal(split(x(500 - room) + emoji), [x(500 - room), emoji]);
  }
});

test('nothing but spaces is lost, and every part fits', () => {
  const piece = fc.tuple(fc.constantFrom('a', ' ', '😀', '\u0301', '\u{E0100}'), fc.nat(600));
  const property = fc.property(fc.array(piece, { maxLength: 5 }), (pieces) => {
    const text = pieces.map(([unit, count]) => unit.repeat(count)).join('');
    const parts = split(text);
    assert.is(parts.join('').replaceAll(' ', ''), text.replaceAll(' ', ''));
    assert.ok(parts.every((part) => part.length <= 500 && part.isWellFormed()));
  });
  fc.assert(property, { seed: 1 });
});

test('a line break counts once wherever it falls in a long text', () => {
  for (const length of [4094, 4095, 4096]) {
    assert.match([...splitMessage(`${' '.repeat(length - 1)}a\r\nb`)].join('|'), /^ *a b$/);
  }
});

test.run();
