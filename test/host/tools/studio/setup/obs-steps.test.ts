import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { WebSocket } from 'ws';
import { isThisComputer, listsObs } from '../../../../../src/host/features/obs/this-computer.js';
import { FakeObs } from '../../../../support/fake-obs.js';
import { cleanUpAfterEach, until } from '../../../../support/live-tas.js';
import { openPage, startStudioBot } from '../../../../support/studio.js';

const test = suite('setting up OBS from the studio');
const defer = cleanUpAfterEach(test);

const NAME = 'TAScript overlay';

async function rig({ connects = true } = {}) {
  const obs = await FakeObs.start(defer);
  const { bot, folder, studioUrl } = await startStudioBot(defer, {
    'scripts/notes.txt': '',
    'mine/overlay.html': 'Hi',
  });
  const { page, ask, origin } = await openPage(studioUrl);
  const connect = async (password) => {
    assert.is(await ask('connectObs', { address: obs.address, password }), undefined);
    return bot.board.get('OBS').detail;
  };
  if (connects) assert.match(await connect(obs.password), 'Connected');
  const pathOf = (name) => join(folder, name).replaceAll('\\', '/');
  return { obs, bot, page, ask, origin, connect, pathOf, add: (scene = 'Game') => ask('addOverlay', { scene }) };
}

test('each try is answered at once, an empty password keeps the saved one, and a kick can be undone', async () => {
  const { obs, bot, page, ask, connect, pathOf } = await rig({ connects: false });
  assert.match((await ask('obsScenes', {})).error, 'not connected');
  assert.match(
    (await ask('connectObs', { address: 'obsws://pc:1/hunter2', password: '' })).error,
    /^That is no address/,
  );
  assert.is(await connect(''), 'OBS wants a password.');
  assert.is(await connect('guess'), 'OBS refused the password.');
  assert.is(await ask('explainObsSilence', {}), undefined);
  assert.match(await connect(obs.password), 'Connected');
  assert.match(readFileSync(pathOf('tas.toml'), 'utf8'), obs.password);

  obs.close(4011);
  await until(() => bot.board.get('OBS').detail.includes('kicked'));
  await connect('');
  assert.ok(await ask('explainObsSilence', {}));
  await obs.listen();
  assert.match(await connect(''), 'Connected');
  assert.not.match(JSON.stringify([page, await ask('setUpFacts', {})]), obs.password);
});

test("OBS is told from other programs in each system's list, and this computer from others", () => {
  const lists = ['"a.exe","1"\r\n"obs64.exe","2"\r\n', 'sh\nobs\nps\n', '/Applications/OBS.app/Contents/MacOS/OBS\n'];
  assert.equal(lists.map(listsObs), [true, true, true]);
  assert.equal(['"jobs.exe","1"\r\n"Obsidian.exe","2"', 'jobs\nobs-ffmpeg-mux\n'].map(listsObs), [false, false]);
  const addresses = ['ws://localhost:1', 'ws://127.0.0.1:1', 'ws://127.0.0.1.example:1', 'ws://stream-pc.invalid:1'];
  assert.equal(addresses.map(isThisComputer), [true, true, false, false]);
});

test('the source fills the canvas, and is made once however often and wherever it is added', async () => {
  const { obs, ask, add, pathOf } = await rig();
  assert.equal(await ask('obsScenes', {}), { names: ['Game', 'Break'], current: 'Game' });
  await Promise.all([add(), add()]);
  const { kind, settings } = obs.inputs.get(NAME);
  const content = { is_local_file: true, local_file: pathOf('data/overlay.html'), reroute_audio: true };
  const size = { width: 2560, height: 1440 };
  assert.equal(
    [kind, settings],
    ['browser_source', { ...content, ...size, shutdown: false, restart_when_active: false }],
  );

  const [item] = obs.scenes.get('Game');
  assert.is(item.transform.boundsWidth, 2560);
  Object.assign(item, { sceneItemEnabled: false, transform: 'moved by hand' });
  assert.equal([(await add()).wasInScene, (await add('Break')).wasInScene], [true, false]);
  assert.equal([item.sceneItemEnabled, item.transform], [true, 'moved by hand']);
  assert.equal([obs.inputs.size, obs.scenes.get('Game').length, obs.scenes.get('Break').length], [2, 1, 1]);
  assert.is(obs.inputs.get(NAME).pressed.at(-1), 'refreshnocache');
  assert.match((await add('Gone')).error, 'no scene "Gone"');
});

