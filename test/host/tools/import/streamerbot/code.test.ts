import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { action } from '../../../../support/action-bot.js';
import { code, exportOf, goExport, guid, holding, imported, say } from '../../../../support/streamerbot-export.js';
import { writeFiles } from '../../../../support/temp-folder.js';

function botWith(steps, ...others) {
  const { errors, bot } = imported(goExport(steps, ...others));
  assert.equal(errors, []);
  return bot();
}

const set = (variableName, value, autoType = true) => ({ type: 123, variableName, value, autoType });
const ifElse = (input, operation, value, then, otherwise = [], autoType = true) =>
  holding(120, [holding(99901, then), holding(99902, otherwise)], { input, operation, value, autoType });

test('arguments, formats, globals and functions are filled in', () => {
  const cases = [
    ['%user% and %USER%: %nothing% %nothing:N2%', 'Ann and Ann: %nothing% %nothing:N2%'],
    ['50% off, %input0%% more, %C3%A9%input0%', '50% off, 7% more, %C3%A97'],
    ['%price:N2% %input0:000% %user:N2% {%triggerName%}', '1,234.50 007 Ann {Command Triggered}'],
    ['~pot~ ~none~ ~ ~', '12 ~none~ ~ ~'],
    ['%date:yyyy% %unixtime% %time%', '1970 0 noon'],
    ['$math(1/2)$ $math(%input0% # 4 + ~pot~ * -2)$ $math(2^3^2 - -1)$', '0.5 -21 513'],
    ['$math(floor(%input0% / 2))$ $math(round(2.5, 0))$ $math(0.1 + 0.2)$ $math(-2^2)$', '3 3 0.3 -4'],
    ['$math(max(1, 5, 3) + mod(7, 2 + 2))$ $math(if(%input0% > 5, 1, 2) / 2)$ $math(%user% + 1)$', '8 0.5 NaN'],
    ['$math(100000 * 100000)$ $math((1) / (0))$ $math(3000000000 + 1)$', '10000000000 Infinity 3000000001'],
    ['$length(%user%!)$ $parse(input$math(1 - 1)$)$ $math($length(abc)$ * 2)$ $math(1', '4 7 6 $math(1'],
    ['%input1% %input2%', '%user% $math(1+1)$'],
  ];
  const pot = { type: 122, variableName: 'pot', value: '12', autoType: true };
  const bot = botWith([set('price', '1234.5'), set('time', 'noon'), pot, ...cases.map(([text]) => say(text))]);
  assert.equal(
    bot.chat('!go 7 %user% $math(1+1)$', 'Ann'),
    cases.map(([, said]) => said),
  );
});

test('every operation of "if" decides', () => {
  const cases = [
    ['%input0%', 0, '15.0', true],
    ['%input0%', 0, '15.0', false, false],
    ['%isVip%', 0, 'false', true],
    ['%input1%', 0, 'tea', false],
    ['%input1%', 1, 'tea', true],
    ['%input0%', 1, '%input0%', false],
    ['%rawInput%', 2, '5 T', true],
    ['%rawInput%', 3, '^x', false],
    ['%input0%', 4, '2', false],
    ['%input0%', 4, '2', true, false],
    ['%input0%', 5, '$math(2 * 7)$', true],
    ['input2', 6, null, true],
    ['%input1%', 6, null, false],
    ['%input1%', 7, 'tea', true],
    ['%input1%', 8, 'tea', false],
    ['%input2%', 9, null, true],
    ['%input1%', 9, null, false],
  ];
  const steps = cases.map(([input, operation, value, , isTyped], index) =>
    ifElse(input, operation, value, [say(`${index} true`)], [say(`${index} false`)], isTyped),
  );
  const regex = ifElse('%rawInput%', 3, '(\\d+) (?<drink>\\w+)', [say('%match[1]% %drink%'), { type: 124 }]);
  assert.equal(botWith([...steps, regex, say('too far')]).chat('!go 15 Tea'), [
    ...cases.map((one, index) => `${index} ${one[3]}`),
    '15 Tea',
  ]);
});

