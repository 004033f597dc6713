import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { speakable } from '../../../../src/host/features/speech/speakable.js';
import { WireReader } from '../../../../src/host/features/twitch/wire-reader.js';
import { chatLine, noticeLine } from '../../../support/fake-twitch-lines.js';
import { serviceBot } from '../../../support/service-bot.js';

const SPEAK = `var text = string.Join(" ", words); effects.Speak(text);
  var alert = new StandardAlert(); alert.Audio.Add(new TTS(user, text)); alerts.Show(alert);`;

const speakerWith = (settings) => serviceBot(SPEAK, { toml: `[speech]\n${settings}` });
const spoken = (effects) => effects.flatMap(({ audio, text }) => audio?.map(({ tts }) => tts) ?? text);
const read = (line) => new WireReader().read(line);

test('effects hold what is spoken, and nothing if nothing is', () => {
  const { send } = speakerWith('blocked_words = ["darn"]');
  assert.equal(spoken(send('Cheer100 a darn good www.example.invalid jump')), ['a good jump', 'a good jump']);
  assert.equal(spoken(send('Cheer100 darn')), []);
  assert.equal(spoken(speakerWith('enabled = false').send('hello')), []);
});

test('an alert has twenty steps of speech at most', () => {
  const body =
    'var a = new StandardAlert(); for (int i = 0; i < 30; i++) a.Audio.Add(new TTS(user, "hi")); alerts.Show(a);';
  assert.is(spoken(serviceBot(body).send()).length, 20);
});

test('the speaker, which filters again, changes nothing more', () => {
  const filter = speakable(['darn', 'big spoiler']);
  assert.is(filter('a big darn spoiler'), 'a');
  const pieces = fc.array(
    fc.constantFrom('big', 'darn', 'spoiler', 'Cheer1', ' ', '.', 'com', '<', '\u200B', '\u0301'),
  );
  fc.assert(
    fc.property(pieces, (parts) => filter(filter(parts.join(''))) === filter(parts.join(''))),
    { seed: 1 },
  );
});

test("a line tells its emotes, by code points, before a reply's name is cut off", () => {
  const emotesOf = (line) => read(line).map(({ data }) => data.emotes);
  const kappa = [{ id: '25', name: 'Kappa' }];
  const reply = { 'reply-parent-msg-id': 'm', 'reply-parent-display-name': 'Bo', emotes: '25:6-10,12-16' };
  assert.equal(emotesOf(chatLine('Ann', '@Bo 😀 Kappa Kappa', reply)), [kappa]);
  assert.equal(emotesOf(chatLine('Ann', '\x01ACTION Kappa\x01', { emotes: '25:0-4' })), [kappa]);
  assert.equal(emotesOf(chatLine('Ann', 'Kappa Cheer1', { emotes: '25:0-4', bits: 1 })), [kappa, kappa]);
  assert.equal(emotesOf(noticeLine('resub', 'Ann', {}, { text: 'Kappa', tags: { emotes: '25:0-4' } })), [kappa]);
  assert.equal(emotesOf(chatLine('Ann', 'hi', { emotes: '25:7-9/x/1:a-b' })), [undefined]);
});

test('emotes are left out if the settings say so, also from a later text that does not tell them', () => {
  const [event] = read(chatLine('Ann', '!go Kappa nice <3 kappa Kappa!', { emotes: '25:4-8/9:15-16' }));
  const hear = ({ bot, take }) => (bot.emit(event), spoken(take())[0]);
  assert.is(hear(speakerWith('')), 'Kappa nice 3 kappa Kappa!');
  const quiet = speakerWith('read_emotes = false');
  assert.is(hear(quiet), 'nice kappa');
  assert.equal(spoken(quiet.send('so Kappa', { emotes: [null, 5, {}] })), ['so', 'so']);
});

test.run();
