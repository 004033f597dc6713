// What real OBS cannot be made to do on demand. The rest is in test/real/obs.test.ts.
import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { WebSocketServer } from 'ws';
import { StatusBoard } from '../../../../src/host/base/status-board.js';
import { VirtualClock } from '../../../../src/host/base/virtual-clock.js';
import { ObsMirror } from '../../../../src/host/features/obs/mirror.js';
import { ObsConnection } from '../../../../src/host/features/obs/obs-connection.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';

const defer = cleanUpAfterEach(test);
const state = (name) => `OBS_WEBSOCKET_OUTPUT_${name}`;

/** A reply is data, a number for that error, or null for silence. */
async function rig(replies = {}) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  Object.assign(replies, {
    GetCurrentProgramScene: { currentProgramSceneName: 'Game' },
    GetStreamStatus: { outputActive: false },
    GetRecordStatus: { outputActive: false, outputPaused: false },
    ...replies,
  });
  const asked = [];
  const broadcast = (op, d) => server.clients.forEach((socket) => socket.send(JSON.stringify({ op, d })));
  server.on('connection', (socket) => {
    const send = (op, d) => socket.send(JSON.stringify({ op, d }));
    send(0, { obsWebSocketVersion: '5.1.0', rpcVersion: 1 });
    socket.on('message', (text) => {
      const { op, d } = JSON.parse(String(text));
      if (op === 1) return send(2, { negotiatedRpcVersion: 1 });
      asked.push(d.requestType);
      const reply = replies[d.requestType];
      const requestStatus = typeof reply === 'number' ? { result: false, code: reply } : { result: true, code: 100 };
      if (reply !== null) send(7, { ...d, requestStatus, responseData: reply });
    });
  });

  const [clock, mirror, board, events, logged] = [new VirtualClock(0), new ObsMirror(), new StatusBoard(), [], []];
  const obs = new ObsConnection({
    ...{ clock, mirror, board, settings: { address: `ws://127.0.0.1:${server.address().port}` } },
    log: (_level, text) => logged.push(text),
    raise: (event) => events.push(event.type),
  });
  defer(() => {
    obs.close();
    server.close();
  });
  obs.start();
  return {
    obs,
    address: `ws://127.0.0.1:${server.address().port}`,
    ...{ replies, asked, mirror, events, logged, clock },
    emit: (eventType, eventData = {}) => broadcast(5, { eventType, eventData }),
    send: (request, onAnswer = undefined) => obs.send({ effect: 'obs', request, data: {}, script: 'a.tas', onAnswer }),
    hangUp: (code) => server.clients.forEach((socket) => socket.close(code)),
    status: () => board.get('OBS').detail,
    reaches: (wanted) => until(() => board.get('OBS').state === wanted),
    pass: (seconds) => clock.advanceTo(clock.elapsed + seconds * 1000),
  };
}

test('a stream that reconnects, a pause and a start that fails raise nothing, and events keep their order', async () => {
  const obs = await rig({ GetSceneItemList: { sceneItems: [{ sceneItemId: 1, sourceName: 'Cam' }] } });
  await obs.reaches('ok');
  obs.emit('SceneItemEnableStateChanged', { sceneName: 'Game', sceneItemId: 1, sceneItemEnabled: true });
  obs.emit('SceneItemEnableStateChanged', { sceneName: 'Game', sceneItemId: 2, sceneItemEnabled: true });
  for (const name of ['STARTING', 'STOPPED', 'STARTING', 'STARTED', 'RECONNECTING', 'RECONNECTED']) {
    obs.emit('StreamStateChanged', { outputActive: name === 'STARTED', outputState: state(name) });
  }
  for (const name of ['STARTED', 'PAUSED']) obs.emit('RecordStateChanged', { outputState: state(name) });
  obs.emit('CurrentProgramSceneChanged', { sceneName: 'End' });
  await until(() => obs.events.includes('obs.scene_changed'));
  assert.equal(obs.events, [
    'obs.connected',
    'obs.source_visibility',
    'obs.stream_started',
    'obs.recording_started',
    'obs.scene_changed',
  ]);
  assert.equal([obs.mirror.isStreaming, obs.mirror.isRecording], [true, true]);
});

test('it starts from the state that OBS is in, which no other event changes', async () => {
  const { mirror, reaches } = await rig({ GetStreamStatus: { outputActive: true } });
  await reaches('ok');
  mirror.hear({ type: 'obs.stream_stopped', data: {} });
  assert.equal([mirror.scene, mirror.isStreaming], ['Game', true]);
});

test('an OBS that is still starting is tried again', async () => {
  const obs = await rig({ GetStreamStatus: 207 });
  await obs.reaches('down');
  obs.replies.GetStreamStatus = { outputActive: false };
  obs.pass(1);
  await obs.reaches('ok');
  assert.is(obs.mirror.scene, 'Game');
});

test('when OBS freezes, what waits is reported and never sent', async () => {
  const obs = await rig({ GetStats: null });
  obs.send('GetStats');
  obs.send('StartRecord');
  await until(() => obs.asked.includes('GetStats'));
  obs.pass(10);
  await obs.reaches('down');
  obs.pass(1);
  await obs.reaches('ok');
  assert.equal(obs.logged, [
    'a.tas: OBS did not answer within 10 s. (GetStats)',
    'a.tas: OBS is not connected. (StartRecord)',
  ]);
  assert.not.ok(obs.asked.includes('StartRecord'));
});

test('a link that dies in silence is noticed', async () => {
  const obs = await rig({ GetVersion: null });
  await obs.reaches('ok');
  obs.pass(25);
  await obs.reaches('down');
  assert.is(obs.mirror.scene, '');
});

test('nothing is sent while OBS loads other scenes', async () => {
  const obs = await rig();
  await obs.reaches('ok');
  obs.emit('CurrentSceneCollectionChanging');
  obs.emit('CurrentProgramSceneChanged', { sceneName: 'Other' });
  await until(() => obs.events.includes('obs.scene_changed'));
  obs.send('StartRecord');
  await until(() => obs.logged.length > 0);
  assert.match(obs.logged[0], 'loading another collection');
  obs.emit('CurrentSceneCollectionChanged');
  await until(() => obs.mirror.scene === 'Game');
});

test('an answer comes once, on a later turn, and stays part of the test that asked', async () => {
  const obs = await rig({ GetStats: { fps: 60 } });
  const isTest = new AsyncLocalStorage();
  const answers = [];
  isTest.run(true, () => obs.send('GetStats', (answer) => answers.push([answer, isTest.getStore()])));
  await until(() => obs.pass(0) ?? answers.length > 0);
  assert.equal(answers, [[{ data: { fps: 60 } }, true]]);
});

test('the bot comes back after any closing but a kick, whether ready or still starting', async () => {
  const [ready, starting] = [await rig(), await rig({ GetStreamStatus: null })];
  await ready.reaches('ok');
  ready.hangUp(1001);
  await ready.reaches('down');
  ready.pass(4);
  await ready.reaches('ok');
  await until(() => starting.asked.includes('GetStreamStatus'));
  for (const obs of [ready, starting]) {
    const waits = [];
    const after = obs.clock.after.bind(obs.clock);
    obs.clock.after = (milliseconds, action) => (waits.push(milliseconds), after(milliseconds, action));
    obs.hangUp(4011);
    await obs.reaches('down');
    assert.match(obs.status(), 'was kicked');
    assert.equal(waits, [], 'another attempt is planned');
  }
});

test.run();
