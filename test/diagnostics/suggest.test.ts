import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { closestName } from '../../src/diagnostics/suggest.js';

test('a name that shares its main word is suggested', () => {
  assert.is(closestName('Name', ['TwitchUserName']), 'TwitchUserName');
  assert.is(closestName('TwitchColor', ['Color']), 'Color');
  assert.is(closestName('GetLength', ['Length']), 'Length');
});

test('a name that only shares some letters is not', () => {
  assert.is(closestName('rate', ['Enumerate']), undefined);
  assert.is(closestName('NextBytes', ['Next']), undefined);
  assert.is(closestName('JsonStringEnumConverter', ['Convert', 'string']), undefined);
});

test.run();
