import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { serviceBot } from '../../../support/service-bot.js';

test('every chat effect holds the text that Twitch gets', () => {
  const { go } = serviceBot(`Say("/ban bo"); twitch.Reply(" .ban\\tbo "); Say("\\u0001"); Say("\\u0001ACTION hi");
    Say(new string('a', 500) + " /me too");`);
  assert.equal(go(), ['\u2215ban bo', '\u2024ban bo', 'ACTION hi', 'a'.repeat(500), '\u2215me too']);
});

test('whispers and announcements take no commands, so they stay as they are', () => {
  assert.equal(serviceBot('communication.SendChatWhisper("bo", "/a"); twitch.Announce(".b");').go(), ['/a', '.b']);
});

test('a /me is asked for by its own member, and each of its parts is one', () => {
  const { send } = serviceBot('communication.SendChatAction(string.Join(" ", words));');
  assert.equal(
    send(`${'a'.repeat(488)} /ban bo`),
    ['a'.repeat(488), '\u2215ban bo'].map((text) => ({ effect: 'chat', text, is_action: true })),
  );
  assert.equal(send(), []);
});

test.run();
