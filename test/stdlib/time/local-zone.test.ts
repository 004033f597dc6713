import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

/** Prints each expression on a computer in the given zone. */
function printIn(zone, ...expressions) {
  const original = process.env.TZ;
  process.env.TZ = zone;
  try {
    const lines = expressions.map((expression) => `Console.WriteLine($"{${expression}:o}");`);
    return runScript(`void Main() { ${lines.join(' ')} }`)
      .output.trimEnd()
      .split('\n');
  } finally {
    if (original === undefined) delete process.env.TZ;
    else process.env.TZ = original;
  }
}

test("Now and Today follow the run's clock and the computer's zone", () => {
  assert.equal(printIn('Australia/Adelaide', 'DateTime.UtcNow', 'DateTime.Now', 'DateTime.Today'), [
    '2024-03-09T18:30:15.2500000Z',
    '2024-03-10T05:00:15.2500000+10:30',
    '2024-03-10T00:00:00.0000000+10:30',
  ]);
});

test('a time alone is on the local day, or on the UTC day if it is taken as UTC', () => {
  const asUtc = 'DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal';
  assert.equal(printIn('Australia/Adelaide', 'DateTime.Parse("7 PM")', `DateTime.Parse("7 PM", null, ${asUtc})`), [
    '2024-03-10T19:00:00.0000000',
    '2024-03-09T19:00:00.0000000Z',
  ]);
});

test('the hour that comes twice keeps both of its meanings', () => {
  const local = (hour) => `new DateTime(2024, 11, 3, ${hour}, 30, 0, DateTimeKind.Utc).ToLocalTime()`;
  assert.equal(printIn('America/New_York', local(5), local(6), `${local(5)}.ToUniversalTime()`), [
    '2024-11-03T01:30:00.0000000-04:00',
    '2024-11-03T01:30:00.0000000-05:00',
    '2024-11-03T05:30:00.0000000Z',
  ]);
});

test('a skipped or repeated clock reading counts as standard time', () => {
  const inUtc = (parts) => `new DateTime(2024, ${parts}, 30, 0).ToUniversalTime()`;
  assert.equal(printIn('America/New_York', inUtc('3, 10, 2'), inUtc('3, 10, 3'), inUtc('11, 3, 1')), [
    '2024-03-10T07:30:00.0000000Z',
    '2024-03-10T07:30:00.0000000Z',
    '2024-11-03T06:30:00.0000000Z',
  ]);
});

test.run();
