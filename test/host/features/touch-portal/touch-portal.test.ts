import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { makePluginFile } from '../../../../src/host/features/touch-portal/plugin-file.js';
import { FakeTouchPortal } from '../../../support/fake-touch-portal.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../support/studio.js';
import { writeFiles } from '../../../support/temp-folder.js';

const test = suite('Touch Portal');
const defer = cleanUpAfterEach(test);

const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const is = (colour) => (picture) => String(picture.at(picture.side >> 1, picture.side >> 1)) === String(colour);

const lamp = (width = 64, height = width) => `[IconSize(${width}, ${height})]
  void Draw(CanvasContext ctx, Rectangle rect, string args)
  { ctx.FillStyle = args == "" ? "red" : args; ctx.FillRect(0, 0, rect.Width, rect.Height); }`;
const button = (label) =>
  `[Button("${label}")] void Press(Event e, ICommunication chat) => chat.SendPublicChatMessage($"${label} {e.Source} {e.Trigger}");`;

const FILES = { 'scripts/canvas/lamp.tas': lamp(), 'scripts/events/horn.tas': button('Hörn 📯') };
const settingsFor = (portal, enabled = true) => `[touch_portal]\naddress = "${portal.address}"\nenabled = ${enabled}\n`;

async function openPortal() {
  const portal = await FakeTouchPortal.open(defer);
  portal.import(await makePluginFile());
  return portal;
}

async function startBot(portal, files = FILES, settings = settingsFor(portal)) {
  const { bot: live, folder, shown, studioUrl } = await startStudioBot(defer, files, { settings });
  const texts = (pick) => shown.filter(pick).map(({ text }) => text);
  const status = () => live.board.get('Touch Portal');
  return {
    ...{ live, folder, studioUrl, status },
    said: () => texts(({ effect }) => effect === 'chat'),
    warnings: () => texts(({ level, text }) => level === 'warning' && /Touch Portal/.test(text)),
    errors: () => shown.filter(({ effect, level }) => effect === 'error' || level === 'error'),
    reaches: (state) => until(() => status().state === state),
  };
}

async function paired(files = FILES) {
  const portal = await openPortal();
  const bot = await startBot(portal, files);
  await until(() => portal.choices.Icon);
  return { portal, ...bot };
}

test('the file has our logo, starts no program, and keeps the ids that saved pages hold', async () => {
  const { entry, actions, fields, logo } = (await openPortal()).plugin;
  assert.equal(
    [entry, ...actions, ...fields].map(({ id }) => id),
    ['tascript', 'tascript.press', 'tascript.redraw'].concat(
      ['press.button', 'redraw.icon', 'redraw.arguments'].map((end) => `tascript.${end}`),
    ),
  );
  assert.not.match(JSON.stringify(entry), /_cmd/);
  assert.equal([logo.side, logo.at(0, 23)[3], logo.at(12, 4)[3]], [24, 0, 255]);
});

test('`tas start` offers the starters, presses a button and redraws an icon', async () => {
  const portal = await openPortal();
  const folder = starterProject({ ...FILES, 'tas.toml': `[speech]\nenabled = false\n${settingsFor(portal)}` });
  const tas = await startTas(defer, folder);
  await tas.prints(`Paired with Touch Portal at ${portal.address}.`);
  for (const icon of ['goal', 'hype', 'raid', 'lamp']) await portal.shows(icon);
  assert.ok(portal.choices.Button.includes('Draw raffle'));
  portal.press('Hörn 📯');
  await tas.prints('Hörn 📯 api Button');
  portal.redraw('lamp', 'blue');
  await portal.shows('lamp', is(BLUE));
  assert.not.match(tas.output, /error/i);
  assert.is(await tas.stop(), 0);

  await startTas(defer, folder);
  await until(() => portal.pairings === 2 && portal.stateOf('lamp').pictures.length === 1);
  assert.ok(is(BLUE)(await portal.shows('lamp')));
});

test('the bot waits quietly for Touch Portal, and then for the plug-in', async () => {
  const portal = await FakeTouchPortal.open(defer);
  await portal.quit();
  const { status, reaches, warnings } = await startBot(portal);
  await reaches('down');
  assert.is(status().detail, `Touch Portal does not answer at ${portal.address}.`);
  await portal.start();
  await until(() => portal.connections === 2 && portal.heard.length === 2);
  assert.is(status().detail, 'Touch Portal does not accept the TAScript plug-in.');
  portal.import(await makePluginFile());
  await portal.shows('lamp', is(RED));
  assert.equal([status().state, warnings().length], ['ok', 2]);
});

