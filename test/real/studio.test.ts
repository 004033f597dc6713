import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeTwitch } from '../support/fake-twitch.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { launchChromium } from './browser.js';

const test = suite('studio in Chromium');
const defer = cleanUpAfterEach(test);

let browser;
test.before(async () => void (browser = await launchChromium()));
test.after(() => browser?.close());

const studioUrlOf = (tas) => /Studio +(\S+)/.exec(tas.output)[1];

async function openStudio(folder = starterProject(), options = {}) {
  const tas = await startTas(defer, folder, options);
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  defer(() => page.close());
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
  await page.goto(studioUrlOf(tas));
  const studio = {
    tas,
    page,
    faults,
    code: page.getByRole('textbox', { name: /^The code of/ }),
    results: page.getByRole('log', { name: 'Test results' }),
    file: (name) => readFileSync(join(folder, name), 'utf8'),
    press: (name) => page.getByRole('button', { name, exact: true }).click(),
    choose: (name) => page.getByRole('radio', { name }).click(),
    goTo: (name) => page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name }).click(),
    async open(name) {
      await page.getByTitle(name).click();
      await page.getByRole('textbox', { name: `The code of ${name}` }).click();
    },
    async chat(message) {
      await page.getByLabel('Chat message').fill(message);
      await page.keyboard.press('Enter');
    },
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
  return studio;
}

test('a command is made, mended, completed, saved and tried; a raid shows; a parameter changes', async () => {
  const { page, faults, results, file, press, choose, chat, keys, tas } = await openStudio();
  const problems = page.getByRole('region', { name: 'Problems' });
  await press('New script');
  assert.is(new URL(page.url()).hash, '');
  await page.keyboard.type('hello\n');
  await page.locator('.cm-focused').getByText('Answers !hello').waitFor();

  await keys('Control+End', 'ArrowUp', 'ArrowUp', 'End', 'Enter');
  await page.keyboard.type('int count = wrods.Count;');
  await problems.getByText('Did you mean words?').waitFor();
  await problems.getByRole('button', { name: 'Write words', exact: true }).click();
  await problems.getByText('No problems').waitFor();
  await keys('Control+z');
  await page.locator('.cm-lintRange-error', { hasText: 'wrods' }).hover();
  await page.locator('.cm-diagnosticAction').click();
  await problems.getByText('No problems').waitFor();

  await keys('Escape', 'End', 'Enter');
  await page.keyboard.type('communication.SendPub');
  await page.getByRole('option', { name: 'SendPublicChatMessage' }).click();
  await page.keyboard.type('(');
  await page.locator('.explained mark', { hasText: 'message' }).waitFor();
  await page.keyboard.type('count + " words");');
  await keys('Control+s', 'Escape', 'Escape', 'Tab');
  assert.is(await page.locator('.cm-content:focus').count(), 0, 'the keyboard can leave the editor');
  await page.getByRole('button', { name: 'Saved', exact: true }).waitFor();
  assert.match(file('scripts/commands/hello.tas'), '\n    communication.SendPublicChatMessage(count + " words");\n}');
  await page.locator('.code-type', { hasText: /^User$/ }).hover();
  await page.locator('.cm-tooltip-hover').getByText('class User').waitFor();

  await chat('!hello a b');
  await results.getByText('Hello, Juniper!').waitFor();
  await results.getByText('2 words').waitFor();

  await choose('Event');
  await page.getByLabel('Which event').selectOption('Raid');
  await press('Fire');
  const preview = page.frameLocator('[title="Overlay preview"]');
  assert.is(await preview.locator('.card').innerText(), 'Juniper is raiding with 25 viewers!');
  assert.match(await preview.locator('.picture').getAttribute('src'), '/media/snapshots');

  await choose('Settings');
  await page.getByLabel('How should the bot greet?').fill('Ahoy');
  await keys('Tab');
  await page.locator('.parameter').getByText('Saved').waitFor();
  assert.match(file('tas.toml'), 'Greeting = "Ahoy"');
  await choose('Chat');
  await chat('!hello');
  await results.getByText('Ahoy, Juniper!').waitFor();

  await page.getByRole('switch', { name: 'On stream' }).click();
  await page.getByText('Running', { exact: true }).waitFor();
  assert.not.match(tas.output, 'Juniper');
  tas.type('!hello');
  await tas.prints('Ahoy, Streamer!');
  assert.equal(faults, []);
});

