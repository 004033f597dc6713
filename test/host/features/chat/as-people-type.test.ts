import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { handlerBot } from '../../../support/handler-bot.js';

const { fire, chat } = handlerBot(`extern IScriptHelper scriptHelper;
  [Command("!hug")] void Hug(User sender, User target) => Say(target.Login);
  [Command("!find")] void Find(string name) => Say(scriptHelper.GetUserByTwitchLogin(name)?.Login);
  [Command("!words")] void Words(List<string> words) => Say($"[{string.Join("|", words)}]");
  [Keyword("what's up", "café", "l’e\u0301te\u0301")] void Hear() => Say("heard");`);

const say = (message, user = { id: '9', username: 'ann' }, more = {}) =>
  fire('twitch.chat.message', { user, message, ...more });

for (const [username, display_name] of Object.entries({
  bo: 'Bo',
  bo_: 'bo_',
  sakura: 'さくらが',
  emile: 'Émile',
  x: 'bo',
})) {
  say('hello', { id: username, username, display_name });
}

for (const [login, names] of Object.entries({
  bo: ['bo', '@Bo,', '@bo!', '@bo?!', '@bo...', '(@bo)', '@bo’s', '@bo❤️'],
  bo_: ['@bo_', '@BO_.'],
  sakura: ['@さくらが', '＠さくらが、', 'さくらが'.normalize('NFD')],
  emile: ['@émile:'],
})) {
  test(`${names.join(' ')} name ${login}`, () => {
    for (const name of names) assert.equal([say(`!hug ${name}`), say(`!find ${name}`)], [[login], [login]], name);
  });
}

test('a part of a name, or punctuation alone, names nobody', () => {
  for (const name of ['@b', '@bo-x', '@', '?!']) assert.match(say(`!hug ${name}`)[0], 'Usage', name);
});

for (const [message, bits, words] of [
  ['!words Cheer100', 100, '[]'],
  ['!words a cheer1 b Kappa99 d20', 100, '[a|b|d20]'],
  ['Cheer100 !words d100', 100, '[d100]'],
  ['!words d20 ourOwn50 ourOwn50 d6', 100, '[d20|d6]'],
  ['!words Cheer100', undefined, '[Cheer100]'],
]) {
  test(`${message} with ${bits ?? 'no'} bits has the words ${words}`, () => {
    assert.equal(say(message, undefined, { bits }), [words]);
  });
}

test('keywords match however apostrophes and accents are typed', () => {
  for (const text of ['What’s up', 'what´s  up?', 'un CAFE\u0301', "l'été"]) assert.equal(chat(text), ['heard'], text);
  for (const text of ['cafe', 'whats up']) assert.equal(chat(text), [], text);
});

test.run();
