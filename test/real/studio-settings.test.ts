import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeTwitch } from '../support/fake-twitch.js';
import { cleanUpAfterEach, until } from '../support/live-tas.js';
import { startStudioBot } from '../support/studio.js';
import { launchChromium, openOverlay } from './browser.js';

const test = suite('settings in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const SCRIPTS = {
  'scripts/events/joke.tas':
    'extern IHttp http;\n[Parameter("How many jokes?", Max = 9)] int Count = 1;\n[Parameter("What comes first?")] string Start = "Ahem";\n[Parameter("Laugh too")] bool Laughs = true;\n[Command("!joke")] void Joke(string host) => http.Get($"http://{host}/", answer => { });',
  'scripts/canvas/goal.tas': 'void Draw(CanvasContext ctx) => ctx.FillRect(0, 0, 5, 5);',
};

async function listening() {
  const server = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  defer(() => server.close());
  return server;
}

async function openSettings(settings = '') {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  Object.assign(process.env, twitch.environment);
  const started = await startStudioBot(defer, SCRIPTS, { settings });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  defer(() => page.close());
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => dialog.accept());
  await page.goto(started.studioUrl);
  const path = join(started.folder, 'tas.toml');
  const goTo = (name) => page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name }).click();
  await goTo('Settings');
  const row = (name) => page.getByRole('group', { name, exact: true });
  async function enter(name, text, outcome = 'Saved') {
    await row(name).locator('input').last().fill(text);
    await page.keyboard.press('Enter');
    if (outcome) await row(name).getByRole('status').getByText(outcome).waitFor();
  }
  const saved = () => JSON.parse(JSON.stringify(parse(readFileSync(path, 'utf8'))));
  return { started, page, path, faults, goTo, row, enter, saved };
}

test('each kind of field is saved, a wrong value is explained, and a reset can be undone', async () => {
  const obs = `[obs]\naddress = "127.0.0.1:${(await listening()).address().port}"\n`;
  const { page, faults, row, enter, saved } = await openSettings(obs);
  await enter('Twitch channel', 'two words', "Not saved. Twitch channel must be a Twitch channel's name");
  assert.is(saved().twitch, undefined);
  await enter('OBS password', 'hunter2');
  await enter('Twitch channel', 'home');
  assert.is(await row('OBS password').locator('input').inputValue(), '');
  await row('Read emotes').getByRole('switch').click();
  await enter('Seconds of speech', '12');
  await enter('Blocked words', 'darn');
  await enter('Web hosts', 'a.example');
  await enter('Web hosts', 'b.example/page', '"b.example/page" does not fit');
  await enter('Programs', '"C:\\Tools\\lights.exe"');
  await row('Folders for full paths').getByPlaceholder('Full path').fill('C:\\Users\\me');
  await enter('Folders for full paths', 'files/me');
  await page.getByRole('heading', { name: 'Streamer.bot' }).click();
  await row('Groups of viewers').getByPlaceholder('Group').fill('Bots');
  await enter('Groups of viewers', 'nightbot');
  await row('Programs').getByRole('button', { name: 'Reset' }).click();
  await until(() => !saved().allow.programs);
  await row('Programs').getByRole('button', { name: 'Undo' }).click();
  await row('Web hosts').getByRole('button', { name: 'Remove a.example' }).click();

  await page.getByRole('heading', { name: 'Scripts', exact: true }).click();
  await page.getByLabel('How many jokes?').fill('3');
  await page.keyboard.press('Enter');
  await row('events/joke.tas').getByText('Saved').waitFor();
  await page.getByRole('heading', { name: 'Icons' }).click();
  await page.getByRole('form', { name: 'The icon goal' }).getByLabel('Size').fill('60x8');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Further commands' }).click();
  await page.getByRole('combobox', { name: 'Script' }).selectOption('events/joke.tas');
  await page.getByLabel('Called').fill('!pun');
  await page.keyboard.press('Enter');
  await page.getByText('!pun → events/joke').waitFor();

  const { obs: savedObs, ...rest } = saved();
  assert.is(savedObs.password, 'hunter2');
  assert.equal(rest, {
    speech: { enabled: false, read_emotes: false, max_seconds: 12, blocked_words: ['darn'] },
    twitch: { channel: 'home' },
    allow: { programs: ['C:\\Tools\\lights.exe'], paths: { 'C:\\Users\\me': 'files/me' } },
    streamerbot: { groups: { Bots: ['nightbot'] } },
    scripts: { 'events/joke': { Count: 3 } },
    icons: { goal: { size: '60x8' } },
    bindings: [{ script: 'events/joke', command: '!pun' }],
  });
  await row('OBS password').getByRole('button', { name: 'Remove' }).click();
  await until(() => !saved().obs.password);
  assert.equal(faults, []);
});

