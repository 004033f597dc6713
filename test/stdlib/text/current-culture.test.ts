import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const SET_GERMAN = 'CultureInfo.CurrentCulture = new CultureInfo("de-DE");';
const printed = (body) => runScript(`async Task Main() { ${body} }`).output;

test('a culture that one run sets is gone in the next, even if that run fails', () => {
  assert.is(printed(`${SET_GERMAN} Console.Write(1.5); throw new Exception();`), '1,5');
  assert.is(printed('Console.Write(1.5);'), '1.5');
});

test('a chain of calls that was waiting keeps its own culture', () => {
  const waiter = 'async Task Print(Task go) { await go; Console.Write(1.5 + " "); }';
  const body = 'var go = new TaskCompletionSource(); var printing = Print(go.Task);';
  assert.is(printed(`${waiter} ${body} ${SET_GERMAN} go.SetResult(); await printing; Console.Write(1.5);`), '1.5 1,5');
});

test("a script's changes to a culture reach no other script", () => {
  assert.is(
    printed(
      'var own = new CultureInfo("de-DE"); own.NumberFormat.NegativeSign = "~"; Console.Write((-1).ToString(own));',
    ),
    '~1',
  );
  assert.is(printed('Console.Write((-1).ToString(new CultureInfo("de-DE")));'), '-1');
});

test('a long separator cannot make a string past the limit', () => {
  const own = `var own = new NumberFormatInfo { NumberGroupSeparator = new string('x', 9_000_000) };`;
  for (const format of ['N', '#,#']) {
    assert.is(runScript(`void Main() { ${own} 1e300.ToString("${format}", own); }`).limit, 'stringLength');
  }
});

test.run();