test('a pairing that gets no answer is tried again', async () => {
  const portal = await FakeTouchPortal.open(defer);
  portal.refusal = 'silence';
  const { status, reaches } = await startBot(portal);
  await reaches('down');
  assert.match(status().detail, 'does not accept');
  portal.import(await makePluginFile());
  await reaches('ok');
});

test('all is sent again after a restart, and after the plug-in was stopped', async () => {
  const { portal, live, reaches, warnings } = await paired();
  await portal.shows('lamp', is(RED));
  await portal.quit();
  await reaches('down');
  live.bot.icons.update('lamp', 'blue');
  await portal.start();
  await portal.shows('lamp', is(BLUE));
  assert.equal(portal.choices, { Button: ['Hörn 📯'], Icon: ['lamp'] });

  portal.stopPlugin();
  await until(() => portal.connections === 3);
  portal.states.clear();
  portal.isStopped = false;
  await portal.shows('lamp', is(BLUE));
  assert.equal(
    warnings().map((text) => text.split('.')[0]),
    Array(2).fill('The connection to Touch Portal is lost'),
  );
});

test('lists and states follow the scripts', async () => {
  const { portal, live, folder, errors } = await paired();
  await portal.shows('lamp');
  writeFiles(folder, { 'scripts/events/bell.tas': button('Bell'), 'scripts/canvas/Grüne Tür.tas': lamp() });
  rmSync(join(folder, 'scripts/canvas/lamp.tas'));
  await portal.shows('grüne tür');
  await until(() => portal.states.size === 1 && portal.choices.Button.length === 2);
  assert.equal(portal.choices, { Button: ['Bell', 'Hörn 📯'], Icon: ['grüne tür'] });
  assert.equal([...portal.states.keys()], ['tascript.icon.gr_fc_ne_20_t_fc_r']);

  live.bot.setEnabled('events/bell.tas', false);
  writeFiles(folder, { 'scripts/canvas/lamp.tas': lamp(32) });
  await portal.shows('lamp', ({ side }) => side === 32);
  assert.equal([portal.choices.Button, errors()], [['Hörn 📯'], []]);
});

test('an icon whose script is off is drawn only once it is on', async () => {
  const portal = await openPortal();
  portal.isStopped = true;
  const { live, errors } = await startBot(portal);
  live.bot.setEnabled('canvas/lamp.tas', false);
  portal.isStopped = false;
  await until(() => portal.stateOf('lamp'));
  await sleep(100);
  live.bot.setEnabled('canvas/lamp.tas', true);
  await portal.shows('lamp', is(RED));
  assert.equal(errors(), []);
});

test('a wide icon is shrunk into a square, and a huge one is refused once', async () => {
  const files = { 'scripts/canvas/wide.tas': lamp(1024, 256), 'scripts/canvas/huge.tas': lamp(4100) };
  const { portal, warnings } = await paired({ ...files, 'scripts/canvas/thin.tas': lamp(1, 2000) });
  const { side, at } = await portal.shows('wide');
  assert.equal([side, at(0, 95), at(0, 96), at(255, 159), at(255, 160)], [256, CLEAR, RED, RED, CLEAR]);
  assert.equal((await portal.shows('thin')).at(127, 0), RED);
  await until(() => warnings().length > 0);
  portal.send({ type: 'broadcast', event: 'pageChange', pageName: 'main' });
  await until(() => portal.stateOf('wide').pictures.length === 2);
  assert.equal(warnings(), [
    'The icon "huge" is not sent to Touch Portal. It is 4100x4100, and the most is 4096x4096.',
  ]);
});

test('the same picture is sent again only for a new page, or when Touch Portal asks', async () => {
  const { portal, live } = await paired();
  await portal.shows('lamp');
  const { pictures } = portal.stateOf('lamp');
  live.bot.icons.update('lamp', '#f00');
  await live.bot.icons.find('lamp').latest();
  await sleep(200);
  portal.redraw('LAMP', 'blue');
  await portal.shows('lamp', is(BLUE));
  assert.is(pictures.length, 2);
  portal.redraw('lamp');
  await until(() => pictures.length === 3);
  portal.send({ type: 'broadcast', event: 'pageChange', pageName: 'main' });
  await until(() => pictures.length === 4);
  assert.ok(pictures.slice(1).every(is(BLUE)));
});

