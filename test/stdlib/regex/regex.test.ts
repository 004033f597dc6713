import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ScriptException } from '../../../src/runtime/failures.js';
import { RegexOptions } from '../../../src/stdlib/regex/options.js';
import { Regex } from '../../../src/stdlib/regex/regex.js';

function refusalOf(pattern) {
  try {
    new Regex(pattern);
  } catch (error) {
    assert.instance(error, ScriptException);
    return `${error.typeName}: ${error.message}`;
  }
  return 'accepted';
}

test('a pattern compiles and matches outside a run', () => {
  const match = new Regex('^!roll (?<sides>\\d+)', RegexOptions.IgnoreCase).match('!ROLL 20');
  assert.is(match.groups.get('sides').value, '20');
});

test('a bad pattern says where and why', () => {
  assert.is(refusalOf('a[bc'), "RegexParseException: Invalid pattern 'a[bc' at offset 4. A [ has no ] to close it.");
});

test('a pattern too large or too deep is refused, with no run to limit it', () => {
  for (const pattern of ['((ab){1000}){1000}', '(?:(?:){2000000000}){2000000000}', 'a'.repeat(1_000_000)]) {
    assert.match(refusalOf(pattern), 'a pattern this large');
  }
  for (const opener of ['(', '(?', '[a-']) assert.match(refusalOf(opener.repeat(50_000)), 'nested more than 200 deep');
});

test('the cache keeps options apart, and forgets old patterns', () => {
  const { program } = new Regex('cached');
  assert.is(new Regex('cached').program, program);
  assert.is.not(new Regex('cached', RegexOptions.IgnoreCase).program, program);
  for (let number = 0; number < 100; number++) new Regex(`other${number}`);
  assert.is.not(new Regex('cached').program, program);
});

test.run();
