// The parts of the oracle that need no .NET.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { differencesOf } from './compare-script-tests.js';
import { generatePrograms } from './generator/programs.js';

function differences(announced, outcome) {
  const script = { text: 'void Main() => int.Parse("x");', prints: [], diagnostics: [], ...announced };
  return differencesOf(script, { errors: [], output: '', ...outcome }).join('\n');
}

test('other, missing and spare output all differ', () => {
  assert.is(differences({ prints: ['1'] }, { output: '1\n' }), '');
  for (const output of ['2\n', '', '1\n1\n']) assert.match(differences({ prints: ['1'] }, { output }), '.NET prints');
});

test('errors must be on the same lines, both ways', () => {
  const diagnostics = [{ kind: 'error', line: 2 }];
  const errors = [{ line: 2, message: 'CS0029' }];
  assert.is(differences({ diagnostics }, { errors }), '');
  assert.match(differences({ diagnostics }, {}), 'line 2: C# finds no error');
  assert.match(differences({}, { errors }), 'line 2: C# refuses it');
});

test('a failure must have the same type and line', () => {
  const announced = { failure: { line: 1 } };
  const failure = { type: 'FormatException', message: '', firstLine: 1, lastLine: 1 };
  assert.is(differences(announced, { failure }), '');
  assert.match(differences(announced, {}), 'does not fail');
  assert.match(differences({}, { failure }), 'throws FormatException');
  assert.match(differences(announced, { failure: { ...failure, type: 'Exception' } }), 'we throw FormatException');
  assert.match(differences(announced, { failure: { ...failure, firstLine: 2, lastLine: 3 } }), 'line 1 announces');
});

test('the seed alone decides the programs', () => {
  assert.equal(generatePrograms(1, 50), generatePrograms(1, 50));
  assert.not.equal(generatePrograms(1, 50), generatePrograms(2, 50));
});

test.run();