test('split, odd and oversized lines hurt nothing', async () => {
  const { portal, said, warnings } = await paired();
  const press = portal.action('Press a button', { Button: 'hörn 📯' });
  for (const byte of Buffer.from(`${JSON.stringify(press)}\r\n`)) {
    portal.write(Buffer.of(byte));
    await sleep(1);
  }
  portal.write(Buffer.from('\nnull\n[]\n{"type":\n\xff\xfe\0\n', 'latin1'));
  portal.write(`${'['.repeat(200_000)}${']'.repeat(200_000)}\n`);
  portal.send({ ...press, padding: 'x'.repeat(3_000_000) });
  for (const type of ['up', 'down', 'listChange', 'settings', 'info', 7]) portal.send({ ...press, type });
  for (const data of [null, 'text', [null], [{ id: 1 }]]) portal.send({ ...press, data });
  portal.send({ ...press, actionId: 'constructor' });
  portal.press('');
  portal.press('Hörm 📯');
  portal.redraw('lump');
  portal.write(`${JSON.stringify(press)}\n`.repeat(2));
  await until(() => said().length >= 3);
  assert.equal([said(), portal.pairings], [Array(3).fill('Hörn 📯 api Button'), 1]);
  assert.equal(
    warnings().map((text) => text.replace('An action from Touch Portal did nothing. ', '')),
    [
      'A message from Touch Portal was too long, and is left out.',
      'Choose its button from the list in Touch Portal.',
      'No running script has a button `Hörm 📯`. Did you mean `Hörn 📯`?',
      'There is no icon "lump". Did you mean `lamp`?',
    ],
  );
});

test('practice stays away from Touch Portal', async () => {
  const { portal, studioUrl } = await paired();
  await portal.shows('lamp');
  const { ask, page } = await openPage(studioUrl);
  await ask('drawIcon', { mode: 'practice', drafts: [], name: 'lamp', args: 'blue' });
  const address = new URL('/icons/lamp.png', page.overview.practice.overlayUrl);
  const drawn = Buffer.from(await (await fetch(address)).arrayBuffer()).toString('base64');
  await sleep(200);
  assert.is.not(drawn, portal.stateOf('lamp').value);
  assert.equal([portal.connections, portal.stateOf('lamp').pictures.length], [1, 1]);
});

test('nothing is dialled until the file is downloaded, and settings take effect at once', async () => {
  const [portal, other] = [await FakeTouchPortal.open(defer), await openPortal()];
  const { live, folder, studioUrl, status } = await startBot(portal, FILES, settingsFor(portal, false));
  const { origin, headers, ask } = await openPage(studioUrl);
  assert.equal([status().state, portal.connections], ['off', 0]);
  const response = await fetch(`${origin}/studio/api/downloadTouchPortalPlugin`, {
    method: 'POST',
    headers,
    body: '{}',
  });
  portal.import(Buffer.from(await response.arrayBuffer()));
  await portal.shows('lamp', is(RED));
  assert.match(readFileSync(join(folder, 'tas.toml'), 'utf8'), settingsFor(portal, true));

  const { connections } = portal;
  await live.changeSettings([{ section: 'limits', name: 'seconds', value: 9 }]);
  assert.is(status().state, 'ok');
  await live.changeSettings([{ section: 'touch_portal', name: 'address', value: other.address }]);
  await other.shows('lamp', is(RED));
  await ask('switchTouchPortal', { isOn: false });
  await until(() => !portal.isPaired && !other.isPaired);
  await sleep(400);
  assert.equal([status().state, portal.connections, other.connections], ['off', connections, 1]);
});

test("a script's request cannot pose as the plug-in, even where its host is allowed", async () => {
  const portal = await openPortal();
  const hosts = [portal.address, `localhost:${portal.port}`];
  const script = `[Button("Ask")] void Ask(IHttp http, ICommunication chat) {
    foreach (string host in new[] { "${hosts.join('", "')}" })
      try { http.Post($"http://{host}/", "text"); }
      catch (UnauthorizedAccessException e) { chat.SendPublicChatMessage(e.Message); } }`;
  const settings = `${settingsFor(portal)}[allow]\nhosts = ${JSON.stringify(hosts)}\n`;
  const { said, reaches, errors } = await startBot(portal, { 'scripts/events/ask.tas': script }, settings);
  await reaches('ok');
  assert.equal(errors(), []);
  portal.press('Ask');
  await until(() => said().length === 2);
  assert.equal(
    said().map((text) => text.split(',')[0]),
    hosts.map((host) => `${host} is Touch Portal's port for plug-ins`),
  );
  assert.is(portal.connections, 1);
});

test.run();
