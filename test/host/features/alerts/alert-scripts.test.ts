import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ANNOUNCEMENT_WAIT_MS, LONGEST_GAP_MS } from '../../../../src/host/features/alerts/queue/community-gifts.js';
import { ofKind, testBot, texts } from '../../../support/test-bot.js';

const SHOW = 'IAlert Show(string text) => new StandardAlert(null, new List<Text> { new Text(text) }, null, null);';
const shown = (effects) => effects.map((effect) => effect.message ?? effect.text[0].text);

const GIFTS = `${SHOW}
  IAlert GetAlertData(User a, User b, GiftSub sub) => Show($"{a} to {b} {sub.Tier} {sub.Months}");
  IAlert GetAnonAlertData(User b, GiftSub sub) => Show($"someone to {b} {sub.Tier}");`;
const COMMUNITY = 'IAlert GetCommunityAlertData(User a, GiftSub sub, int count) => Show($"{a} gave {count}");';

function followAlert(body, files = {}) {
  const script = `IAlert GetAlertData(User user) { StandardAlert alert = new StandardAlert(); ${body} return alert; }`;
  const { type, atLoad } = testBot({ 'alerts/follow.tas': script, ...files });
  assert.equal(texts(atLoad), []);
  const effects = type(':follow Ann');
  return { alert: ofKind(effects, 'alert')[0], warnings: texts(ofKind(effects, 'log')) };
}

test('each alert script gets the details of its event', () => {
  const files = {
    'alerts/cheer.tas': `${SHOW} IAlert GetAlertData(User u, Cheer c) =>
      Show($"{u} {u.IsAnonymous} {c.Quantity} [{c.Message}] {c.MeetsTTSThreshold}");`,
    'alerts/raid.tas': `${SHOW} IAlert GetAlertData(User u, int n) => Show($"{u} {n}");`,
    'alerts/sub.tas': `${SHOW} IAlert GetAlertData(User u, Sub s) => Show($"{s.Tier} {s.CumulativeMonths} {s.Message.Length}");`,
    'alerts/giftsub.tas': GIFTS,
  };
  const { type, emit } = testBot(files, { alerts: { ttsBitThreshold: 100 } });
  assert.equal(shown(type(':cheer bo 100 hi')), ['bo False 100 [hi] True']);
  assert.equal(shown(type(':cheer anon 99')), ['Anonymous True 99 [] False']);
  assert.equal(shown(type(':raid cy 12')), ['cy 12']);
  assert.equal(shown(type(':sub bo 7 prime hey')), ['0 7 3']);
  assert.equal(shown(emit('twitch.subscription', { user: { id: '1', username: 'a' }, tier: '3000' })), ['3 1 0']);
  assert.equal(shown(type(':gift bo cy 6 tier2')), ['bo to cy 2 6']);
  assert.equal(shown(type(':gift anon cy')), ['someone to cy 1']);
  assert.equal(shown(type(':giftbomb bo 2')), ['bo to viewer1 1 1', 'bo to viewer2 1 1']);
});

function giftBot() {
  const rig = testBot({ 'alerts/giftsub.tas': GIFTS + COMMUNITY });
  const { clock } = rig.bot.surroundings;
  const shared = (community_gift_id) => ({ user: { id: '1', username: 'bo' }, tier: '1000', community_gift_id });
  return {
    ...rig,
    announce: (total, id) => shown(rig.emit('twitch.subscription.community_gift', { ...shared(id), total })),
    give: (name, id, more = {}) =>
      shown(rig.emit('twitch.subscription.gift', { ...shared(id), recipient: { id: name, username: name }, ...more })),
    wait(milliseconds) {
      clock.advanceTo(clock.elapsed + milliseconds);
      return shown(rig.take());
    },
  };
}

test('a community gift raises one alert, however its parts arrive, and across a reload', () => {
  const { type, announce, give, wait, save } = giftBot();
  assert.equal(shown(type(':giftbomb anon 3')), ['Anonymous gave 3']);
  assert.equal([give('early', 'x'), wait(ANNOUNCEMENT_WAIT_MS - 1), announce(3, 'x')], [[], [], ['bo gave 3']]);
  save({ 'alerts/giftsub.tas': `${GIFTS} ${COMMUNITY} // saved` });
  assert.equal([give('next', 'x'), wait(7_200_000), give('late', 'x'), wait(7_200_000)].flat(), []);
});

test('gifts whose announcement never comes each raise their alert, and a late one tells only of the rest', () => {
  const { announce, give, wait, save } = giftBot();
  assert.equal([give('cy', 'x'), give('di', 'x'), give('ed', 'y', { user: null })].flat(), []);
  save({ 'alerts/giftsub.tas': `${GIFTS} ${COMMUNITY} // saved` });
  assert.equal(wait(ANNOUNCEMENT_WAIT_MS), ['bo to cy 1 1', 'bo to di 1 1', 'someone to ed 1']);
  assert.equal([announce(5, 'x'), announce(1, 'y'), give('flo', 'x'), wait(7_200_000)].flat(), ['bo gave 3']);
});

