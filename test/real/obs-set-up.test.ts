// Debian's OBS has no Browser source. A media source, which also has sound and keeps any setting, takes its place.
import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { addOverlaySource } from '../../src/host/features/obs/overlay-source.js';
import { OBS_PASSWORD, startObs, testsWithObs } from '../support/real-obs.js';
import { openPage, startStudioBot } from '../support/studio.js';

const NAME = 'TAScript overlay';
const STAND_IN = 'ffmpeg_source';

function withStandIn(client) {
  async function ask(type, data) {
    if (type === 'GetInputKindList') return { inputKinds: ['browser_source'] };
    return client.call(type, data?.inputKind === 'browser_source' ? { ...data, inputKind: STAND_IN } : data);
  }
  return { ask };
}

testsWithObs(import.meta.filename, (test, defer) => {
  test('the studio tells a wrong password from a server that is not there, and says what this OBS lacks', async () => {
    const obs = await startObs(defer);
    const { bot, studioUrl } = await startStudioBot(defer, { 'scripts/notes.txt': '' });
    const { ask } = await openPage(studioUrl);
    await ask('connectObs', { address: '127.0.0.1:4456', password: 'guess' });
    assert.is(await ask('explainObsSilence', {}), 'server off');
    await ask('connectObs', { address: '', password: '' });
    assert.is(bot.board.get('OBS').detail, 'OBS refused the password.');
    await ask('connectObs', { address: '', password: OBS_PASSWORD });

    await obs.client.call('CreateScene', { sceneName: 'Later' });
    assert.equal(await ask('obsScenes', {}), { names: ['Scene', 'Later'], current: 'Scene' });
    assert.match((await ask('addOverlay', { scene: 'Scene' })).error, 'This OBS has no Browser source');
    assert.equal((await obs.client.call('GetSceneItemList', { sceneName: 'Scene' })).sceneItems, []);
  });

  test('OBS takes the requests for the scene, the size and the sound, and a second time adds nothing', async () => {
    const { client, home } = await startObs(defer);
    const page = { path: join(home, 'overlay.html'), url: '', isOtherCopy: () => false };
    const add = (scene) => addOverlaySource(withStandIn(client), scene, page, false);
    const itemsOf = async (sceneName) => (await client.call('GetSceneItemList', { sceneName })).sceneItems;
    for (const sceneName of [NAME, 'Outer', 'Other']) await client.call('CreateScene', { sceneName });

    const added = await add('Scene');
    const inputName = `${NAME} 2`;
    assert.equal([added.name, added.width, added.height, added.sound], [inputName, 640, 360, 'monitor and output']);
    const [{ sceneItemId, sceneItemTransform: box }] = await itemsOf('Scene');
    assert.equal([box.boundsType, box.boundsWidth, box.boundsHeight], ['OBS_BOUNDS_SCALE_INNER', 640, 360]);
    const { monitorType } = await client.call('GetInputAudioMonitorType', { inputName });
    assert.is(monitorType, 'OBS_MONITORING_TYPE_MONITOR_AND_OUTPUT');

    await client.call('SetSceneItemEnabled', { sceneName: 'Scene', sceneItemId, sceneItemEnabled: false });
    await client.call('SetInputMute', { inputName, inputMuted: true });
    await client.call('CreateSceneItem', { sceneName: 'Outer', sourceName: 'Scene' });
    assert.equal([(await add('Outer')).wasInScene, (await add('Other')).wasInScene], [true, false]);
    const lists = await Promise.all(['Scene', 'Outer', 'Other'].map(itemsOf));
    const shown = lists.map((items) => items.map(({ sourceName, sceneItemEnabled }) => [sourceName, sceneItemEnabled]));
    assert.equal(shown, [[[inputName, true]], [['Scene', true]], [[inputName, true]]]);
    assert.is((await client.call('GetInputMute', { inputName })).inputMuted, false);
  });
});
