// The built `tas start` against real OBS.
import { existsSync } from 'node:fs';
import { Canvas } from 'skia-canvas';
import * as assert from 'uvu/assert';
import { writeWav } from '../../src/host/features/speech/wav.js';
import { startTas, until } from '../support/live-tas.js';
import { OBS_PASSWORD, realObs, startObs, testsWithObs } from '../support/real-obs.js';
import { startRtmpSink } from '../support/rtmp-sink.js';
import { tempFolder, writeFiles } from '../support/temp-folder.js';

const item = (name, id) => ({ name, id, visible: true });
const scene = (name, items, id = 'scene') => ({ name, id, settings: { items, id_counter: 9 } });
const TEXT = 'text_ft2_source_v2';

/** obs-websocket cannot make a group. `Badge` has the same id in its group as `Title` has in the scene. */
const COLLECTION = {
  'basic/scenes/Untitled.json': JSON.stringify({
    name: 'Untitled',
    current_scene: 'Game',
    current_program_scene: 'Game',
    current_transition: 'Fade',
    transition_duration: 300,
    scene_order: [{ name: 'Game' }, { name: 'Break' }],
    groups: [scene('Corner', [item('Badge', 1)], 'group')],
    sources: [
      { name: 'Title', id: 'text_ft2_source', versioned_id: TEXT, settings: { text: 'old' } },
      { name: 'Badge', id: 'color_source', filters: [{ name: 'Tint', id: 'color_filter', enabled: true }] },
      { name: 'Music', id: 'ffmpeg_source' },
      { name: 'Pet', id: 'image_source' },
      // Debian's OBS has no browser, but keeps the settings of such a source.
      { name: 'Page', id: 'browser_source' },
      scene('Game', [item('Title', 1), item('Corner', 2), item('Music', 3), item('Pet', 6), item('Page', 7)]),
      scene('Break', [item('Title', 4), item('Title', 5)]),
    ],
  }),
};

const SCRIPT = `extern IObs obs; extern ILogger logger; extern IEventBus events; extern ICommunication communication;
  void Say(string text) => communication.SendPublicChatMessage(text);
  [Command("!scene")] void Scene(string name) => obs.SetScene(name);
  [Command("!show")] void Show(string source, bool visible) => obs.SetSourceVisible(source, visible);
  [Command("!break")] void Break() { obs.SetScene("Break"); obs.SetSourceVisible("Title", false); }
  [Command("!text")] void Write(string source, string text) => obs.SetText(source, text);
  [Command("!mute")] void Mute(string source) => obs.SetMuted(source, true);
  [Command("!filter")] void Plain(string name) => obs.SetFilterEnabled("Badge", name, false);
  [Command("!record")] void Record() => obs.StartRecording();
  [Command("!cut")] void Cut() => obs.StopRecording();
  [Command("!ask")] void Ask(string type) => obs.Request(type, r => Say($"{type}: {r.Error ?? r.Body}"));
  [Command("!fake")] void Fake() => events.Emit("obs.stream_started");
  [Command("!state")] void State(string tag) => Say($"{tag} [{obs.CurrentScene}] {obs.IsStreaming} {obs.IsRecording}");
  [OnEvent("obs.scene_changed")] void Changed(Event e) =>
    Say($"scene {e.Get<string>("previous_scene")} > {e.Get<string>("scene_name")}");
  [OnEvent("obs.source_visibility")] void Toggled(Event e) =>
    Say($"visible {e.Get<string>("source_name")} {e.Get<bool>("visible")}");
  [OnEvent("obs.recording_*")] void Recorded(Event e) => Say($"{e.Type} <{e.Get<string>("output_path")}>");
  [OnEvent("obs.stream_*")] void Streamed(Event e) =>
    Say($"{e.Type} {e.Get<bool>("output_active")} {e.Get<string>("output_state")}");`;

