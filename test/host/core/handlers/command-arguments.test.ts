import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot } from '../../../support/handler-bot.js';

const { chat } = handlerBot(`enum Side { Heads, Tails }
  [Command("!give")] void Give(User sender, User target, int amount) => Say($"{sender}>{target} {amount}");
  [Command("!bet")] void Bet(Side side, double stake = 1.5, bool? again = null) => Say($"{side} {stake} {again}");
  [Command("!quote")] void Quote(string who, string text) => Say($"{who}|{text}");`);
chat('hello', 'Bo');

for (const [message, reply] of Object.entries({
  '!give @BO 41': 'ann>Bo 41',
  '!give bo, -3 for you': 'ann>Bo -3',
  '!give bo': 'Usage: !give <@target> <amount>',
  '!give bo 99999999999': 'Usage: !give <@target> <amount> (amount must be a whole number)',
  '!give nobody 1': 'Usage: !give <@target> <amount> (target must be someone seen here)',
  '!bet TAILS': 'Tails 1.5',
  '!bet heads 2.5 yes': 'Heads 2.5 True',
  '!bet 1': 'Usage: !bet <side> [stake] [again] (side must be one of heads, tails)',
  '!bet heads NaN': 'Usage: !bet <side> [stake] [again] (stake must be a number)',
  '!bet heads 1,5': 'Usage: !bet <side> [stake] [again] (stake must be a number)',
  '!quote ann to be "or" not': 'ann|to be "or" not',
  '!quote "Ann Lee" "all of it"': 'Ann Lee|all of it',
  '!quote “Ann Lee” "a" and "b"': 'Ann Lee|"a" and "b"',
  '!quote "ann said so': '"ann|said so',
  '!quote ann \u{E0000}': 'Usage: !quote <who> <text>',
})) {
  test(message, () => assert.equal(chat(message), [reply]));
}

test.run();