test("the streamer's sources of that name stay as they are", async () => {
  const { obs, add, pathOf } = await rig();
  obs.addInput(NAME, 'browser_source', { is_local_file: true, local_file: pathOf('mine/overlay.html') }, 'Game');
  obs.addInput(`${NAME} 2`, 'image_source', { file: 'a.png' });
  const before = structuredClone([...obs.inputs]);
  assert.equal([(await add()).name, (await add()).name], [`${NAME} 3`, `${NAME} 3`]);
  assert.equal([...obs.inputs].slice(0, -1), before);
});

test('a source that was made by hand, or for a folder that has moved, is mended', async () => {
  const { obs, add, origin, pathOf } = await rig();
  for (const [name, settings] of [
    ['Alerts', { url: `${origin}/overlay`, shutdown: true }],
    [NAME, { is_local_file: true, local_file: pathOf('gone/overlay.html') }],
  ]) {
    obs.addInput(name, 'browser_source', settings, 'Game');
    assert.is((await add()).name, name);
    const { local_file, width, shutdown } = obs.inputs.get(name).settings;
    assert.equal([local_file, width, shutdown], [pathOf('data/overlay.html'), 2560, false]);
    obs.inputs.delete(name);
  }
});

test('viewers hear it once: through Desktop Audio only if that captures the monitoring device', async () => {
  const { obs, add } = await rig();
  const soundWith = async (changes) => {
    obs.inputs.delete(NAME);
    Object.assign(obs, changes);
    const { sound } = await add();
    const { monitorType, settings } = obs.inputs.get(NAME);
    return [sound, monitorType.replace('OBS_MONITORING_TYPE_', ''), settings.reroute_audio];
  };
  assert.equal(await soundWith({}), ['monitor only', 'MONITOR_ONLY', true]);
  assert.equal(await soundWith({ monitoringDevice: 'headset' }), ['monitor and output', 'MONITOR_AND_OUTPUT', true]);
  obs.monitoringDevice = 'default';
  assert.is((await add()).sound, 'monitor and output');
  obs.inputs.get('Desktop Audio').isMuted = true;
  assert.is((await soundWith({}))[0], 'monitor and output');
  assert.equal(await soundWith({ canMonitor: false }), ['direct', 'NONE', false]);
});

test('a test alert counts as played only when the overlay says so, and never waits for a later overlay', async () => {
  const { bot, page, ask, origin } = await rig({ connects: false });
  const reaches = (phase) => until(() => page.overview.guide.testAlert?.phase === phase);
  assert.match((await ask('playTestAlert', {})).error, 'No overlay is open');
  const overlay = new WebSocket(`${origin.replace('http', 'ws')}/overlay/socket?place=on-air`);
  const tell = (message) => overlay.send(JSON.stringify(message));
  await until(() => page.overview.guide.overlays.includes('on-air'));
  const [[played]] = await Promise.all([once(overlay, 'message'), ask('playTestAlert', {})]);
  await reaches('playing');
  tell({ type: 'done', id: JSON.parse(played).id, broken: [] });
  await reaches('played');
  assert.is(page.overview.guide.testAlert.isInObs, true);

  await ask('playTestAlert', {});
  tell({ type: 'moved', place: 'off-air' });
  await reaches('unseen');
  assert.equal([bot.overlay.queue.state.playing, bot.overlay.queue.state.waiting], [undefined, []]);
  assert.match((await ask('playTestAlert', {})).error, 'not on air');
});

test.run();
