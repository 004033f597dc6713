// What a new user does, with nothing but the page.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeObs } from '../support/fake-obs.js';
import { chatLine } from '../support/fake-twitch-lines.js';
import { FakeTwitch } from '../support/fake-twitch.js';
import { CLIENT_ID, SECRET_PREFIX } from '../support/fake-twitch/auth.js';
import { cleanUpAfterEach, TAS, until } from '../support/live-tas.js';
import { goExport, packed, say } from '../support/streamerbot-export.js';
import { commandsFile, says } from '../support/tasagentbot-folder.js';
import { tempFolder } from '../support/temp-folder.js';
import { whatOf } from './alert-project.js';
import { launchChromium, openOverlay, seenOn } from './browser.js';

const test = suite('a first run in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

/** `user` stands for the user's own folder, in which the bot makes its home. */
async function firstRun(user, program = TAS) {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const env = { ...process.env, ...twitch.environment, HOME: user, USERPROFILE: user };
  const args = [program, 'open', '--no-browser', '--port', '0', '--home', join(user, 'TAScript')];
  const child = spawn(process.execPath, args, { cwd: user, env });
  const closed = once(child, 'close');
  defer(() => child.kill('SIGINT') && closed);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const [url] = await until(
    () => /http:\S+#\S+(?=\s)/.exec(output),
    () => `the studio's address in:\n${output}`,
  );

  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  defer(() => page.close());
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(url);
  const main = page.getByRole('main');
  return {
    ...{ twitch, url, page, main, faults },
    press: (name) => main.getByRole('button', { name }).click(),
    fill: (label, text) => main.getByLabel(label).fill(text),
    shows: (text) => main.getByText(text).waitFor(),
  };
}

test('from an empty home to a cheer on the overlay', async () => {
  const obs = await FakeObs.start(defer);
  const { twitch, page, faults, press, fill, shows } = await firstRun(tempFolder());

  await fill('Client ID', 'wrong');
  await press('Log in with Twitch');
  await shows('Twitch refused the client id');
  await fill('Client ID', CLIENT_ID);
  await press('Log in with Twitch');
  await shows('Waiting for you to confirm');
  await page.reload();
  await shows('Waiting for you to confirm');
  assert.not.match(await page.content(), 'ABCDEFGH');
  await press('Show the code');
  await shows('ABCDEFGH');
  twitch.auth.device.login = 'home';
  await shows('Joined the chat of home as home.');

  await press('Next: OBS');
  await fill('Address', obs.address);
  await fill('Server Password', 'guess');
  await press(/^Connect$/);
  await shows('OBS refused the password.');
  await fill('Server Password', obs.password);
  await press(/^Connect$/);
  await shows('Connected to OBS');

  await press('Next: Overlay');
  await press('Add the overlay to OBS');
  await shows('Waiting for the overlay to connect');
  const [{ sourceName }] = obs.scenes.get(obs.current);
  const { local_file: file, width, height } = obs.inputs.get(sourceName).settings;
  const overlay = await openOverlay(
    defer,
    browser,
    pathToFileURL(file).href,
    { width, height },
    'window.obsstudio = {};',
  );
  await shows('The overlay in OBS is connected');

  await press('Next: Test alert');
  await press('Play a test alert');
  await shows('The overlay in OBS played the alert');
  twitch.chat.send(chatLine('Juniper', 'Cheer100', { bits: 100 }));
  const seen = async () => whatOf(await seenOn(overlay)).join('\n');
  await until(async () => (await seen()).includes('playing sparkle'));
  assert.match(await seen(), /show This is a test alert[^]*playing chime[^]*show Juniper cheered 100 bits!/);
  assert.not.match(await page.content(), new RegExp(`${SECRET_PREFIX}|${obs.password}`));
  assert.equal(faults, []);
});

test('a copy with a baked Client ID asks for none, for the streamer or for the bot', async () => {
  const root = dirname(dirname(TAS));
  const app = tempFolder({ 'edition.json': JSON.stringify({ twitchClientId: CLIENT_ID }) });
  for (const name of ['package.json', 'dist', 'scripts'])
    cpSync(join(root, name), join(app, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(app, 'node_modules'));
  const { twitch, main, press, shows } = await firstRun(tempFolder(), join(app, 'dist', 'tas.js'));

  await press('Log in with Twitch');
  await shows('Waiting for you to confirm');
  twitch.auth.device.login = 'home';
  await shows('Joined the chat of home as home.');
  await main.getByText('Give the bot a name of its own').click();
  await press('Log in the bot');
  await shows('Waiting for you to confirm');
  twitch.auth.device.login = 'helperbot';
  await shows('Joined the chat of home as helperbot.');
});

test('both imports lead to their scripts, a skipped guide stays skipped, and Connections leads back', async () => {
  const [[name, text]] = Object.entries(commandsFile({ ScriptName: 'wave', ScriptText: says('Say("o/");') }));
  const { url, page, main, faults, press, shows } = await firstRun(
    tempFolder({ [`Documents/TASagentBot/${name}`]: text }),
  );
  await press(/^Import/);
  await shows('found it in its usual place');
  await press('Import the folder');
  await press('commands/wave.tas');
  await page.getByRole('textbox', { name: 'The code of commands/wave.tas' }).waitFor();

  await page.getByRole('button', { name: 'Set up' }).click();
  await shows('1 imported');
  await main.getByRole('radio', { name: 'Streamer.bot' }).click();
  const dataTransfer = await page.evaluateHandle(`(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(['${packed(goExport([say('Going')]))}'], 'go.sb'));
    return dropped;
  })()`);
  await main.getByLabel('Export string').dispatchEvent('drop', { dataTransfer });
  await main.getByRole('switch', { checked: false }).click();
  await main.getByRole('switch', { checked: true }).waitFor();

  await Promise.all([page.waitForResponse(/dismissGuide/), press('Skip for now')]);
  const other = await browser.newPage();
  defer(() => other.close());
  await other.goto(url);
  await other.getByRole('button', { name: 'New script' }).waitFor();
  await other.getByRole('button', { name: 'Connections' }).click();
  await other.getByText('channel points, log in under Set up.').waitFor();
  assert.not.match(await other.getByRole('main').innerText(), /tas login|another window/);
  await other.getByRole('button', { name: 'Set up OBS', exact: true }).click();
  await other.getByRole('heading', { name: 'Connect OBS' }).waitFor();
  assert.equal(faults, []);
});

test.run();
