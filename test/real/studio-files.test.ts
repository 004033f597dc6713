import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, ROOT, until } from '../support/live-tas.js';
import { startStudioBot } from '../support/studio.js';
import { launchChromium } from './browser.js';

const test = suite('media, renaming and tests in the studio, in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const [CHIME, FANFARE] = ['chime', 'fanfare'].map((name) => readFileSync(join(ROOT, `scripts/sounds/${name}.wav`)));
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><script>alert(1)</script></svg>';
const HUG = `extern ICommunication communication;
[Parameter("Verb")] string Verb = "hugs";
void HandleMessage(User user, List<string> words) { communication.SendPublicChatMessage(Verb); }
`;

async function openStudio(files, settings = '') {
  const { folder, studioUrl } = await startStudioBot(defer, files, { settings });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  defer(() => page.close());
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push(dialog.message()));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  await page.goto(studioUrl);
  await page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name: 'Scripts' }).click();
  return {
    page,
    faults,
    has: (name) => existsSync(join(folder, name)),
    read: (name) => readFileSync(join(folder, name)),
    press: (name, within = page) => within.getByRole('button', { name, exact: true }).click(),
    codeOf: (name) => page.getByRole('textbox', { name: `The code of ${name}` }),
  };
}

async function drop(page, target, name, type, content) {
  const dataTransfer = await page.evaluateHandle(`{
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array([${[...Buffer.from(content)]}])], '${name}', { type: '${type}' }));
    transfer;
  }`);
  await target.dispatchEvent('drop', { dataTransfer });
}

test('media are dropped in, previewed, refused, replaced, removed and brought back', async () => {
  const { page, faults, has, read, press, codeOf } = await openStudio({ 'scripts/commands/hug.tas': HUG });
  const pick = (files) =>
    page
      .locator('input[type=file]')
      .setInputFiles(Object.entries(files).map(([name, buffer]) => ({ name, buffer, mimeType: 'audio/wav' })));
  const holds = (name, content) => until(() => has(name) && read(name).equals(content));

  await drop(page, codeOf('commands/hug.tas'), 'star.svg', 'image/svg+xml', SVG);
  await press('Show star.svg');
  await until(() => page.evaluate('document.querySelector("dialog img")?.naturalWidth === 40'));
  await press('Close');

  await pick({ 'boom.wav': CHIME, 'nul.wav': CHIME, 'page.wav': Buffer.from('<!doctype html>') });
  await page.getByRole('alert').getByText('Windows keeps that name for a device').waitFor();
  await page.getByRole('alert').getByText('page.wav is a web page').waitFor();
  await page.evaluate('addEventListener("ended", ({ target }) => (window.heard = target.currentTime), true)');
  await press('Play boom.wav');
  await until(() => page.evaluate('window.heard > 0'));

  await pick({ 'BOOM.wav': FANFARE });
  await press('Replace');
  await holds('scripts/sounds/BOOM.wav', FANFARE);
  await press('Undo');
  await holds('scripts/sounds/boom.wav', CHIME);

  await press('Remove boom.wav');
  await page.getByText('Removed boom.wav.').waitFor();
  assert.not.ok(has('scripts/sounds/boom.wav'));
  await press('Recently deleted');
  await press('Bring back sounds/BOOM.wav');
  await holds('scripts/sounds/BOOM.wav', FANFARE);
  await press('Bring back sounds/boom.wav');
  await press('Swap sounds/boom.wav');
  await holds('scripts/sounds/boom.wav', CHIME);
  assert.equal(faults, []);
});

