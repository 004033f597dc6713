import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { command, testBot, texts } from '../../../support/test-bot.js';

function botWith(bodies) {
  const bot = testBot(
    Object.fromEntries(Object.entries(bodies).map(([name, body]) => [`commands/${name}.tas`, command(body)])),
  );
  assert.equal(bot.atLoad, []);
  return { ...bot, from: (user, message) => texts(bot.emit('twitch.chat.message', { user, message })) };
}

const ann = { id: '1', username: 'ann', display_name: 'Ann' };
const bo = { id: '2', username: 'bo' };

test('a user has names, a colour and a rank', () => {
  const { from, chat } = botWith({
    who: 'Say($"{user} {user.TwitchUserName} {user.Login} {user.TwitchUserId} {user.Color} {user.IsAnonymous}");',
    rank: 'Say($"{user.AuthorizationLevel} {user.IsBroadcaster} {user.IsModerator} {user.IsVip} {user.IsSubscriber}");',
  });
  assert.equal(from(ann, '!who'), ['Ann Ann ann 1 #0000FF False']);
  assert.equal(chat('!rank', 'a/broadcaster'), ['Admin True True False False']);
  assert.equal(chat('!rank', 'a/mod/sub'), ['Moderator False True False True']);
  assert.equal(chat('!rank', 'a/vip'), ['Elevated False False True False']);
  from({ ...bo, badges: ['moderator'] }, 'hello');
  assert.equal(from(bo, '!rank'), ['None False False False False']);
});

test('data follows the id through a rename', () => {
  const { from } = botWith({
    add: 'user.SetDatum("n", user.GetDatum<int>("n") + 1); Say($"{user.GetDatum<int>("n")}");',
    find: 'User found = scriptHelper.GetUserByTwitchLogin(words[0]); Say(found == null ? "nobody" : found.TwitchUserId);',
  });
  from(ann, '!add');
  assert.equal(from({ id: '1', username: 'anna' }, '!add'), ['2']);
  assert.equal([from(bo, '!find @ANNA'), from(bo, '!find ann')], [['1'], ['nobody']]);
  assert.equal(from({ id: '3', username: 'ann' }, '!add'), ['1']);
});

test('data can be asked for, listed and removed', () => {
  const { from } = botWith({
    join: 'user.SetDatum("in", true); scriptHelper.SetGlobalDatum("last", user.Login);',
    leave: 'Say($"{user.RemoveDatum("in")} {user.HasDatum("in")} {scriptHelper.RemoveGlobalDatum("last")}");',
    list: `Say(string.Join(",", scriptHelper.GetAllUsersWithDatum("in")));
      Say($"{scriptHelper.HasGlobalDatum("last")} [{scriptHelper.GetGlobalDatum<string>("last")}]");`,
  });
  from(ann, '!join');
  from(bo, '!join');
  assert.equal(from(bo, '!list'), ['Ann,bo', 'True [bo]']);
  assert.equal([from(ann, '!leave'), from(ann, '!leave')], [['True False True'], ['False False False']]);
  assert.equal(from(bo, '!list'), ['bo', 'False []']);
});

test('scripts rank users by a number of any type, and a failed run leaves the ranking as it was', () => {
  const { from } = botWith({
    whole: 'user.SetDatum("n", long.Parse(words[0]));',
    money: 'user.SetDatum("n", 10.50m);',
    text: 'user.SetDatum("n", "99");',
    fail: 'scriptHelper.RemoveDatumFromAllUsers("n"); scriptHelper.GetTopUsers("n", -1);',
    reset: 'Say($"{scriptHelper.RemoveDatumFromAllUsers("n")} {user.HasDatum("n")}");',
    top: `string top = string.Join(",", scriptHelper.GetTopUsers("n", int.MaxValue));
      Say($"[{top}] {scriptHelper.GetPlace(user, "n")} of {scriptHelper.CountRankedUsers("n")}");`,
  });
  const cy = { id: 'cy', username: 'cy' };
  from(ann, '!whole 10');
  from(bo, '!money');
  from(cy, '!text');
  assert.match(from(cy, '!fail')[0], 'The count cannot be negative');
  assert.equal([from(ann, '!top'), from(cy, '!top')], [['[bo,Ann] 2 of 2'], ['[bo,Ann] 0 of 2']]);
  assert.equal([from(cy, '!reset'), from(ann, '!top')], [['3 False'], ['[] 0 of 0']]);
});

test('a stored user comes back as the same person, under the present name', () => {
  const { from } = botWith({
    keep: 'scriptHelper.SetGlobalDatum("queue", new List<User> { user, null });',
    read: `List<User> queue = scriptHelper.GetGlobalDatum<List<User>>("queue");
      Say($"{queue[0].TwitchUserName} {queue[0] == user} {queue.Contains(user)} {queue[1] != null}");
      Say($"{scriptHelper.GetUserByTwitchId("1").Equals(user)} {scriptHelper.GetUserByTwitchId("9") == null}");`,
  });
  from(ann, '!keep');
  assert.equal(from({ id: '1', username: 'anna' }, '!read'), ['anna True True False', 'True True']);
});

