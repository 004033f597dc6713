import { readFileSync } from 'node:fs';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { TOPICS } from '../../../src/host/base/settings/setting.js';
import { validateEvent } from '../../../src/host/bot/bot.js';
import { declared, KNOWN_EVENTS, SETTING_GROUPS } from '../../../src/host/bot/features.js';
import { KNOWN_SETTINGS, settingsUnder } from '../../../src/host/bot/setting-changes.js';
import { readTypedEvents } from '../../../src/host/tools/events/typed-events.js';
import { testBot } from '../../support/test-bot.js';

const test = suite('what features declare');

test("each event's sample is valid, and its typed form gives that event", () => {
  for (const { type, sample, typed } of KNOWN_EVENTS.all) {
    assert.equal(validateEvent({ type, data: sample }).data, sample);
    if (!typed) continue;
    const words = Object.keys(typed.words).map(
      (name) => sample[name]?.username ?? (name === 'tier' ? 'tier2' : (sample[name] ?? 'hi')),
    );
    assert.is(validateEvent(readTypedEvents([typed.command, ...words].join(' '))[0]).type, type);
  }
});

test('no two features declare the same name', () => {
  const names = [
    ...declared(({ events }) => events).map(({ type }) => `event ${type}`),
    ...declared(({ effects }) => effects).map(({ name }) => `effect ${name}`),
    ...declared(({ services = {} }) => Object.keys(services)),
    ...SETTING_GROUPS.flatMap(({ section, fields }) => Object.keys(fields).map((name) => `${section} ${name}`)),
  ];
  assert.equal(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
});

test('each bot has services of its own', () => {
  const [first, second] = [testBot({}), testBot({})].map(({ bot }) => [...bot.library.globals.provided().values()]);
  assert.ok(first.length > 10);
  for (const [index, { cell }] of first.entries()) assert.is.not(cell.value, second[index].cell.value);
});

test('the manual lists each setting as it is declared, under its topic', () => {
  const page = readFileSync(new URL('../../../docs/settings.md', import.meta.url), 'utf8');
  const rowOf = ({ section, name, rule: { usual, doc } }) => {
    const shown = ['number', 'boolean', 'string'].includes(typeof usual) ? usual : 'none';
    return `| \`[${section}]\` \`${name}\` | ${shown} | ${doc} |`;
  };
  for (const topic of TOPICS) {
    const [part] = page.split(`\n## ${topic}\n`)[1].split('\n## ');
    const rows = part.split('\n').filter((line) => line.startsWith('| `['));
    assert.equal(
      rows.map((row) => row.replace(/ +/g, ' ')),
      settingsUnder(topic).map(rowOf),
    );
  }
  assert.is(TOPICS.flatMap(settingsUnder).length, KNOWN_SETTINGS.length);
});

test.run();