test('a script is renamed and deleted with its settings and unsaved text, and both are undone', async () => {
  const settings = '[scripts."commands/hug"]\nVerb = "squeezes"\n';
  const { page, faults, has, read, press, codeOf } = await openStudio({ 'scripts/commands/hug.tas': HUG }, settings);
  const before = String(read('tas.toml'));
  const showsUnsavedText = (name) => codeOf(name).getByText('// unsaved').waitFor();
  await codeOf('commands/hug.tas').click();
  await page.keyboard.type('// unsaved');

  await press('Rename');
  await page.keyboard.type('cuddle');
  await page.getByRole('dialog').getByText('viewers will type !cuddle').waitFor();
  await page.keyboard.press('Enter');
  await showsUnsavedText('commands/cuddle.tas');
  assert.is(String(read('tas.toml')), before.replace('hug', 'cuddle'));
  await press('Undo');
  await showsUnsavedText('commands/hug.tas');
  await page.getByTitle('commands/cuddle.tas').waitFor({ state: 'detached' });

  await press('Delete');
  await page.getByText('There are no scripts yet.').waitFor();
  assert.not.ok(has('scripts/commands/hug.tas'));
  await press('Undo');
  await showsUnsavedText('commands/hug.tas');
  assert.is(String(read('scripts/commands/hug.tas')), HUG);
  await page.getByLabel('Chat message').fill('!hug');
  await page.keyboard.press('Enter');
  await page.getByRole('log', { name: 'Test results' }).getByText('squeezes').waitFor();
  assert.equal(faults, []);
});

test('a failed test leads to its line, and passes with unsaved text; a hang is stopped; the template passes', async () => {
  const checks = 'extern ITest test;\n[Test] void Hugs() {\ntest.Chat("ann", "!hug");\nAssert.Said("pats");\n}';
  const files = { 'scripts/commands/hug.tas': HUG, 'scripts/tests/hug.tas': checks };
  const { page, faults, press, codeOf } = await openStudio(files, '[limits]\nseconds = 600\n');
  const results = page.getByRole('region', { name: 'Tests' });
  async function retype(name, text) {
    await codeOf(name).press('Control+a');
    await page.keyboard.press('Delete');
    await page.keyboard.insertText(text);
  }
  await press('Run all tests');
  await results.getByText('0 passed, 1 failed', { exact: true }).waitFor();
  await results.getByRole('button', { name: /tests\/hug.*4/ }).click();
  await retype('tests/hug.tas', checks.replace('pats', 'hugs'));
  await press('Run again');
  await results.getByText('1 passed, 0 failed', { exact: true }).waitFor();

  await press('New script');
  await page.getByRole('radio', { name: 'Checks that your scripts work' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('quiet');
  await page.keyboard.press('Enter');
  await codeOf('tests/quiet.tas').waitFor();
  await press('Run these tests');
  await results.getByText('PlainChatGetsNoAnswer').waitFor();
  await results.getByText('1 passed, 0 failed', { exact: true }).waitFor();

  await retype('tests/quiet.tas', '[Test] void Hangs() { while (true) { } }');
  await press('Run these tests');
  await results.getByText('Hangs').waitFor();
  await press('Stop tests');
  await results.getByRole('img', { name: 'Did not end' }).waitFor();
  assert.equal(faults, []);
});

test('a double click deletes one script and removes one sound, but sends chat twice', async () => {
  const names = ['commands/a.tas', 'commands/b.tas', 'sounds/a.wav', 'sounds/b.wav'].map((name) => `scripts/${name}`);
  const files = Object.fromEntries(names.map((name) => [name, name.endsWith('.wav') ? CHIME : HUG]));
  const { page, has, press, codeOf } = await openStudio(files);
  async function clickAgain() {
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
  }

  await press('Delete');
  await codeOf('commands/b.tas').waitFor();
  await clickAgain();
  await press('Media');
  await press('Remove a.wav');
  await page.getByRole('button', { name: 'Remove a.wav' }).waitFor({ state: 'detached' });
  await clickAgain();

  await page.getByLabel('Chat message').fill('!b');
  await press('Send');
  await page.getByRole('log').getByText('hugs').waitFor();
  await page.getByLabel('Chat message').fill('!b');
  await clickAgain();
  await page.getByRole('log').getByText('hugs').nth(1).waitFor();
  assert.equal(names.map(has), [false, true, false, true]);
});

test.run();
