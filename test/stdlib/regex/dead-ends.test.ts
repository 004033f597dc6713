import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compilePattern } from '../../../src/stdlib/regex/compile.js';
import { Matcher } from '../../../src/stdlib/regex/matcher.js';

/** Enough searches of one text for the table of dead ends to be made. */
const ROUNDS = 30;

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const repeat = fc.constantFrom('', '', '*', '+', '?', '*?', '+?', '{0,2}', '{2,}', '{1,2}?');
const opener = fc.constantFrom('(', '(', '(?:', '(?>', '(?=', '(?!', '(?<=');

function patterns(depth) {
  const simple = fc.constantFrom('a', 'b', '.', '$', '\\G');
  const atom = depth === 0 ? simple : fc.oneof(simple, joined(opener, patterns(depth - 1), fc.constant(')')));
  const branch = fc.array(joined(atom, repeat), { maxLength: 3 }).map((items) => items.join(''));
  return fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join('|'));
}

test('remembering dead ends changes no match and no capture', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 2, maxLength: 5 });
  const property = fc.property(patterns(2), texts, (pattern, text) => {
    const program = compilePattern(`(?:${pattern})b`, 0);
    const remembering = new Matcher(program, text);
    const forgetful = new Matcher({ ...program, readsCaptures: true }, text);
    for (let round = 0; round < ROUNDS; round++) {
      const from = round % text.length;
      assert.equal(remembering.find(from), forgetful.find(from));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.run();
