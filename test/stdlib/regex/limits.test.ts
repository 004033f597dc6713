import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

function evaluate(expression, length, limits = {}) {
  const script = `void Main() { string text = new string('a', ${length}); Console.Write(${expression}); }`;
  return runScript(script, { limits });
}

// Each would take minutes at the least if its time grew with the square of the text.
for (const pattern of ['(a+)+$', '(a+?)+?$', '(a|aa)*$', '(a*)*$', '((a?)*|a*)*$', 'a*a*a*$', '(.{1,3}){2,}$']) {
  test(`${pattern} fails on a long text without trying every way`, () => {
    assert.is(evaluate(`Regex.IsMatch(text + "!", "${pattern}b")`, 100_000).output, 'False');
  });
}

test('later matches do not repeat the failures of earlier ones', () => {
  assert.is(evaluate('Regex.Count(text, "a.*b|a")', 200_000).output, '200000');
});

test('a million turns of a loop need no call stack', () => {
  assert.is(evaluate('Regex.Match(text, "(?:a|b)*").Length', 1_000_000).output, '1000000');
});

test('a count on one character costs no memory', () => {
  assert.is(evaluate('Regex.IsMatch(text, "(a{1000}){1000}")', 1_000_000, { megabytes: 10 }).output, 'True');
});

const RUNAWAYS = [
  ['Regex.IsMatch(text, @"^(a+)+\\1b")', 60, { seconds: 0.05 }, 'time'],
  ['Regex.IsMatch(text, "(?=a*)b")', 16_000_000, { seconds: 0.05 }, 'time'],
  ['Regex.IsMatch(text, "a{9999999}b")', 16_000_000, { seconds: 0.05 }, 'time'],
  ['Regex.IsMatch(text, "(a|b)*c")', 1_000_000, { megabytes: 10 }, 'memory'],
  ['new Regex("((ab){200}){200}")', 0, { megabytes: 5 }, 'memory'],
  ['Regex.Replace(text, "", "$_")', 600, { stringLength: 1000 }, 'stringLength'],
  ['Regex.Escape(text.Replace("a", "."))', 600, { stringLength: 1000 }, 'stringLength'],
  ['Regex.Split(text, "").Length', 600, { containerItems: 100 }, 'items'],
  ['Regex.Matches(text, "a").Count', 600, { containerItems: 100 }, 'items'],
];

for (const [expression, length, limits, limit] of RUNAWAYS) {
  test(`${expression} meets the ${limit} limit`, () => {
    assert.is(evaluate(expression, length, limits).limit, limit);
    assert.is(evaluate('Regex.Match("xab", "(a|b)+").Groups[1].Captures.Count', 0).output, '2');
  });
}

test.run();