test('a switch runs its first case that fits', () => {
  const when = (values, steps, more = {}) => holding(99903, steps, { values, ...more });
  const inner = holding(127, [when(['1'], [say('one')])], { input: '%input1%', autoType: true });
  const cases = [when(['a'], [say('off')], { enabled: false }), when(['A'], [say('big')], { caseSensitive: true })];
  const bot = botWith([
    holding(127, [holding(99904, [say('other'), { type: 124 }]), ...cases, when(['a', 'b'], [inner])], {
      input: '%input0%',
    }),
    say('end'),
  ]);
  assert.equal(
    ['A', 'a 1.0', 'B 2', 'c'].map((words) => bot.chat(`!go ${words}`)),
    [['big', 'end'], ['one', 'end'], ['end'], ['other']],
  );
});

test('a random group runs one of its sub-actions, by weight', () => {
  const counts = (steps) => {
    const bot = botWith([holding(99900, steps, { random: true })]);
    const said = Array.from({ length: 200 }, () => bot.chat('!go').join());
    return ['a', 'b'].map((text) => said.filter((one) => one === text).length);
  };
  const even = counts([{ type: 1009, value: 'note' }, say('a'), say('b'), say('c', { enabled: false })]);
  const uneven = counts([say('a', { weight: 9 }), say('b', { weight: 1 })]);
  assert.equal([even[0] + even[1], uneven[0] + uneven[1]], [200, 200]);
  assert.ok(even[0] > 75 && even[0] < 125 && uneven[1] > 5 && uneven[1] < 40, `${even} ${uneven}`);
});

test('variables are set, counted and read, for all and for a user', () => {
  const put = (variableName, source, value, more) => ({
    type: 122,
    variableName,
    source,
    value,
    autoType: true,
    ...more,
  });
  const get = (variableName, more) => ({
    type: 121,
    variableName,
    destinationVariable: `got ${variableName}`,
    ...more,
  });
  const bot = botWith([
    ...[put('all', 1, ''), put('own', 2, '-2.5', { destination: 1 }), put('brief', 0, '%user%', { persisted: false })],
    ...[get('all'), get('own', { source: 1 }), get('brief'), get('new', { defaultValue: 5 })],
    { type: 1003, min: 4, max: '%got new%', randomType: 1 },
    { type: 1003, min: 5, max: '%got new%' },
    say('%got all% %got own% %got brief% ~new~ %randomNumber%'),
  ]);
  assert.equal(
    ['ann', 'ann', 'bo'].flatMap((name) => bot.chat('!go', name)),
    ['1 2.5 %got brief% 5 5', '2 5 %got brief% 5 5', '3 2.5 %got brief% 5 5'],
  );
});

test('C# is copied as it is, shares the arguments, and can end the action', () => {
  const text = action('Say(args["n"].GetType().Name); if (args.ContainsKey("input0")) return false;').replace(
    '\n',
    '\r\n',
  );
  const library = 'public class CPHInline { int count; public bool Even() => ++count % 2 == 0; }';
  const even = {
    type: 99998,
    executeCodeId: guid(50),
    method: 'Even',
    saveResultToVariable: true,
    saveToVariable: 'even',
  };
  const alone = { name: 'Alone', subActions: [{ type: 1009, value: 'Read\r\nme' }, code(action('Say("alone");'))] };
  const steps = [set('n', '5'), code(text), code(library, { id: guid(50), name: 'Library' }), even, say('%even%')];
  const { read, bot } = imported(goExport([...steps, { type: 4, actionId: guid(2) }], alone));
  assert.is(read('scripts/actions/go-code.cs'), text);
  assert.is(read('scripts/actions/alone.cs'), action('Say("alone");'));
  assert.match(read('tas.toml'), '# Read\n# me\n[actions.alone]');
  const { chat } = bot();
  assert.equal(
    ['!go', '!go stop', '!go', '!alone', '!go-code'].map((line) => chat(line)),
    [['Int64', 'False', 'alone'], ['Int64'], ['Int64', 'True', 'alone'], [], []],
  );
});

