import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { renderProblem } from '../../src/diagnostics/render.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';

function render(text, marked, more = {}) {
  const start = text.indexOf(marked);
  const place = { file: new SourceFile('a.tas', text), span: { start, end: start + marked.length } };
  const stack = more.calls?.map((functionName) => ({ ...place, functionName }));
  return renderProblem({ ...place, severity: 'error', code: 'test', message: 'Wrong.', stack, ...more }).split('\n');
}

test('it shows the place, the line, the mark and the hint', () => {
  assert.equal(render('\r\nint x = bad;\r\n', 'bad', { hint: 'Mend it.' }), [
    'a.tas:2:9: error: Wrong.',
    '  2 | int x = bad;',
    '    |         ^^^',
    '  Mend it.',
  ]);
});

test('the mark lines up after tabs, wide characters and accents', () => {
  assert.is(render('\t世😀e\u0301 bad', 'bad')[2], `    | ${' '.repeat(4 + 2 + 2 + 1 + 1)}^^^`);
});

test('a span over several lines is marked on its first', () => {
  assert.equal(render('a bad\nthing', 'bad\nthing').slice(1), ['  1 | a bad', '    |   ^^^']);
});

test('a very long line is cut around the mark', () => {
  const [, line, marks] = render(`${'a'.repeat(5000)}bad${'z'.repeat(5000)}`, 'bad');
  assert.ok(line.length < 120);
  assert.is(line.indexOf('bad'), marks.indexOf('^^^'));
});

test('no control character gets through', () => {
  assert.not.match(render('\x1B[2J bad', 'bad', { message: 'a\x1B[0m\x9B\r\u202E' }).join(''), /[\p{Cc}\u202E]/u);
});

test('long stacks are folded', () => {
  assert.equal(render('bad', 'bad', { calls: [...Array(999).fill('Down'), 'Main'] }).slice(3), [
    '    in Down (a.tas:1:1), 999 times',
    '    in Main (a.tas:1:1)',
  ]);
  const mutual = render('bad', 'bad', { calls: Array(500).fill(['Odd', 'Even']).flat() }).slice(3);
  assert.equal([mutual.length, mutual[6]], [13, '    … 988 more calls …']);
});

test.run();
