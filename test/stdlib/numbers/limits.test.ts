import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const limitOf = (expression) => runScript(`void Main() { Console.WriteLine(${expression}); }`).limit;

test('a precision cannot make a string past the limit', () => {
  assert.is(limitOf('1.5.ToString("F999999999")'), 'stringLength');
  assert.is(limitOf('1.ToString("D999999999")'), 'stringLength');
});

test('GetItems cannot make an array past the limit', () => {
  assert.is(limitOf('Random.Shared.GetItems(new int[1], int.MaxValue)'), 'items');
});

test.run();