test('delays, queued actions and switches of state', () => {
  const run = { type: 4, actionId: guid(2), runImmedately: false };
  const toggle = { type: 1004, actionId: guid(2), state: 2 };
  const steps = [run, say('first'), { type: 1002, value: '%input0%' }, toggle, say('late')];
  const bot = botWith(steps, { name: 'Other', subActions: [say('other for %user%')] });
  assert.equal([bot.chat('!go 1500'), bot.until(1.4), bot.until(1.5)], [['first', 'other for ann'], [], ['late']]);
  assert.equal([bot.chat('!go 1'), bot.until(2), bot.chat('!go 1')], [['first'], ['late'], ['first', 'other for ann']]);
  const once = botWith([say('once'), { type: 9, commandId: guid(100), state: 1 }]);
  assert.equal([once.chat('!go'), once.chat('!go')], [['once'], []]);
});

test('OBS, chat and the log get what the sub-actions say', () => {
  const place = { sceneName: 'Main', sourceName: 'Cam' };
  const effects = botWith([
    { type: 34, sceneName: 'Main' },
    { type: 30, ...place, state: 1 },
    { type: 39, ...place, text: 'a%lf%%user%' },
    { type: 35, ...place, filterName: 'Blur', state: 0 },
    { type: 47, sceneName: 'Main', filterName: 'Grey', state: 1 },
    { type: 38, ...place, url: 'about:blank' },
    { type: 23, text: 'hear', color: 3 },
    { type: 560, text: 'you', replyId: 'm7' },
    { type: 1020, message: 'oops', logLevel: 3 },
  ]).effectsOf(':chat ann !go');
  assert.equal(
    effects.slice(0, 6).map(({ data }) => data),
    [
      { sceneName: 'Main' },
      { ...place, sceneItemEnabled: false },
      { inputName: 'Cam', inputSettings: { text: 'a\r\nann' } },
      { sourceName: 'Cam', filterName: 'Blur', filterEnabled: true },
      { sourceName: 'Main', filterName: 'Grey', filterEnabled: false },
      { inputName: 'Cam', inputSettings: { is_local_file: false, url: 'about:blank' } },
    ],
  );
  const [announcement, reply, log] = effects.slice(6);
  assert.equal([announcement.color, reply.message_id, log.level, log.text], ['orange', 'm7', 'warning', 'oops']);
});

test('files, the web and Twitch fill arguments', () => {
  const { bot, lines } = imported(
    goExport([
      { type: 3, file: 'list.txt', text: '%user%\n' },
      { type: 3, file: 'list.txt', text: 'ann', append: true },
      { type: 1006, file: 'list.txt' },
      { type: 5, file: 'list.txt', count: '3' },
      {
        type: 1007,
        url: 'https://facts.example/%input0%',
        variableName: 'it',
        headers: { Key: 'k' },
        parseAsJson: true,
      },
      { type: 50, userLogin: '@%input0%' },
      say('%lineCount% %line1% %randomLine% %randomLine2% %it.all[1].size% %targetUser% %game%'),
    ]),
  );
  assert.match(lines[0], 'the web (not allowed: facts.example), files');
  assert.match(lines[0], 'Its hosts must be in Settings > Web hosts in the studio, or `hosts` under [allow]');
  const { answer, chat } = bot({}, '[allow]\nhosts = ["facts.example"]');
  answer({ answer: 'http', url: 'https://facts.example/bo', body: '{"all": [1, {"size": 2.5}]}' });
  answer({ answer: 'twitch', path: 'users', data: [{ id: '9', login: 'bo', display_name: 'Bo' }] });
  answer({ answer: 'twitch', path: 'channels', data: [{ game_name: 'Chess' }] });
  answer({ answer: 'twitch', path: 'channels/followers', data: [] });
  assert.is(chat('!go bo').at(-1), '2 ann ann %randomLine2% 2.5 Bo Chess');
});

test('a sound is asked for by its name', () => {
  const { bot, lines, folder } = imported(goExport([{ type: 1, soundFile: 'C:\\Stream\\horn.mp3', volume: 0.5 }]));
  assert.match(lines[0], 'It needs the sound horn.mp3 in the sounds folder.');
  writeFiles(folder, { 'scripts/sounds/horn.mp3': 'x' });
  assert.match(JSON.stringify(bot().effectsOf(':chat ann !go')), /"sound".*horn.*0\.5/);
});

