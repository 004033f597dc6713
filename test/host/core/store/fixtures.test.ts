// Data of each schema version, which every later version must open. The databases and the export are never made anew.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { restoreBackup } from '../../../../src/host/core/store/restore.js';
import { mergeExport } from '../../../../src/host/core/store/transfer/merge-export.js';
import { Alerts } from '../../../../src/host/features/alerts/alerts-service.js';
import { Notifications } from '../../../../src/host/features/twitch/eventsub/notifications.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { testBot, texts } from '../../../support/test-bot.js';
import { testQueue } from '../../../support/test-queue.js';

const FIXTURE = join(import.meta.dirname, '..', '..', '..', 'fixtures', 'data-1');
const read = (...path) => readFileSync(join(FIXTURE, ...path));
const SCRIPTS = readdirSync(join(FIXTURE, 'scripts'), { recursive: true }).filter((name) => name.endsWith('.tas'));

const SOURCES = {
  'the database of version 1': async () => tempFolder({ 'tas.sqlite': read('tas.sqlite') }),
  'the database of version 2': async () => tempFolder({ 'tas.sqlite': read('..', 'data-2', 'tas.sqlite') }),
  async 'a backup of version 1'() {
    const folder = tempFolder({ 'backups/2026-01-01T00-00-00.000Z.sqlite': read('tas.sqlite') });
    await restoreBackup(folder);
    return folder;
  },
  async 'the export of version 1'() {
    const folder = tempFolder();
    await mergeExport(folder, { name: 'export.json', pieces: [String(read('export.json'))] }, 'refuse');
    return folder;
  },
};

for (const [source, makeFolder] of Object.entries(SOURCES)) {
  test(`scripts read all of ${source}`, async () => {
    const files = Object.fromEntries(SCRIPTS.map((name) => [name, read('scripts', name)]));
    const { bot, atLoad, chat, emit, take } = testBot(files, { dataFolder: await makeFolder() });
    const { store, clock } = bot.surroundings;
    const { queue } = testQueue([], { store });
    bot.surroundings.stateOf(Alerts).overlay = { queue };
    assert.equal(texts(atLoad), []);

    assert.equal(chat('!values', 'cy'), [
      'True x 0.1',
      '9223372036854775807 1234567890.123456789012345670',
      'True True',
      'a\0"é😀',
      '2024-02-29T13:14:15.0000000Z 01:30:00',
      'Rex Wild 5,6 (1, one)',
    ]);
    assert.equal(chat('!containers', 'cy'), [
      '1,2 255',
      'ab 3,4',
      '1,2,3 3,2,1',
      '[b, 1][a, 2]',
      '[1, a][2, b]',
      '4,3,2 True',
      '1,2,3 2,3 7,7,7 7,7',
    ]);
    assert.equal(chat('!user @ann', 'cy'), ['id-Ann Ann #FF7F50 True True False', '42 Zira High Slow']);
    assert.equal([store.ranking.placeOf('points', 'id-Ann'), store.users.byDisplayName('BO').id], [1, 'id-Bo']);
    assert.equal(chat('!off', 'cy'), []);
    assert.equal(chat('!overlay', 'cy'), ['True spoken words|Bo followed', undefined]);
    clock.advanceTo(1000);
    assert.equal(texts(take()), ['icon 7 of 10']);

    const says = (id, message) => texts(emit('twitch.chat.message', { user: { id, username: id }, message }));
    assert.equal([says('id-Ann', '!each'), says('id-Bo', '!each'), says('id-Bo', '!all')].flat(), [
      'each waits',
      'each ran',
      'all wait',
    ]);

    const follow = (id) => {
      const event = { user_id: id, user_login: id, user_name: id };
      const frame = { metadata: { message_id: id, subscription_type: 'channel.follow' }, payload: { event } };
      return new Notifications(store).eventsOf(frame, 'home').length;
    };
    assert.equal([follow('id-Bo'), follow('id-Ann')], [0, 1]);
  });
}

test.run();
