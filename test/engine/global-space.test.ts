import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hasErrors } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { GlobalSpace } from '../../src/engine/global-space.js';
import { run } from '../../src/engine/run.js';
import { Script } from '../../src/engine/script.js';
import { DEFAULT_LIMITS } from '../../src/runtime/environment.js';
import { standardRegistry, testEnvironment } from '../support/run-script.js';

/** Gives, for each script, what its `Read()` returns or else its messages. */
function load(space, texts, staying = []) {
  const scripts = Object.entries(texts).map(([name, text]) => new Script(new SourceFile(name, text), standardRegistry));
  const linked = space.link(scripts, staying);
  const results = {};
  const messages = {};
  for (const script of scripts) {
    const { file } = script;
    messages[file.name] = linked.get(script).map(({ message }) => message);
    if (script.hasErrors || hasErrors(linked.get(script))) continue;
    const result = run(file, testEnvironment(), DEFAULT_LIMITS, () => {
      script.initialize();
      return script.functions[0] && script.call(script.functions[0], []);
    });
    results[file.name] = result.ok ? result.value : result.problem.message;
  }
  return { scripts, results, messages };
}

function inBothOrders(texts, check) {
  check(load(new GlobalSpace(), texts));
  check(load(new GlobalSpace(), Object.fromEntries(Object.entries(texts).reverse())));
}

test('an initialiser sees a global of a script that loads later', () => {
  const texts = {
    a: 'int twice = n * 2; extern int n; int Read() => twice;',
    b: 'int seed = 3; global int n = seed + 1;',
  };
  inBothOrders(texts, ({ results }) => assert.is(results.a, 8));
});

test('two scripts import from each other', () => {
  const texts = {
    a: 'extern int y; global int x = 1; int sum = x + y; int Read() => sum;',
    b: 'extern int x; global int y = 10; int sum = x + y; int Read() => sum;',
  };
  inBothOrders(texts, ({ results }) => assert.equal(results, { a: 11, b: 11 }));
});

test('scripts that import from each other get first values in the order that they need them', () => {
  const texts = {
    a: 'extern List<int> items; global int count = Read(); int Read() => items.Count;',
    b: 'extern int count; global List<int> items = new() { 1, 2 }; int twice = count * 2; int Read() => twice;',
  };
  inBothOrders(texts, ({ results }) => assert.equal(results, { a: 2, b: 4 }));
});

test('first values pass back and forth between two scripts', () => {
  const texts = {
    a: 'extern int x; extern int z; global int w = 1; global int y = x + 1; int Read() => z;',
    b: 'extern int w; extern int y; global int x = w + 1; global int z = y + 1; int Read() => z;',
  };
  inBothOrders(texts, ({ results }) => assert.equal(results, { a: 4, b: 4 }));
});

test('the declaration with a value gives the first value, and its initialiser runs once', () => {
  const texts = {
    a: 'global int n; int Read() => n;',
    b: 'global int runs; global int n = 5 + runs++; int Read() => runs;',
  };
  inBothOrders(texts, ({ results }) => assert.equal(results, { a: 5, b: 1 }));
});

test('a reload keeps the value', () => {
  const space = new GlobalSpace();
  load(space, { a: 'global int n = 5; int Read() => ++n;' });
  assert.is(load(space, { a: 'global int n = 100; int Read() => n;' }).results.a, 6);
});

test('a different type names the other script, and is free once no other uses the global', () => {
  const space = new GlobalSpace();
  const { scripts } = load(space, { a: 'global int n = 5;' });
  assert.equal(load(space, { b: 'global string n;' }, scripts).messages.b, [
    '`n` has the type `int` in a, not `string`.',
  ]);
  assert.is(load(space, { a: 'global string n = "new"; string Read() => n;' }).results.a, 'new');
});

test('a broken script stops no importer, and gives the value once it is mended', () => {
  const space = new GlobalSpace();
  const first = load(space, { a: 'extern int n; int Read() => n;', b: 'global int n = 5; int x = "no";' });
  assert.is(first.results.a, 0);
  assert.match(first.messages.a[0], 'because b has an error');
  assert.is(load(space, { b: 'global int n = 5; int Read() => n;' }, [first.scripts[0]]).results.b, 5);
});

test('an initialiser that throws fails its own script alone', () => {
  inBothOrders({ a: 'extern int n; int Read() => n;', b: 'global int n = int.Parse("x");' }, ({ results }) => {
    assert.is(results.a, 0);
    assert.match(results.b, 'FormatException');
  });
});

test('assigning to a service changes it for that script alone', () => {
  const space = new GlobalSpace();
  space.provide('name', standardRegistry.type('string'), 'bot');
  const { results } = load(space, {
    a: 'extern string name; string Read() => name = null;',
    b: 'extern string name; string Read() => name;',
  });
  assert.equal(results, { a: null, b: 'bot' });
});

test.run();
