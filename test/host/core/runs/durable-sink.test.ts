import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readTypedEvents } from '../../../../src/host/tools/events/typed-events.js';
import { Connection } from '../../../../src/host/core/store/connection.js';
import { DATABASE_NAME } from '../../../../src/host/core/store/data-folder.js';
import { durableSink } from '../../../../src/host/core/runs/durable-sink.js';
import { openStore } from '../../../../src/host/core/store/store.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command, testBot, texts } from '../../../support/test-bot.js';

const FILES = {
  'commands/add.tas': command(
    'int n = user.GetDatum<int>("n") + 1; user.SetDatum("n", n); Say($"{n}"); if (words.Count > 0) int.Parse(words[0]);',
  ),
  'commands/hi.tas': command('Console.WriteLine("logged"); Say("hi");'),
  'commands/peek.tas': command('Console.WriteLine("peeked"); Say($"{user.GetDatum<int>("n")}");'),
  'commands/later.tas': command('user.SetDatum("n", 100); timers.After(1, () => { });', 'extern ITimers timers;'),
};

/** `seen` has, for each effect, the datum that another process could read as the effect went out. */
function watchedBot() {
  const dataFolder = tempFolder();
  const seen = [];
  const onDisk = () => reader.row("SELECT json FROM data WHERE key = 'n'")?.[0];
  const bot = testBot(FILES, { dataFolder, onEffect: () => seen.push(onDisk()) });
  const reader = new Connection(join(dataFolder, DATABASE_NAME));
  const { transactions } = bot.bot.surroundings.store;
  const chat = (...messages) =>
    messages.flatMap((text) => readTypedEvents(`:chat ann ${text}`)).forEach((event) => bot.bot.emit(event));
  return { ...bot, seen, onDisk, transactions, chat };
}

test('the runs of a group share a commit, and their effects follow it in order', () => {
  const { transactions, chat, take, seen, onDisk } = watchedBot();
  transactions.inGroup(() => {
    chat('!add', '!add fail', '!hi', '!add');
    assert.equal([take(), onDisk()], [[], undefined]);
  });
  const [first, failure, ...rest] = texts(take());
  assert.equal([first, ...rest], ['1', 'logged', 'hi', '2']);
  assert.match(failure, 'FormatException');
  assert.equal(new Set(seen), new Set(['2']));
});

test('nothing waits until something is stored, and a run that acts by itself commits at once', () => {
  const { transactions, chat, take, onDisk } = watchedBot();
  transactions.inGroup(() => {
    chat('!hi');
    assert.equal(texts(take()), ['logged', 'hi']);
    chat('!add', '!later');
    assert.equal([texts(take()), onDisk()], [['1'], '100']);
  });
});

test('if the group is lost, each run that stored gives an error, and only runs that used no data have effects', () => {
  const { transactions, chat, take, onDisk } = watchedBot();
  transactions.inGroup(() => {
    chat('!add', '!hi', '!peek', '!add');
    // What SQLite does by itself when the disk fills up.
    transactions.connection.execute('ROLLBACK');
  });
  assert.equal(
    take().map(({ effect }) => effect),
    ['error', 'log', 'chat', 'log', 'error'],
  );
  chat('!add');
  assert.equal([texts(take()), onDisk()], [['1'], '1']);
});

test('an effect that cannot be played does not take the rest of its group with it', () => {
  const store = openStore(undefined);
  const played = [];
  const sink = durableSink(store, ({ text }) => {
    if (text === 'bad') throw new Error('It broke.');
    played.push(text);
  });
  store.transactions.inGroup(() => {
    store.globalData.set('n', '1');
    store.transactions.commitRunInGroup(assert.unreachable);
    for (const text of ['bad', 'good']) sink({ effect: 'chat', text });
  });
  assert.equal(played, ['It broke.', 'good']);
});

test.run();
