import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../../support/run-script.js';

const runBody = (body, limits) => runScript(`void Main() { ${body} }`, { limits });

for (const body of [
  'BigInteger.Pow(3, int.MaxValue);',
  'var big = BigInteger.One << int.MaxValue;',
  'var big = BigInteger.One >> int.MinValue;',
  'BigInteger big = 3; while (true) big *= big;',
  `BigInteger.Parse(new string('9', 5_000_000));`,
  'BigInteger.Parse("1e999999999", NumberStyles.Float);',
  'new BigInteger(new byte[5_000_000]);',
]) {
  test(`${body} is refused as too large`, () => {
    assert.match(runBody(body).problem.message, 'OverflowException: A BigInteger holds up to a million bits');
  });
}

test('long work inside one call ends at the time limit', () => {
  const start = 'var big = BigInteger.Pow(7, 300_000);';
  for (const call of ['ModPow(3, big, big + 2)', 'GreatestCommonDivisor(big, BigInteger.Pow(3, 500_000))']) {
    assert.is(runBody(`${start} BigInteger.${call};`, { seconds: 0.2 }).limit, 'time');
  }
});

test('many large numbers end at the memory limit', () => {
  const body = 'var big = BigInteger.One << 900_000; var all = new List<BigInteger>(); while (true) all.Add(++big);';
  assert.is(runBody(body, { megabytes: 8 }).limit, 'memory');
});

test('JSON keeps every digit, in any culture', () => {
  const { output } = runBody(`
    CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
    string json = JsonSerializer.Serialize(new[] { -BigInteger.Pow(10, 30) });
    Console.Write(json + (JsonSerializer.Deserialize<BigInteger[]>(json)[0] == -BigInteger.Pow(10, 30)));`);
  assert.is(output, `["-1${'0'.repeat(30)}"]True`);
});

test.run();
