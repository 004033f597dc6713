import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { completionsAt } from '../../src/editor/completion.js';
import { hoverAt } from '../../src/editor/hover.js';
import { createStandardRegistry } from '../../src/stdlib/standard-library.js';

const registry = createStandardRegistry();
const START = 'void Main() { string[] words = []; var all = from word in words let size = word.Length ';

/** The cursor is at the `|`. */
function ask(service, rest) {
  const text = START + rest;
  return service(text.replace('|', ''), text.indexOf('|'), registry);
}

const offered = (rest) => ask(completionsAt, rest).items.map(({ name }) => name);

test("a query's variables have their types", () => {
  assert.is(ask(hoverAt, 'where si|ze > 1 select word; }').detail, 'int size');
  assert.is(ask(hoverAt, 'select word into w|w where true select ww; }').detail, 'string ww');
  assert.is(ask(hoverAt, 'select word into ww where true select w|w; }').detail, 'string ww');
});

test('completion works in a query that is not finished', () => {
  assert.equal(offered('where word.StartsW|'), ['StartsWith']);
  assert.equal(offered('from letter in word orderby lett|; }'), ['letter']);
  assert.ok(offered('join other in words on si|').includes('size'));
});

test('text that #if leaves out offers nothing, and what follows it is checked', () => {
  assert.equal(offered('select word;\n#if NEVER\nwor|\n#endif\n}'), []);
  assert.equal(offered('select word;\n#if NEVER\n"{\n#endif\nwor|\n}'), ['words']);
});

test.run();
