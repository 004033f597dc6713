import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { makeBackup } from '../../src/host/core/store/backups.js';
import { databaseIn, storeIn, zeroAt } from '../support/data-folder.js';
import { cleanUpAfterEach } from '../support/live-tas.js';
import { openTas } from '../support/open-tas.js';
import { tempFolder } from '../support/temp-folder.js';
import { launchChromium } from './browser.js';

const test = suite('starting and stopping in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const SCRIPT = 'commands/hello.tas';
const FILES = { [`scripts/${SCRIPT}`]: '// Hello\n', 'tas.toml': '[speech]\nenabled = false\n' };

async function open(home, port) {
  const tas = openTas(defer, home, port);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(90_000);
  defer(() => page.close());
  await page.goto(await tas.studioUrl());
  const press = (name, within = page) => within.getByRole('button', { name, exact: typeof name === 'string' }).click();
  const heading = (name) => page.getByRole('heading', { name }).waitFor();
  const pages = page.getByRole('navigation', { name: 'Pages' });
  return { tas, page, press, heading, pages };
}

test('Stop asks first, and the page comes back with its unsaved text', async () => {
  const home = tempFolder(FILES);
  const { tas, page, press, heading, pages } = await open(home);
  await press('Scripts', pages);
  const code = page.getByRole('textbox', { name: `The code of ${SCRIPT}` });
  await code.click();
  await page.keyboard.insertText('// Unsaved');
  await press('Stop');
  assert.match(await page.getByRole('dialog').innerText(), /unsaved text[^]*hello\.tas/);
  await press('Keep it running');
  await press('Stop');
  await press('Stop the bot');
  await heading('The bot has stopped');
  assert.match(await page.getByRole('status').innerText(), 'tas open --home');
  assert.is(await tas.ended, 0);

  openTas(defer, home, new URL(page.url()).port);
  assert.match(await code.innerText(), '// Unsaved');
});

test('a bad setting, damaged data and a taken port are mended in turn, and the page becomes the studio', async () => {
  const settings = '[speech]\nenabled = false\n\n[obs]\npassword = "hunter2"\n\n[twitch]\nchannel = ann!\n';
  const home = tempFolder({ ...FILES, 'tas.toml': settings });
  const database = databaseIn(storeIn(join(home, 'data'), { note: '"precious"' }));
  await makeBackup(database, Date.now());
  zeroAt(database, 'precious');
  const stranger = createServer().listen(0, '127.0.0.1');
  defer(() => stranger.close());
  await once(stranger, 'listening');
  const { page, press, heading, pages } = await open(home, stranger.address().port);

  const editor = page.getByLabel('The text of tas.toml');
  const text = await editor.inputValue();
  assert.not.match(text, 'hunter2');
  await editor.fill(text.replace('ann!', 'ann'));
  await press('Save and start');
  await page.getByRole('alert').getByText('not valid TOML').waitFor();
  await editor.fill(text.replace('channel = ann!', ''));
  await press('Save and start');

  await heading('Your data is damaged');
  assert.match(readFileSync(join(home, 'tas.toml'), 'utf8'), 'password = "hunter2"');
  await press('Start with empty data');
  await press('Cancel');
  await press('Restore the backup');

  await heading('is taken');
  await press('Try again');
  await page.getByText('still cannot start').waitFor();
  await press(/^Use port/);
  await pages.waitFor();
  assert.is(new URL(page.url()).hash, '');
});

test.run();
