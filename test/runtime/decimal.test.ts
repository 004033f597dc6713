import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Decimal } from '../../src/runtime/decimal.js';

const parse = Decimal.tryParse;
const decimals = fc
  .tuple(fc.bigInt(-Decimal.MAX.units, Decimal.MAX.units), fc.nat(28))
  .map(([units, scale]) => parse(`${units}e-${scale}`));

test('text reads back with the same scale', () => {
  fc.assert(
    fc.property(decimals, (value) => assert.equal(parse(value.toString()), value)),
    { seed: 1 },
  );
});

test('equal values have one key', () => {
  assert.is(parse('1.500').key(), parse('15e-1').key());
  assert.is(parse('-0.00').key(), Decimal.ZERO.key());
  assert.is.not(parse('150').key(), parse('15').key());
});

test('malformed and oversized text is refused', () => {
  for (const text of ['', '.', '-', '1e', '1,0', ' 1', '1e29', '1e999999999', '79228162514264337593543950335.5']) {
    assert.is(parse(text), undefined, text);
  }
});

test.run();
