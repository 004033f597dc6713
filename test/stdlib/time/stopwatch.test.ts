import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceFile } from '../../../src/diagnostics/source-file.js';
import { GlobalSpace } from '../../../src/engine/global-space.js';
import { callMain, findMain } from '../../../src/engine/main.js';
import { run } from '../../../src/engine/run.js';
import { Script } from '../../../src/engine/script.js';
import { DEFAULT_LIMITS } from '../../../src/runtime/environment.js';
import { standardRegistry, testEnvironment } from '../../support/run-script.js';

/** Gives what the script prints, on a clock that moves on by a second and a half with each print. */
function printedOnMovingClock(body) {
  const file = new SourceFile('test.tas', `void Main() { ${body} }`);
  const script = new Script(file, standardRegistry);
  new GlobalSpace().link([script]);
  const [fixed, printed] = [testEnvironment(), []];
  const environment = { ...fixed, now: () => fixed.now() + 1500 * printed.length, write: (text) => printed.push(text) };
  assert.ok(run(file, environment, DEFAULT_LIMITS, () => callMain(script, findMain(script).found, [])).ok);
  return printed;
}

test("a stopwatch counts the run's time while it runs", () => {
  const show = 'Console.Write(watch.ElapsedMilliseconds);';
  const steps = [
    'var watch = Stopwatch.StartNew();',
    '',
    'watch.Stop();',
    '',
    'watch.Start();',
    '',
    'watch.Restart();',
    '',
    'watch.Reset();',
    '',
  ];
  assert.equal(
    printedOnMovingClock(steps.map((step) => step + show).join(' ')).map(Number),
    [0, 1500, 3000, 3000, 3000, 4500, 0, 1500, 0, 0],
  );
});

test('timestamps and tick counts follow the same clock', () => {
  const printed = printedOnMovingClock(`
    long stamp = Stopwatch.GetTimestamp(), count = Environment.TickCount64;
    Console.Write(Environment.TickCount > 0);
    Console.Write($"{Stopwatch.GetElapsedTime(stamp)} {Environment.TickCount64 - count}");`);
  assert.equal(printed, ['True', '00:00:01.5000000 1500']);
});

test.run();