test('edits to a list that are made before the first is saved all count', async () => {
  const { page, row, enter, saved } = await openSettings(
    `[allow]\nhosts = ["a.example", "b.example"]\npaths = { 'C:\\a' = "a" }\n[streamerbot]\ngroups = { Bots = ["ann"] }\n`,
  );
  await page.getByRole('heading', { name: 'Streamer.bot' }).click();
  let letThrough;
  const held = new Promise((resolve) => (letThrough = resolve));
  await page.route('**/changeSetting', (route) => held.then(() => route.continue()));

  await enter('Web hosts', 'c.example', '');
  await enter('Web hosts', 'd.example', '');
  for (const name of ['Remove a.example', 'Remove b.example']) await page.getByRole('button', { name }).click();
  await row('Folders for full paths').getByPlaceholder('Full path').fill('C:\\b');
  await enter('Folders for full paths', 'b', '');
  await page.getByRole('button', { name: 'Remove C:\\a' }).click();
  await row('Groups of viewers').getByPlaceholder('Group').fill('bots');
  await enter('Groups of viewers', 'bo', '');
  await page.getByRole('button', { name: 'Remove Bots: ann' }).click();
  const nextHost = row('Web hosts').getByPlaceholder('Add one');
  await nextHost.fill('half.typed');
  letThrough();

  await page.getByRole('button', { name: 'Remove Bots: ann' }).waitFor({ state: 'detached' });
  assert.equal(saved().allow, { hosts: ['c.example', 'd.example'], paths: { 'C:\\b': 'b' } });
  assert.equal(saved().streamerbot, { groups: { Bots: ['bo'] } });
  assert.is(await nextHost.inputValue(), 'half.typed');
  await enter('Web hosts', 'e.example/page', 'does not fit');
  assert.is(await nextHost.inputValue(), 'e.example/page');
});

test('a broken save is mended in the page, and a refused host is allowed with a click', async () => {
  const { page, path, goTo, saved } = await openSettings();
  writeFileSync(path, `[speech]\nenabled = false\n[obs]\npasword = 'hunter2'\n`);
  await page.getByRole('button', { name: 'Open the file' }).waitFor();
  await page.getByRole('button', { name: 'Open the file' }).click();
  const editor = page.getByLabel('The text of tas.toml');
  assert.not.match(await editor.inputValue(), 'hunter2');
  await page.getByRole('alert').getByText('There is no setting').waitFor();
  assert.equal(await page.locator('.settings-text .wrong').allInnerTexts(), ['4']);
  await editor.fill('[limits]\nseconds = "3"\n');
  await page.keyboard.press('Control+s');
  await page.getByText('Leave out the quotes').waitFor();
  await editor.fill('[speech]\nenabled = false\n');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByText('Saved, and in effect').waitFor();

  await goTo('Scripts');
  const hosts = [await listening(), await listening()].map((server) => `127.0.0.1:${server.address().port}`);
  for (const host of hosts) {
    await page.getByLabel('Chat message').fill(`!joke ${host}`);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: `Allow ${host}` }).waitFor();
  }
  await page.getByText('on this computer').last().waitFor();
  await page.getByRole('button', { name: `Allow ${hosts[0]}` }).click();
  await page.getByText('Allowed now').waitFor();
  assert.equal(saved().allow, { hosts: [hosts[0]] });
});

test('the studio follows a new port with its unsaved text, and so do the overlay and an icon', async () => {
  const { started, page, goTo, row, enter } = await openSettings();
  const [overlay, icon] = [
    await openOverlay(defer, browser, new URL('/overlay', started.studioUrl).href),
    await openOverlay(defer, browser, new URL('/icons/goal', started.studioUrl).href),
  ];
  await goTo('Scripts');
  await page.getByRole('textbox', { name: /^The code of/ }).click();
  await page.keyboard.insertText('/* unsaved */');
  await goTo('Settings');

  const server = await listening();
  const { port } = server.address();
  await enter('Port', String(port), 'Another program is using');
  await new Promise((resolve) => server.close(resolve));
  await enter('Port', ` ${port}`, '');
  for (const one of [page, overlay, icon]) await one.waitForURL((url) => url.port === String(port) && url.hash === '');
  assert.is(await row('Port').locator('input').inputValue(), String(port));
  await goTo('Scripts');
  await page.getByText('/* unsaved */').waitFor();
  await started.control.restart();
  assert.is(new URL(started.studioUrl).port, String(port));
});

test.run();
