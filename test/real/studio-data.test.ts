import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { storedIn, storeIn } from '../support/data-folder.js';
import { cleanUpAfterEach, starterProject, startTas } from '../support/live-tas.js';
import { launchChromium } from './browser.js';

const test = suite('Data and Reference in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const BUMP = `[Command("!bump")] void Bump(IScriptHelper helper, ICommunication chat) {
  helper.SetGlobalDatum("deaths", helper.GetGlobalDatum<int>("deaths") + 1);
  chat.SendPublicChatMessage($"deaths: {helper.GetGlobalDatum<int>("deaths")}");
}`;

async function openStudio(values = {}) {
  const folder = starterProject({ 'scripts/events/bump.tas': BUMP });
  const data = storeIn(join(folder, 'data'), values);
  const tas = await startTas(defer, folder);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  defer(() => page.close());
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  await tas.prints('Studio ');
  await page.goto(/Studio +(\S+)/.exec(tas.output)[1]);
  return {
    ...{ tas, page, faults, stored: () => storedIn(data) },
    sees: (text) => page.getByText(text).first().waitFor(),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    goTo: (name) => page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name }).click(),
  };
}

test('a value is edited beside a running script, removed and brought back; markup stays text', async () => {
  const markup = '<b>bold</b>';
  const { tas, page, faults, stored, sees, press, goTo } = await openStudio({ deaths: '4', [markup]: `["${markup}"]` });
  await goTo('Data');
  await press('Edit deaths');
  await page.getByRole('dialog').waitFor();
  tas.type('!bump');
  await tas.prints('deaths: 5');
  await page.keyboard.type('500\n');
  await sees('It is now 5.');
  await press('Save anyway');
  await page.getByRole('cell', { name: '500' }).waitFor();
  tas.type('!bump');
  await tas.prints('deaths: 501');

  await press('Edit deaths');
  await page.getByRole('textbox', { name: 'Value' }).fill('4.5');
  await page.keyboard.press('Enter');
  await sees('Not saved. It was a whole number');
  await Promise.all([page.waitForResponse(/changeDatum/), page.keyboard.press('Enter')]);
  assert.is(stored().deaths, '501');
  await press('Save anyway');
  await page.getByRole('cell', { name: '4.5' }).waitFor();

  await press(`Edit ${markup}`);
  await page.getByRole('textbox', { name: 'Value' }).fill('[1]');
  await press('Save');
  await sees('[0] was text, and would be a whole number.');
  await press('Remove');
  await sees(`Removed ${markup}.`);
  assert.is(await page.locator('b').count(), 0);
  assert.equal(stored(), { deaths: '4.5' });
  await press('Undo');
  await page.getByRole('cell', { name: `["${markup}"]` }).waitFor();
  assert.equal(faults, []);
});

test('the data is exported, restored and imported, and the page outlives the restarts', async () => {
  const { tas, page, faults, stored, sees, press, goTo } = await openStudio({ deaths: '4' });
  await goTo('Data');
  await page.getByRole('radio', { name: 'Backups' }).click();
  await press('Back up now');
  await sees('The backup is made');
  tas.type('!bump');
  await tas.prints('deaths: 5');
  const [download] = await Promise.all([page.waitForEvent('download'), press('Export')]);
  const buffer = readFileSync(await download.path());

  await page.getByRole('button', { name: 'Restore the backup of' }).first().click();
  await press('Restore');
  await sees('What it replaced is in the backup of');
  assert.is(stored().deaths, '4');
  for (const deaths of ['5', '4']) {
    await press('Undo…');
    await press('Restore');
    await sees('What it replaced is in the backup of');
    assert.is(stored().deaths, deaths);
  }

  const choose = (buffer) =>
    page.locator('[type=file]').setInputFiles({ name: 'a.json', mimeType: 'text/plain', buffer });
  await choose(Buffer.from('{}'));
  await sees('Nothing is imported from a.json');
  await choose(buffer);
  await page.getByLabel('Replace mine').check();
  await press('Import');
  await sees('Replaced 1 value');
  tas.type('!bump');
  await tas.prints('deaths: 6');
  assert.equal(faults, []);
});

test('the reference opens from the editor, is searched by keys, and leads into the manual', async () => {
  const { page, faults, press, goTo } = await openStudio();
  const wanted = (text) => page.locator('.reading .wanted', { hasText: text }).waitFor();
  await page.getByTitle('events/bump.tas').click();
  await page.locator('.code-call', { hasText: 'SendPublicChatMessage' }).click();
  await page.keyboard.press('F1');
  await wanted('Says something in chat.');

  await page.keyboard.type('alerts show');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await wanted('ShowAsync');
  await page.locator('.wanted').getByRole('link', { name: 'IAlert' }).click();
  await wanted(/^IAlert$/);
  await press('Back');
  await wanted('ShowAsync');

  await page.getByRole('navigation', { name: 'Contents' }).getByRole('link', { name: 'The studio' }).click();
  await page.waitForFunction('document.querySelector(".reading img")?.naturalWidth > 0');
  await goTo('Data');
  await page.getByRole('radio', { name: 'Backups' }).click();
  await page.getByRole('link', { name: 'More' }).click();
  await wanted('Backups');
  assert.equal(faults, []);
});

test.run();