test('a batch without an id takes only as many gifts as it has, of its tier, and only for a while', () => {
  const { announce, give, wait } = giftBot();
  assert.equal([announce(1), give('cy'), give('di')], [['bo gave 1'], [], ['bo to di 1 1']]);
  assert.equal([announce(5), give('cy', undefined, { tier: '2000' })].flat(), ['bo gave 5', 'bo to cy 2 1']);
  assert.equal([wait(LONGEST_GAP_MS), give('cy'), wait(LONGEST_GAP_MS), give('di')].flat(), []);
  assert.equal([wait(LONGEST_GAP_MS + 1), give('ed')].flat(), ['bo to ed 1 1']);
});

test('a gift that has waited is heard once by other handlers, and without a community alert it does not wait', () => {
  const listener = '[OnEvent("twitch.subscription.gift")] void Hear(IAlerts alerts) => alerts.Show(Show("heard"));';
  const { give, wait, save } = giftBot();
  save({ 'alerts/giftsub.tas': GIFTS + COMMUNITY + listener });
  assert.equal([give('cy', 'x'), wait(ANNOUNCEMENT_WAIT_MS)], [['heard'], ['bo to cy 1 1']]);
  save({ 'alerts/giftsub.tas': GIFTS });
  assert.equal([give('di', 'y'), wait(ANNOUNCEMENT_WAIT_MS)], [['bo to di 1 1'], []]);
});

test('an alert carries all of its parts', () => {
  const body = `alert.Duration = 2.5; alert.ImageOverride = "star"; alert.ImageText.Add(new Text(user));
    alert.MarqueText.Add(new Text("a", "gold")); alert.MarqueeText.Add(new Text("b", "ff8800"));
    alert.Audio.Add(new SoundEffect("BELL")); alert.Audio.Add(new Pause(20));
    alert.Audio.Add(new TTS("Amy", "x-low", "nonsense", "echo", "one"));
    alert.Audio.Add(new TTS("", TTSPitch.High, TTSSpeed.Fast, "", "two"));`;
  const { alert, warnings } = followAlert(body, { 'sounds/bell.wav': '', 'images/star.png': '' });
  assert.equal(warnings, []);
  assert.equal(alert, {
    effect: 'alert',
    duration: 2.5,
    image: 'star',
    text: [{ text: 'Ann', color: '#0000FF' }],
    marquee: [
      { text: 'a', color: 'gold' },
      { text: 'b', color: '#ff8800' },
    ],
    audio: [
      { sound: 'BELL' },
      { pause: 20 },
      { tts: 'one', voice: 'Amy', pitch: 'X_Low', speed: 'Unassigned', effect: 'echo' },
      { tts: 'two', voice: '', pitch: 'High', speed: 'Fast', effect: '' },
    ],
  });
});

test('missing media is a warning, and the alert still plays', () => {
  const body = 'alert.ImageOverride = "star"; alert.Audio.Add(new SoundEffect("bel"));';
  const { alert, warnings } = followAlert(body, { 'sounds/bell.wav': '' });
  assert.equal(alert.audio, [{ sound: 'bel' }]);
  assert.match(warnings.join('\n'), /no "star" in the images.*\n.*no "bel" in the sounds.*Did you mean `bell`/);
});

test('nulls and bad values spoil nothing', () => {
  const { alert, warnings } = followAlert(`alert.Duration = NaN; alert.MarqueText = null; alert.Audio.Add(null);
    alert.Audio.Add(new SoundEffect()); alert.Audio.Add(new Pause(-1)); alert.ImageText.Add(null);
    alert.ImageText.Add(new Text(null, null)); alert.ImageText.Add(new Text("a", "red;top:0"));`);
  assert.equal([alert.duration, alert.marquee, alert.audio], [5, [], [{ pause: 0 }]]);
  assert.equal(alert.text, [
    { text: '', color: '#FFFFFF' },
    { text: 'a', color: '#FFFFFF' },
  ]);
  assert.match(warnings.join('\n'), /not NaN.*\n.*is not a colour/);
  assert.is(followAlert('alert.Duration = 5000;').alert.duration, 600);
  assert.equal(followAlert('if (user != null) return null;'), { alert: undefined, warnings: [] });
  assert.equal(followAlert('if (user != null) return new NoAlert();'), { alert: undefined, warnings: [] });
});

test('details and parts can be made, changed and told apart by scripts', () => {
  const { warnings } = followAlert(`Sub sub = new Sub(1, 2, "m"); sub.Tier++; GiftSub gift = new GiftSub(3, 4);
    Cheer cheer = new Cheer(5, "c", true); Text text = new Text(); text.Text = "t"; Audio audio = new Pause();
    ((Pause)audio).PauseDurationMS = 6;
    Console.WriteLine($"{sub.Tier}{gift.Months}{cheer.Quantity}{text.Text}{text.Color}{((Pause)audio).PauseDurationMS}");
    Console.WriteLine($"{audio is TTS} {new Sub().Tier}{new GiftSub().Tier}{new Cheer().Quantity}{new TTS().Message}");`);
  assert.equal(warnings, ['245t#FFFFFF6', 'False 000']);
});

test.run();