const WAITING_SCRIPT = `${SCRIPT}
  [Command("!seen")] async Task Seen(string tag, string source, string scene = "Game") =>
    Say($"{tag} {await obs.IsSourceVisibleAsync(source, scene)}");
  [Command("!flip")] void Flip(string source, int times) { while (times-- > 0) obs.ToggleSourceVisible(source); }
  [Command("!await")] async Task Await(string type) {
    try { Say($"{type} gave {(await obs.RequestAsync(type)).Body}"); }
    catch (InvalidOperationException e) { Say($"{type} threw {e.Message}"); } }
  [Command("!image")] void Picture(string source) => obs.SetImage(source, "red");
  [Command("!page")] void Page(string source) => obs.SetUrl(source, "/icons/goal");
  [Command("!load")] void Load(string source, string name) => obs.SetMedia(source, name);
  [Command("!play")] void Play() => obs.PlayMedia("Music");
  [Command("!stop")] void Stop() => obs.StopMedia("Music");
  [Command("!replay")] void Replay() => obs.SaveReplay();
  [OnEvent("obs.media_ended")] void Ended(Event e) => Say($"ended {e.Get<string>("source_name")}");
  [OnEvent("obs.replay_saved")] void Saved(Event e) => Say($"saved <{e.Get<string>("output_path")}>");
  [OnEvent("obs.*connected")] void Linked(Event e) => Say($"{e.Type} [{obs.CurrentScene}]");`;

function redPng() {
  const canvas = new Canvas(8, 8);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 8, 8);
  return canvas.toBuffer('png');
}

const CONNECTED = 'Connected to OBS';
const count = (tas, text) => tas.output.split(text).length - 1;

async function steeringBot(defer, { toml = `[obs]\npassword = '${OBS_PASSWORD}'`, script = SCRIPT } = {}) {
  const folder = tempFolder({ 'tas.toml': toml, 'scripts/events/steer.tas': script });
  const tas = await startTas(defer, folder);
  async function answers(line, text) {
    tas.type(line);
    await tas.prints(text);
  }
  return Object.assign(tas, { folder, answers });
}

