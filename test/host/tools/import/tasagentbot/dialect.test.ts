import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pointOut } from '../../../../../src/host/tools/import/tasagentbot/dialect/point-out.js';
import { describeMendings, translate } from '../../../../../src/host/tools/import/tasagentbot/dialect/translate.js';
import { testBot } from '../../../../support/test-bot.js';

const script = (body) => `extern ICommunication communication;
  void Say(object value) => communication.SendPublicChatMessage($"{value}");
  void HandleMessage(User user, List<string> words) { ${body} }`;

const TURNS = 'DepletableList<int> turns = new DepletableList<int>() { 1, 2, 3 }; turns.PopNext();';

for (const [body, said] of [
  ['string class = "a"; bool lock = true; if (lock) Say($"{class}" + class.Length);', 'a1'],
  ['int base = 2; int catch; catch = base * base; foreach (int event in new int[] { catch }) Say(event);', '4'],
  ['int[] params = new int[] { 3 }; bool checked = params[0] > 1; int short = 1; Say(checked && short == 1);', 'True'],
  [`Say('#' + 1 + '"' + 'it\\'s');`, '#1"it\'s'],
  [`string one = 'a'; if ("a,b"[1] == ',') Say(one + "xay".Trim('x') + ('1' + 1));`, 'aay11'],
  ['Say(1. / 2 + 3. + 2.f);', '5.5'],
  [
    'long wide = 0xFFFFFFFF; Say($"{wide} {0b10000000000000000000000000000000} {0x7FFFFFFF}");',
    '-1 -2147483648 2147483647',
  ],
  ['object a = 1; object b = 2; Say("abcd".Substring(a, b) + Math.Abs(a));', 'bc1'],
  [`${TURNS} Say($"{turns.Contains(1)} {turns.Contains(2)} {new List<int>(turns).Count}");`, 'False True 2'],
  [`${TURNS} List<int> all = new List<int>(); all.AddRange(turns); all.InsertRange(0, turns); Say(all.Count);`, '4'],
  ['List<int> items = new List<int>() { 1, 2 }; Say(new RingBuffer<int>(items, 3).Head + items[0]);', '2'],
  [
    'Say(new Pause().PauseDurationMS + new Pause(5).PauseDurationMS + new Pause() { PauseDurationMS = 1 }.PauseDurationMS);',
    '1006',
  ],
  ['Say($"{new Cheer().MeetsTTSThreshold} {new Cheer() { Quantity = 1 }.MeetsTTSThreshold}");', 'True True'],
]) {
  test(`it keeps its meaning: ${body}`, () => {
    const { text } = translate(script(body));
    const { atLoad, chat } = testBot({ 'commands/a.tas': text });
    assert.equal(atLoad, [], text);
    assert.equal(chat('!a', 'ann'), [said], text);
  });
}

test('sound code stays as it is, and each change is told with its lines', () => {
  const sound = script('try { Say(words.Contains("class") ? 1.5 : 1.ToString().Length); } catch { }');
  assert.equal(translate(sound), { text: sound, mendings: [] });
  assert.equal(describeMendings(translate("string a = 'a';\r\nstring b = 'b';\r\ndouble c = 1.;").mendings), [
    'Lines 1, 2: Text in single quotes is now in double ones.',
    'Line 3: `1.` is now `1.0`.',
  ]);
});

const pointedOut = (body) => pointOut(script(`int a = 1, b = 2, c = 3; ${body}`)).map(({ message }) => message);

for (const [body, ...parts] of [
  ['Say(100 - 30 + 50);', '`(100 - 30) + 50` here', '`100 - (30 + 50)` in TASagentBot'],
  ['Say(4000 % 3600 / 60);', '`4000 % (3600 / 60)` in'],
  ['Say(a / b * c);', '`a / (b * c)` in'],
  ['Say(a | b ^ c);', '`a | (b ^ c)` here', '`(a | b) ^ c` in'],
  ['Say(a >> b << c);', '`a >> (b << c)` in'],
  ['Say(Math.Abs(a - b * 2 + c + 1));', '`a - (b * 2 + c + 1)` in'],
  ['double d = 7; Say(d / 2);', '`d / 2` keeps its fraction here', '`d` kept the type'],
  ['double d = a + b; Say((d + 1) / c);', '`d` kept the type'],
  ['object x = 1; object y = 1; Say(x == y);', 'the same object', 'compared their values'],
  ['object x = 1; object y = 1; Say(x != y);', 'the same object'],
  ['object x = 1.5; Say((int)x);', '`(int)x` fails here', 'converted any number'],
  ['Say(new StandardAlert().ImageOverride == "");', 'is null here'],
  [`${TURNS} turns.AutoRefill = true; Say(turns.Count);`, 'refilled at that moment'],
  ['Say(new DepletableBag<int>(false, new Random(1)).TotalCount);', 'another order'],
]) {
  test(`it points out ${body}`, () => {
    const messages = pointedOut(body);
    assert.is(messages.length, 1, messages.join());
    for (const part of parts) assert.match(messages[0], part);
  });
}

test('what means the same in both is not pointed out', () => {
  const same = `Say(a + b - c); Say(a * b / c % 2); Say((a - b) + c); Say(a - b - c); Say("x" + a + b);
    double d = 7.0; double e = 7; double f = (double)a; Say(d / 2 + e / 2.0 + f / 2); object x = 1; Say(x == null);
    new StandardAlert().ImageOverride = "a"; ${TURNS} Say(turns.Count); Say(new DepletableBag<int>().TotalCount);`;
  assert.equal(pointedOut(same), []);
});

test.run();
