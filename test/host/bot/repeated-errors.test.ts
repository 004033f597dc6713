import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { VirtualClock } from '../../../src/host/base/virtual-clock.js';
import { RepeatedErrors } from '../../../src/host/bot/repeated-errors.js';
import { handlerBot } from '../../support/handler-bot.js';

const test = suite('repeated errors');

test('an error that comes 1,000 times is shown once and counted, and is news again after a quiet time', () => {
  const { type } = handlerBot(
    '[Command("!a")] void A(string word) => int.Parse(word);\n[Command("!b")] void B() => Say("b"[5]);',
  );
  const [clock, told] = [new VirtualClock(0), []];
  const repeats = new RepeatedErrors(clock, (text) => told.push(text));
  const shown = (line) => type(`:chat ann ${line}`).filter((effect) => !repeats.absorbs(effect)).length;
  const counts = Array.from({ length: 1000 }, (_, index) => shown(`!a x${index}`));
  assert.equal([counts.lastIndexOf(1), shown('!b')], [0, 1]);
  clock.advanceTo(10_000);
  assert.is(told.length, 1);
  assert.match(told[0], /^events\/a.tas:1: FormatException.*x999.* \(999 more times\)$/);
  clock.advanceTo(70_000);
  assert.equal([shown('!a y'), shown('!a z')], [1, 0]);
  repeats.close();
  assert.match(told[1], '(1 more time)');
});

test.run();