test('a datum read as the wrong type names its key', () => {
  const { type } = botWith({ a: 'user.SetDatum("n", "text"); user.GetDatum<int>("n");' });
  const [{ message, problems }] = type(':chat ann !a');
  assert.match(message, /^JsonException/);
  assert.match(problems[0].hint, '"n"');
});

test('speech preferences are remembered, unless the run fails', () => {
  const { chat } = botWith({
    set: `user.TTSVoice = words[0]; user.TTSPitch = TTSPitch.High; user.TTSSpeed = TTSSpeed.X_Slow;
      user.TTSEffect = null; Say(words[1]);`,
    get: 'TTS tts = new TTS(user, ""); Say($"{tts.TTSVoice} {tts.TTSPitch} {user.TTSSpeed} [{user.TTSEffect}]");',
  });
  chat('!set Amy fine');
  chat('!set Lost');
  assert.equal(chat('!get'), ['Amy High X_Slow []']);
  assert.equal(chat('!get', 'bo'), ['Unassigned Unassigned []']);
});

test('user.Name points to TwitchUserName', () => {
  const [{ problems }] = testBot({ 'commands/a.tas': command('Say(user.Name);') }).atLoad;
  assert.match(problems[0].hint, '`TwitchUserName`');
});

test('a plain viewer with the mark is Restricted, and a moderator is not', () => {
  const { chat } = testBot({
    'commands/mark.tas': command('user.SetDatum("tas.restricted", true); Say($"{user.AuthorizationLevel}");'),
  });
  assert.equal([chat('!mark', 'ann'), chat('!mark', 'bo/mod')], [['Restricted'], ['Moderator']]);
});

const setLevel =
  'scriptHelper.GetUserByTwitchLogin(words[0]).AuthorizationLevel = Enum.Parse<AuthorizationLevel>(words[1]);';

test('a level that a script sets outlasts the badges of later messages, but makes no moderator', () => {
  const { chat } = botWith({
    set: setLevel,
    rank: 'Say($"{user.AuthorizationLevel} {user.IsVip} {user.IsModerator}");',
  });
  chat('hi', 'ann');
  chat('!set ann Elevated', 'bo/mod');
  assert.equal(chat('!rank', 'ann'), ['Elevated False False']);
  assert.match(chat('!set ann Moderator', 'bo/mod').join(), 'only Restricted, None or Elevated');
  chat('!set ann None', 'bo/mod');
  assert.equal(chat('!rank', 'ann'), ['None False False']);
  assert.equal([chat('!set bo Moderator', 'bo/mod'), chat('!set bo Restricted', 'bo/mod')], [[], []]);
  assert.equal(chat('!rank', 'bo/mod'), ['Moderator False True']);
});

test("a Restricted user's commands of every kind are ignored, and their other messages are not", () => {
  const { chat } = testBot({
    'commands/set.tas': command(setLevel),
    'commands/file.tas': command('Say("file");'),
    'events/all.tas': `extern ICommunication communication; extern IEventBus events;
      void Say(string text) => communication.SendPublicChatMessage(text);
      [Command("!attribute")] void A(int count) => Say("attribute");
      [Command("!add")] void B() => events.AddCommand("!added", (user, words) => Say("added"));
      [Keyword("hello")] void C() => Say("keyword");`,
  });
  const messages = ['!file', '!attribute 1', '!attribute', '!added', '!commands', 'hello'];
  const answered = () => messages.filter((message) => chat(message, 'ann/vip').length > 0);
  chat('!add', 'bo/mod');
  assert.equal(answered(), messages);
  chat('!set ann Restricted', 'bo/mod');
  assert.equal(answered(), ['hello']);
  chat('!set ann None', 'bo/mod');
  assert.equal(answered(), messages);
});

test("a colour that a script sets outranks Twitch's until it is undone", () => {
  const { from } = botWith({
    paint: 'user.Color = words.FirstOrDefault();',
    show: 'Say($"{user.Color} {new Text(user).Color}");',
  });
  const red = { ...ann, color: '#FF0000' };
  from(red, '!paint #00AA88');
  assert.equal(from(red, '!show'), ['#00AA88 #00AA88']);
  from(red, '!paint');
  assert.equal(from(red, '!show'), ['#FF0000 #FF0000']);
});

test('MAX is one past the pitches and speeds, and not among them', () => {
  const { from } = botWith({
    max: 'Say($"{(int)TTSPitch.MAX} {TTSSpeed.MAX - 1} {Enum.GetValues<TTSPitch>().Length}");',
  });
  assert.equal(from(ann, '!max'), ['6 X_Fast 6']);
});

test.run();