test('unsaved text outlives a reload and a restart of the bot, and a change outside is not overwritten', async () => {
  const folder = starterProject();
  const { page, tas, code, open, keys, press, file } = await openStudio(folder);
  const name = 'scripts/commands/dice.tas';
  await open('commands/dice.tas');
  await keys('Control+Home');
  await page.keyboard.insertText('// mine\n');
  await page.reload();
  await code.getByText('// mine').waitFor();
  await press('Discard');
  await code.getByText('// mine').waitFor({ state: 'detached' });
  await code.press('Control+z');
  await code.getByText('// mine').waitFor();

  await tas.stop();
  await page.getByText('The bot is not running').waitFor();
  await press('Save');
  await page.getByText('The bot does not answer').waitFor();
  appendFileSync(join(folder, name), '// theirs\n');
  await startTas(defer, folder, { port: new URL(tas.overlayUrl).port });
  await page.getByText('changed outside the studio').waitFor();

  await press('Save');
  await page.getByRole('textbox', { name: 'On the disk' }).getByText('// theirs').waitFor();
  await page.getByRole('textbox', { name: 'Yours' }).getByText('// mine').waitFor();
  assert.not.match(file(name), '// mine');
  await press('Save mine over it');
  await page.getByRole('button', { name: 'Saved', exact: true }).waitFor();
  assert.ok(file(name).startsWith('// mine\n') && !file(name).includes('// theirs'));

  appendFileSync(join(folder, name), '// later\n');
  await code.click();
  await until(async () => (await keys('Control+End'), await code.innerText()).includes('// later'));
});

test('only a test that is switched to live reaches Twitch, and a reload switches back', async () => {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = starterProject();
  twitch.auth.logIn(join(folder, 'data'), 'bot', 'helperbot');
  const { page, tas, chat, press, results } = await openStudio(folder, { twitch });
  await tas.prints('Joined the chat');
  await page.getByLabel('Role').selectOption('Moderator');
  await chat('!deaths set 7');
  await results.getByText('Deaths: 7').waitFor();

  await page.getByRole('switch', { name: 'Live' }).click();
  await press('Test live');
  await chat('!deaths');
  await until(() => twitch.chat.said.length > 0);
  assert.equal(twitch.chat.said, ['Deaths: 0']);
  await page.reload();
  await page.getByRole('heading', { name: 'Practice' }).waitFor();
});

test("the other pages show the bot at work, with viewers' text as text", async () => {
  const markup = '<img src=x><b>bold</b>';
  const script = `[Command("!keep")] void Keep(User user, string text) {\n user.SetDatum("kept", text);\n}
    [Command("!fail")] void Fail(string text) => throw new Exception(text);
    [Command("!mods"), ModOnly] void Mods() { }`;
  const { page, tas, goTo, choose, press, faults } = await openStudio(
    starterProject({ 'scripts/events/a.tas': script }),
  );
  const main = page.getByRole('main');
  for (const line of [`!keep ${markup}`, `!fail ${markup}`, `:chat ann !mods ${markup}`, ':follow ann']) tas.type(line);

  await goTo('Data');
  await main.getByRole('cell', { name: markup }).waitFor();
  await goTo('Activity');
  await choose('Why did it not fire?');
  await main.getByText('the user is not a moderator').waitFor();
  await main.getByText(`!mods ${markup}`).waitFor();
  await choose('Problems only');
  await main.getByText(`Exception: ${markup}`).waitFor();
  assert.is(await page.locator('img, b').count(), 0);
  await press('events/a.tas, line 4');
  await page.locator('.cm-activeLine', { hasText: 'void Fail' }).waitFor();

  await goTo('Alerts');
  await page.getByRole('region', { name: 'Up next' }).getByRole('button', { name: 'Skip' }).click();
  await page.getByRole('region', { name: 'Earlier' }).getByText('ann just followed!').waitFor();
  await press('Pause');
  await goTo('Connections');
  await main.getByText('Alerts are paused.').waitFor();
  await press('Voices');
  await page
    .getByRole('dialog')
    .getByText(/\ben-us\b/)
    .waitFor();
  await press('Close');

  await goTo('Console');
  await page.keyboard.type('6 * 7\n');
  await main.getByText('42', { exact: true }).waitFor();
  assert.equal(faults, []);
});

test('each kind of parameter has its field, and a wrong value is not saved', async () => {
  const script = `enum Mood { Calm, Wild }
    [Parameter("Lines", Multiline = true, Divider = true)] string Lines = "";
    [Parameter("List file", FilePath = true)] string Source = "";
    [Parameter("Loud")] bool IsLoud = true;
    [Parameter("Mood")] Mood Feeling = Mood.Calm;
    [Parameter("Hearts", Min = 1, Max = 5)] int Hearts = 2;`;
  const { page, open, choose, keys, file } = await openStudio(
    starterProject({ 'scripts/events/a.tas': script, 'tas.toml': '' }),
  );
  await open('events/a.tas');
  await choose('Settings');
  await page.getByLabel('Lines').fill('one\ntwo');
  await page.getByLabel('List file').fill('"C:\\Stream\\list.txt"');
  await page.getByLabel('Loud').uncheck();
  await page.getByLabel('Mood').selectOption('Wild');
  await page.getByLabel('Hearts').fill('9');
  await keys('Tab');
  await page.getByText('Not saved.').waitFor();
  await until(() => file('tas.toml').includes('Wild'));
  const saved = { Lines: 'one\ntwo', Source: 'C:\\Stream\\list.txt', IsLoud: false, Feeling: 'Wild' };
  assert.equal({ ...parse(file('tas.toml')).scripts['events/a'] }, saved);
});

