import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { explanationLines } from '../../../../src/host/core/handlers/explain.js';
import { handlerBot } from '../../../support/handler-bot.js';

const SOURCE = `[Command("!work"), ModOnly, Cooldown(30)] void Work(int n) => Say(1 / n);
  [OnEvent("twitch.cheer"), MinBits(100)] void Big() { }`;

test('each verdict names what stood in the way', () => {
  const files = { 'commands/dice.tas': 'void Oops(', 'alerts/sub.tas': '' };
  const { bot, type } = handlerBot(SOURCE, { files });
  const why = (line) => {
    type(line);
    return explanationLines(bot.explain().at(-1)).slice(1).join('|').trim();
  };
  assert.is(why(':chat ann !work'), 'events/a.tas, Work, did not run: [ModOnly] the user is not a moderator');
  assert.match(why(':chat mo/mod !work'), 'the words do not fit');
  assert.match(why(':chat mo/mod !work 0'), 'failed: DivideByZeroException');
  assert.is(why(':chat mo/mod !work 1'), 'events/a.tas, Work, ran');
  assert.match(why(':chat mo/mod !work 1'), '[Cooldown] 30 s are left');
  assert.match(why(':cheer bo 5'), '[MinBits] bits is not 100 or more');
  assert.is(why(':chat ann !wrok'), 'No command is named !wrok. Did they mean !work?');
  assert.is(why(':follow ann'), 'No script handles this event.');
  assert.is(why(':chat ann !dice'), 'commands/dice.tas did not run: the script has an error');
  assert.is(why(':sub ann'), 'alerts/sub.tas did not run: the script has an error');
  bot.setEnabled('events/a.tas', false);
  assert.is(why(':chat mo/mod !work 1'), 'events/a.tas did not run: the script is disabled');
});

test('busy chat pushes out only older chat', () => {
  const { bot, type, emit } = handlerBot(`${SOURCE} [Keyword("cat")] void Cat() { }`);
  type(':cheer bo 5');
  for (let n = 0; n < 500; n++) emit('twitch.chat.message', { user: { id: '1', username: 'ann' }, message: `<${n}>` });
  assert.equal(
    bot.explain().map(({ summary }) => summary),
    ['twitch.cheer from bo'],
  );
  assert.equal(bot.explain('<0>'), []);
  assert.is(bot.explain('<499>')[0].handlers[0].outcome, 'unmatched');
});

test.run();