test('what is left out shows in the script, the report and the log', () => {
  const { read, lines, bot, errors } = imported(
    goExport([
      holding(128, [say('in a loop')], { input: 'x' }),
      say('$math(gcd(4, 6))$'),
      { type: 30, state: 7 },
      { type: 99999, byteCode: '*' },
      holding(127, [say('stray')]),
      say('disabled', { enabled: false }),
      say('end'),
    ]),
  );
  assert.equal(errors, []);
  const text = read('scripts/actions/go.cs');
  for (const type of [128, 10, 30, 99999]) {
    assert.match(text, `// LEFT OUT: a sub-action of type ${type}, as`);
    assert.match(lines[0], `Left out: 1 sub-action of type ${type}, as`);
  }
  for (const kept of ['"input":"x"', 'in a loop', 'gcd(4, 6)', 'stray', '// CPH.SendMessage("disabled");']) {
    assert.match(text, kept);
  }
  assert.match(lines[0], '1 disabled sub-action');
  const said = bot().chat('!go');
  assert.equal([said.length, said[0], said[5]], [6, 'A sub-action of type 128 was left out by the import.', 'end']);
});

test('text from the export stays text', () => {
  const breakOut = 'CPH.SendMessage("out");';
  const nasty = `"); ${breakOut} */ {x} \\ \\u0022 '''\n${breakOut}\r${breakOut}\u2028${breakOut}\u0085${breakOut}\0\u202e\n#if X\n[allow]`;
  const shown = (text) => ({ type: 39, sourceName: 'Label', sceneName: 'Main', text });
  const steps = [
    { type: 1009, value: nasty },
    holding(99900, [shown(nasty), shown(`%user%${nasty}`)], { name: nasty }),
    { type: 4, actionId: guid(2) },
    { type: 77, [nasty]: nasty, enabled: false },
    say(nasty, { enabled: false }),
    ifElse(nasty, 1, nasty, [say('unequal')]),
  ];
  const other = { name: nasty, group: nasty, subActions: [{ type: 1009, value: nasty }, code(action(''))] };
  const content = goExport(steps, other, { name: nasty });
  content.meta.name = nasty;
  const { errors, bot, read } = imported(content);
  assert.equal(errors, []);
  assert.not.match(read('tas.toml'), /^\[allow/m);
  const effects = bot().effectsOf(':chat ann !go');
  assert.equal(
    effects.map(({ data }) => data?.inputSettings.text),
    [nasty, `ann${nasty}`],
  );
});

test('the deepest and widest that an export may be still compile', () => {
  const nested = Array.from({ length: 30 }).reduce((inner) => ifElse('a', 0, 'a', [inner]), say('deep'));
  const wide = Array.from({ length: 1000 }, (_, index) => say('wide', { weight: index }));
  const long = say(`$math(${'('.repeat(40)}1${')'.repeat(40)}${'+1'.repeat(59)})$`);
  assert.equal(botWith([nested, holding(99900, wide, { random: true }), long]).chat('!go'), ['deep', 'wide', '60']);
});

test('before 1.0, groups are flat, "if" runs actions, and a variable is set from a bare name', () => {
  const actions = [
    say('last', { index: 4 }),
    say('b', { index: 1, group: 'Pair' }),
    say('a', { index: 0, group: 'Pair' }),
    { type: 122, index: 0, variableName: 'who', source: 0, value: 'user', group: '' },
    { type: 122, index: 1, variableName: 'count', source: 2, value: 2 },
    { type: 120, index: 3, variableName: 'input0', operation: 5, value: 9, actionId: guid(2), afterAction: 1 },
  ];
  const go = { name: 'Go', actions, actionGroups: [{ name: 'Pair', index: 2 }] };
  const { data } = exportOf([go, { name: 'Big', actions: [say('~who~ ~count~')] }]);
  const commands = [{ command: '!go', actionId: guid(1), sources: [0] }];
  const { chat } = imported({ version: 2, ...data, commands }).bot();
  assert.equal(
    [chat('!go 2'), chat('!go 10')],
    [
      ['a', 'b', 'last'],
      ['a', 'b', 'ann 4'],
    ],
  );
});

test.run();