test('while practice hangs, a script is saved and Start over ends the hang', async () => {
  const files = { 'scripts/events/a.tas': '[Command("!hang")] void Hang() { while (true) { } }' };
  const folder = starterProject({ ...files, 'tas.toml': '[limits]\nseconds = 3600' });
  const { page, results, chat, open, keys, press, file } = await openStudio(folder);
  await chat('!hang');
  await results.getByText('!hang').waitFor();
  await open('commands/dice.tas');
  await keys('Control+Home', ...Array(8).fill('Control+Space'));
  await page.keyboard.insertText('// mine\n');
  await press('Save');
  await until(() => file('scripts/commands/dice.tas').startsWith('// mine'));

  await press('Start over');
  await results.getByText('!hang').waitFor({ state: 'detached' });
  await chat('!deaths');
  await results.getByText('Deaths: 0').waitFor();
});

test('an entry in the console waits for an event from the test panel, or is stopped', async () => {
  const { page, goTo, chat, results, faults } = await openStudio();
  const main = page.getByRole('main');
  await goTo('Console');
  await page.keyboard.insertText('logger.Info("ready"); await events.NextAsync("twitch.chat.message", 600); 6 * 7');
  await page.keyboard.press('Enter');
  await results.getByText('ready').waitFor();
  await chat('hello');
  await main.getByText('42', { exact: true }).waitFor();

  await main.getByRole('textbox', { name: 'Console' }).click();
  await page.keyboard.insertText('logger.Info("endless"); await Task.Delay(3600000);');
  await page.keyboard.press('Enter');
  await results.getByText('endless').waitFor();
  await main.getByRole('button', { name: 'Stop' }).click();
  await main.getByText('The entry was stopped.').waitFor();
  assert.equal(faults, []);
});

test('the test panel starts at a follow, and fits a narrow window with the data of an event in view', async () => {
  const { page, choose, press, results } = await openStudio();
  await page.setViewportSize({ width: 1100, height: 720 });
  await choose('Event');
  await page.getByLabel('Name').waitFor();
  assert.is(await page.getByLabel('Which event').inputValue(), 'Follow');

  await page.getByLabel('Which event').selectOption('Ban or timeout');
  const isCutOff = (element) =>
    element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
  assert.not(await page.getByLabel('Data, as JSON').evaluate(isCutOff));
  assert.not(await page.locator('.mode-bar').evaluate(isCutOff));
  const heightOf = async (selector) => (await page.locator(selector).boundingBox()).height;
  assert.ok((await heightOf('.test-panel .tab-row')) < 1.5 * (await heightOf('.test-panel .tabs')), 'one row of tabs');
  await press('Fire');
  await results.getByText('banned').waitFor();
});

test('without the token, the page shows nothing of the bot', async () => {
  const tas = await startTas(defer, starterProject());
  const page = await browser.newPage();
  defer(() => page.close());
  await page.goto(new URL('/studio', tas.overlayUrl).href);
  await page.getByText('Open the whole Studio address').waitFor();
  assert.not.match(await page.locator('body').innerText(), 'dice');
  await page.goto(studioUrlOf(tas));
  await page.getByTitle('commands/dice.tas').waitFor();
});

test('practice answers a web request as its form says, or as a pasted line does', async () => {
  const joke = `async Task HandleMessage(User user, List<string> words) =>
    communication.SendPublicChatMessage("Joke: " + (await http.GetAsync("https://jokes.example/one")).Body);
    extern IHttp http; extern ICommunication communication;`;
  const { page, results, chat, choose, press, faults } = await openStudio(
    starterProject({ 'tas.toml': '[allow]\nhosts = ["jokes.example"]', 'scripts/commands/joke.tas': joke }),
  );
  async function giveAndAsk(said) {
    await press('Give');
    await results.getByText(new RegExp(`^Answer for http.*${said}`)).waitFor();
    await choose('Chat');
    await chat('!joke');
    await results.getByText(`Joke: ${said}`).waitFor();
  }
  await chat('!joke');
  const hint = await results.getByText('No answer was given').innerText();
  await choose('Answers');
  await page.getByLabel('What to answer').selectOption('A line from the results');
  await page.getByLabel('Line', { exact: true }).fill(hint);
  await giveAndAsk('Some text');

  await choose('Answers');
  await page.getByLabel('What to answer').selectOption('Web request');
  await page.getByLabel('Url').fill('jokes');
  await press('Give');
  await page.getByText('must be a whole web address').waitFor();
  await page.getByLabel('Url').fill('https://jokes.example/one');
  await page.getByLabel('Body').fill('Ha');
  await giveAndAsk('Ha');
  assert.equal(faults, []);
});

test.run();
