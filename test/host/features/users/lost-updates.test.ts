import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { diagnoseText } from '../../../../src/host/tools/checking/diagnose-text.js';

const test = suite('lost updates');

const READ = 'int n = user.GetDatum<int>("n");';
const WAIT = 'await Task.Delay(5);';
const WRITE = 'user.SetDatum("n", n + 1);';

function warningsOf(body, attribute = '', more = '') {
  const source = `extern IScriptHelper scriptHelper; ${more} [Command("!go")] ${attribute} async Task Go(User user, User other) { ${body} }`;
  return diagnoseText(undefined, 'a.tas', source).map(({ code }) => code);
}

for (const body of [
  `${READ} ${WAIT} ${WRITE}`,
  `${READ} Thread.Sleep(5); int more = n * 2; user.SetDatum("n", more);`,
  `${READ} if (n > 0) { ${WAIT} } n++; user.SetDatum("n", n);`,
  'user.SetDatum("n", user.GetDatum<int>("n") + await Task.Run(() => 1));',
  `var all = scriptHelper.GetGlobalDatum<List<int>>("all"); ${WAIT} all.Add(1); scriptHelper.SetGlobalDatum("all", all);`,
]) {
  test(`warns of ${body}`, () => assert.equal(warningsOf(body), ['lost-update']));
}

for (const body of [
  `${WAIT} ${READ} ${WRITE}`,
  `${READ} ${WRITE} ${WAIT}`,
  `${READ} ${WAIT} n = user.GetDatum<int>("n"); ${WRITE}`,
  `${READ} ${WAIT} user.SetDatum("n", 0); user.SetDatum("m", n); other.SetDatum("n", n);`,
  `${READ} if (n < 5) { ${WAIT} return; } ${WRITE}`,
  `lock (user) { ${READ} Thread.Sleep(5); ${WRITE} }`,
]) {
  test(`passes ${body}`, () => assert.equal(warningsOf(body), []));
}

test('[OneAtATime] covers a handler, and the functions that only such handlers call', () => {
  const add = `async Task Add(User user) { ${READ} ${WAIT} ${WRITE} }`;
  assert.equal(warningsOf(`${READ} ${WAIT} ${WRITE} await Add(user);`, '[OneAtATime]', add), []);
  assert.equal(
    warningsOf('await Add(user);', '[OneAtATime]', `${add} [Command("!b")] Task B(User user) => Add(user);`),
    ['lost-update'],
  );
});

test.run();
