import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { MAX_TICKS } from '../../../src/stdlib/time/calendar.js';
import { DateTime } from '../../../src/stdlib/time/date-time.js';
import { TIME_JSON_FORMS } from '../../../src/stdlib/time/json-forms.js';
import { MAX_SPAN, MIN_SPAN } from '../../../src/stdlib/time/time-span.js';

const formOf = (name) => TIME_JSON_FORMS.find(({ type }) => String(type) === name);
const dateTime = formOf('DateTime');
const timeSpan = formOf('TimeSpan');

test('a DateTime is written without the final zeros of its fraction', () => {
  assert.is(dateTime.write(DateTime.MIN), '0001-01-01T00:00:00');
  assert.is(dateTime.write(DateTime.fromUnixMilliseconds(250)), '1970-01-01T00:00:00.25Z');
});

test('a DateTime with an offset is read as local time', () => {
  const time = dateTime.read('1970-01-01T05:30+05:30');
  assert.is(time.kind, 'Local');
  assert.equal(time.toUniversal(), DateTime.fromUnixMilliseconds(0));
});

test('every value reads back as it was written', () => {
  const times = fc.tuple(fc.bigInt(0n, MAX_TICKS), fc.constantFrom('Utc', 'Unspecified'));
  const roundTrips = fc.property(times, fc.bigInt(MIN_SPAN, MAX_SPAN), ([ticks, kind], span) => {
    const time = new DateTime(ticks, kind);
    assert.equal(dateTime.read(dateTime.write(time)), time);
    assert.is(timeSpan.read(timeSpan.write(span)), span);
  });
  fc.assert(roundTrips, { seed: 1 });
});

test('other forms are refused', () => {
  for (const text of ['', '3/9/2024', '2024-03-09 18:30', '2023-02-29', '2024-03-09T18:30+15:00']) {
    assert.is(dateTime.read(text), undefined, text);
  }
  for (const text of ['', ' 1:00', '24:00:00', '1:60']) assert.is(timeSpan.read(text), undefined, text);
});

test.run();
