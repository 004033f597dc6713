import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { describeEffect } from '../../../../src/cli/terminal/print-effects.js';
import { Obs } from '../../../../src/host/features/obs/obs.js';
import { serviceBot } from '../../../support/service-bot.js';

const files = { 'scripts/sounds/ding.wav': '', 'scripts/images/cat.png': '' };
const ann = { user: 'ann', user_id: '1' };
const obs = (request, data = {}) => ({ effect: 'obs', request, data });

const CALLS = [
  ['effects.PlaySound("Ding", 0.5)', { effect: 'sound', name: 'Ding', volume: 0.5 }, 'sound   "Ding" at volume 0.5'],
  ['effects.ShowImage("cat")', { effect: 'image', name: 'cat', duration: 5 }, 'image   "cat" (5 s)'],
  ['effects.ShowText("hi", 2)', { effect: 'text', text: 'hi', duration: 2, color: '#FFFFFF' }, 'text    hi (2 s)'],
  ['effects.Speak("hi", "Joanna")', { effect: 'speech', text: 'hi', voice: 'Joanna' }, 'speech  "hi" as Joanna'],
  ['alerts.Show(new StandardAlert())', { effect: 'alert', duration: 5, image: null, text: [], marquee: [], audio: [] }],
  ['logger.Debug("x")', { effect: 'log', level: 'debug', text: 'commands/go.tas:3: x' }],
  ['logger.Info("x")', { effect: 'log', level: 'info', text: 'commands/go.tas:3: x' }],
  ['logger.Warning("x")', { effect: 'log', level: 'warning', text: 'commands/go.tas:3: x' }],
  ['logger.Warn("x")', { effect: 'log', level: 'warning', text: 'commands/go.tas:3: x' }],
  ['logger.Error("x")', { effect: 'log', level: 'error', text: 'commands/go.tas:3: x' }],
  ['twitch.Announce("a\\nb", "Blue")', { effect: 'announcement', text: 'a b', color: 'blue' }],
  ['twitch.Reply("hi")', { effect: 'chat', text: 'hi', to: 'ann', message_id: 'm1' }, 'chat    (reply to ann) hi'],
  ['twitch.Timeout(user, 60, "spam")', { effect: 'timeout', ...ann, seconds: 60, reason: 'spam' }],
  ['twitch.Ban("@Bo")', { effect: 'ban', user: 'bo', reason: '' }, 'twitch  ban bo'],
  ['twitch.Unban(user)', { effect: 'unban', ...ann }],
  ['twitch.ShoutOut("bo")', { effect: 'shoutout', user: 'bo' }],
  ['twitch.DeleteMessage()', { effect: 'delete', user: 'ann', message_id: 'm1' }],
  ['twitch.ClearChat()', { effect: 'clear' }],
  ['obs.SetScene("A")', obs('SetCurrentProgramScene', { sceneName: 'A' })],
  ['obs.SetSourceVisible("Cam", false)', obs('SetSceneItemEnabled', { sourceName: 'Cam', sceneItemEnabled: false })],
  ['obs.SetText("T", "x")', obs('SetInputSettings', { inputName: 'T', inputSettings: { text: 'x' } })],
  ['obs.SetMuted("Mic", true)', obs('SetInputMute', { inputName: 'Mic', inputMuted: true })],
  [
    'obs.SetFilterEnabled("C", "F", true)',
    obs('SetSourceFilterEnabled', { sourceName: 'C', filterName: 'F', filterEnabled: true }),
  ],
  ['obs.StartRecording()', obs('StartRecord')],
  ['obs.StopRecording()', obs('StopRecord')],
  ['obs.Request("SaveReplayBuffer")', obs('SaveReplayBuffer')],
  ['obs.Request("GetStats", new { a = 1, b = new { c = "é" } })', obs('GetStats', { a: 1, b: { c: 'é' } })],
  ['obs.Request("GetStats", new Dictionary<string, object> { ["a"] = true })', obs('GetStats', { a: true })],
  ['obs.Request("GetStats", "{\\"a\\":1}")', obs('GetStats', { a: 1 }), 'obs     GetStats {"a":1}'],
];

for (const [call, effect, words] of CALLS) {
  test(`${call} ends as its effect`, () => {
    assert.equal(serviceBot(`${call};`, { files }).send('', { message_id: 'm1' }), [effect]);
    if (words)
      assert.is(
        describeEffect(effect, (_style, text) => text),
        words,
      );
  });
}

const REFUSED = [
  ['effects.Delay(-1)', 'ArgumentOutOfRangeException'],
  ['effects.Delay(NaN)', 'ArgumentOutOfRangeException'],
  ['effects.Delay(86400); effects.Delay(1)', 'add up to'],
  ['effects.PlaySound("ding", 50)', 'from 0 to 1,'],
  ['effects.ShowImage(" ")', 'cannot be empty'],
  ['twitch.Timeout(user, 0)', 'from 1 to 1209600'],
  ['twitch.Timeout(user, 1209601)', 'from 1 to 1209600'],
  ['twitch.Ban("a b")', 'no Twitch login'],
  ["twitch.Ban(user, new string('x', 501))", 'at most 500'],
  ['twitch.Announce("x", "red")', 'no "red" announcements'],
  ['obs.Request("GetStats", 5)', 'named fields'],
  ['obs.Request("GetStreamServiceSettings")', 'UnauthorizedAccessException'],
  ['timers.Every(0, () => {})', 'from 0.05'],
];

for (const [call, message] of REFUSED) {
  test(`${call} fails the run`, () => {
    const effects = serviceBot(`Say("dropped"); ${call};`, { files }).send();
    assert.equal(
      effects.map(({ effect }) => effect),
      ['error'],
    );
    assert.match(effects[0].message, message);
  });
}

test('a delay holds back the later effects of its own run', () => {
  const { go, until } = serviceBot(
    'Say("a" + words[0]); effects.Delay(2); Say("b" + words[0]); effects.Delay(1); Say("c");',
  );
  assert.equal([go('1'), until(1), go('2')], [['a1'], [], ['a2']]);
  assert.equal([until(2), until(3), until(4)], [['b1'], ['c', 'b2'], ['c']]);
});

test('closing the bot drops what is delayed', async () => {
  const { bot, go, until } = serviceBot('effects.Delay(1); Say("late");');
  go();
  await bot.close();
  assert.equal(until(5), []);
});

test("OBS's state follows its events and, without OBS, the scripts' requests", () => {
  const { bot, go } = serviceBot(`Say($"[{obs.CurrentScene}] {obs.IsStreaming} {obs.IsRecording}");
    obs.SetScene("Mine"); obs.StartRecording();`);
  assert.is(go()[0], '[] False False');
  assert.is(go()[0], '[Mine] False True');
  bot.emit({ type: 'obs.scene_changed', data: { scene_name: 'Theirs' } });
  bot.emit({ type: 'obs.stream_started', data: {} });
  assert.is(go()[0], '[Theirs] True True');
});

test("a request's callback gets the connection's answer, or hears that there is none", () => {
  const { bot, send, until } = serviceBot('obs.Request("GetStats", r => Say(r.Error ?? $"{r.Get<int>("fps")}"));');
  send();
  assert.equal(until(0), ['OBS is not connected.']);
  bot.surroundings.stateOf(Obs).mirror.isFedByObs = true;
  send()[0].onAnswer({ data: { fps: 60 } });
  assert.equal(until(0), ['60']);
});

test.run();