testsWithObs(import.meta.filename, (test, defer) => {
  test('every action reaches OBS, its events reach scripts, and mistakes are explained', async () => {
    const { client } = await startObs(defer, COLLECTION);
    const tas = await steeringBot(defer);
    const isShown = async (sceneName, sceneItemId) =>
      (await client.call('GetSceneItemEnabled', { sceneName, sceneItemId })).sceneItemEnabled;
    await tas.prints(CONNECTED);
    tas.type('!fake');
    await tas.answers('!state first', 'first [Game] False False');

    await tas.answers('!show Badge false', 'visible Badge False');
    assert.equal([await isShown('Corner', 1), await isShown('Game', 1)], [false, true]);
    await tas.answers('!show Corner false', 'visible Corner False');
    for (const line of ['!text Title héllo <b>', '!mute Music', '!filter Tint']) tas.type(line);
    await tas.answers('!ask GetGroupList', 'GetGroupList: {"groups":["Corner"]}');
    assert.is((await client.call('GetInputSettings', { inputName: 'Title' })).inputSettings.text, 'héllo <b>');
    assert.is((await client.call('GetInputMute', { inputName: 'Music' })).inputMuted, true);
    assert.is((await client.call('GetSourceFilter', { sourceName: 'Badge', filterName: 'Tint' })).filterEnabled, false);

    await tas.answers('!scene break', 'events/steer.tas: OBS has no scene "break". Did you mean "Break"?');
    await tas.answers('!show Bagde true', 'The scene "Game" has no source "Bagde". Did you mean "Badge"?');
    await tas.answers('!mute Musik', 'OBS has no source "Musik". Did you mean "Music"?');
    await tas.answers('!filter Blur', 'The source "Badge" has no filter "Blur". It has "Tint".');
    await tas.answers('!text Badge hi', 'The source "Badge" is not a text source.');
    await tas.answers('!cut', "OBS's recording is not running.");
    await tas.answers('!ask GetInputSettings', '`obs_requests` under [allow]');

    await tas.answers('!break', 'scene Game > Break');
    await until(() => count(tas, 'visible Title False') === 2);
    assert.equal(
      [await isShown('Break', 4), await isShown('Break', 5), await isShown('Game', 1)],
      [false, false, true],
    );
    await client.call('SetSceneName', { sceneName: 'Break', newSceneName: 'Away' });
    await client.call('SetCurrentProgramScene', { sceneName: 'Game' });
    await tas.prints('scene Away > Game');

    await tas.answers('!record', 'obs.recording_started');
    await tas.answers('!record', "OBS's recording is running already.");
    await tas.answers('!state second', 'second [Game] False True');
    await tas.answers('!cut', 'obs.recording_stopped');
    await tas.answers('!state third', 'third [Game] False False');
    const paths = [...tas.output.matchAll(/obs\.recording_\w+ <(.*)>/g)].map(([, path]) => path);
    assert.equal(paths, [paths[0], paths[0]]);
    assert.ok(existsSync(paths[0]));
    assert.is(await tas.stop(), 0);
  });

  test('a script awaits answers, catches failures, and reads and toggles sources', async () => {
    const obs = await startObs(defer, COLLECTION);
    const tas = await steeringBot(defer, { script: WAITING_SCRIPT });
    await tas.prints('obs.connected [Game]');
    await tas.answers('!await GetGroupList', 'GetGroupList gave {"groups":["Corner"]}');
    await tas.answers('!await StopRecord', "StopRecord threw OBS's recording is not running.");
    assert.is(count(tas, 'is not running'), 1);

    await tas.answers('!seen first Badge', 'first True');
    tas.type('!flip Badge 3');
    await tas.answers('!seen second Badge', 'second False');
    await until(() => count(tas, 'visible Badge') === 3);
    await obs.client.call('SetSceneItemEnabled', { sceneName: 'Break', sceneItemId: 4, sceneItemEnabled: false });
    await tas.answers('!seen third Title Break', 'third True');
    await tas.answers('!seen fourth Bagde', 'InvalidOperationException: The scene "Game" has no source "Bagde".');

    await obs.stop('SIGKILL');
    await tas.prints('obs.disconnected []');
    await tas.answers('!await GetStats', 'GetStats threw OBS is not connected.');
    await obs.start();
    await until(() => count(tas, 'obs.connected [Game]') === 2);
    assert.is(await tas.stop(), 0);
    assert.is(count(tas, 'obs.disconnected'), 1);
  });

  test('sources get images, media and pages, media plays, and a replay is saved', async () => {
    const { client } = await startObs(defer, COLLECTION);
    const tas = await steeringBot(defer, { script: WAITING_SCRIPT });
    const silence = (seconds) => writeWav({ sampleRate: 8000, samples: Buffer.alloc(16_000 * seconds) });
    writeFiles(tas.folder, {
      'scripts/images/red.png': await redPng(),
      'scripts/sounds/short.wav': silence(1),
      'scripts/sounds/long.wav': silence(300),
    });
    await tas.prints(CONNECTED);

    tas.type('!image Pet');
    const shot = () => client.call('GetSourceScreenshot', { sourceName: 'Pet', imageFormat: 'ppm' });
    const lastPixel = ({ imageData }) => Buffer.from(imageData.split(',')[1], 'base64').subarray(-3).join();
    await until(async () => (await shot().then(lastPixel, String)) === '255,0,0');
    tas.type('!page Page');
    await tas.answers('!image Title', 'The source "Title" is no Image source.');
    await tas.answers('!page Music', 'The source "Music" is no Browser source.');
    await tas.answers('!load Pet short', 'The source "Pet" is no Media source.');
    const { inputSettings } = await client.call('GetInputSettings', { inputName: 'Page' });
    assert.match(inputSettings.url, /^http:\/\/127\.0\.0\.1:\d+\/icons\/goal$/);

    const mediaState = async () => (await client.call('GetMediaInputStatus', { inputName: 'Music' })).mediaState;
    await tas.answers('!load Music short', 'ended Music');
    tas.type('!play');
    await until(() => count(tas, 'ended Music') === 2);
    tas.type('!load Music long');
    await until(async () => (await mediaState()) === 'OBS_MEDIA_STATE_PLAYING');
    tas.type('!stop');
    await until(() => count(tas, 'ended Music') === 3);

    await tas.answers('!replay', "OBS's replay buffer is not running.");
    await client.call('StartReplayBuffer');
    await until(
      async () => (await client.call('GetOutputStatus', { outputName: 'Replay Buffer' })).outputTotalFrames > 5,
    );
    await tas.answers('!replay', 'saved <');
    assert.ok(existsSync(/saved <(.*)>/.exec(tas.output)[1]));
  });

  test('the bot may start first, and outlives a clean exit and a crash of OBS without replaying anything', async () => {
    const obs = realObs(defer, COLLECTION);
    const tas = await steeringBot(defer);
    await tas.prints('OBS does not answer at ws://127.0.0.1:4455.');
    await tas.answers('!scene Break', 'events/steer.tas: OBS is not connected. (SetCurrentProgramScene)');
    await obs.start();
    await tas.prints(CONNECTED);

    for (const [round, signal] of ['SIGINT', 'SIGKILL'].entries()) {
      await obs.stop(signal);
      await until(() => count(tas, 'The connection to OBS is lost.') === round + 1);
      await tas.answers(`!state down${round}`, `down${round} [] False False`);
      tas.type('!scene Break');
      await obs.start();
      await until(() => count(tas, CONNECTED) === round + 2);
      await tas.answers(`!state up${round}`, `up${round} [Game] False False`);
    }
    await tas.answers('!scene Break', 'scene Game > Break');
    assert.equal([count(tas, 'scene Game >'), count(tas, 'does not answer'), count(tas, 'is lost')], [1, 1, 2]);
  });

  test('a script may steer OBS as it loads, and a stream raises its events', async () => {
    const { client } = await startObs(defer, COLLECTION);
    await client.call('SetStreamServiceSettings', {
      streamServiceType: 'rtmp_custom',
      streamServiceSettings: { server: await startRtmpSink(defer), key: 'key' },
    });
    const toml = `[obs]\naddress = "127.0.0.1"\npassword = '${OBS_PASSWORD}'\n[allow]\nobs_requests = ["StartStream", "StopStream"]`;
    const script = `${SCRIPT} bool Prepare() { obs.SetScene("Break"); return true; } bool isPrepared = Prepare();`;
    const tas = await steeringBot(defer, { toml, script });
    await tas.prints('scene Game > Break');
    await tas.answers('!ask StartStream', 'obs.stream_started True OBS_WEBSOCKET_OUTPUT_STARTED');
    await tas.answers('!state live', 'live [Break] True False');
    await tas.answers('!ask StopStream', 'obs.stream_stopped False OBS_WEBSOCKET_OUTPUT_STOPPED');
    await tas.answers('!state over', 'over [Break] False False');
  });

  test('a wrong or missing password is named, and never shown', async () => {
    await startObs(defer);
    const wrong = await steeringBot(defer, { toml: "[obs]\npassword = 'not-the-password'" });
    await wrong.prints('OBS refused the password.');
    writeFiles(wrong.folder, { 'tas.toml': '[obs]\npassword = not-the-password-either' });
    await wrong.prints('not valid TOML');
    assert.not.match(wrong.output, 'not-the-password');
    const missing = await steeringBot(defer, { toml: '[obs]\naddress = "localhost:4455"' });
    await missing.prints('OBS wants a password.');
  });
});
