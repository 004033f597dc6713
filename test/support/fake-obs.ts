// A stand-in for OBS on loopback, with the Browser source that Debian's build lacks.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { WebSocketServer } from 'ws';

const hashOf = (text) => createHash('sha256').update(text).digest('base64');
const refusal = (code) => Object.assign(new Error('Refused.'), { code });

export class FakeObs {
  password = 'open sesame';
  canvas = { baseWidth: 2560, baseHeight: 1440 };
  current = 'Game';
  /** Their items, by name. */
  scenes = new Map([
    ['Break', []],
    ['Game', []],
  ]);
  /** By name: `kind`, `settings`, `isMuted`, `monitorType` and the buttons that were `pressed`. */
  inputs = new Map();
  monitoringDevice = 'default';
  canMonitor = true;
  port;
  #server;
  #lastId = 0;

  static async start(defer) {
    const fake = new FakeObs();
    fake.addInput('Desktop Audio', 'wasapi_output_capture', {});
    await fake.listen();
    defer(() => fake.close());
    return fake;
  }

  get address() {
    return `127.0.0.1:${this.port}`;
  }

  /** After `close`, it takes the same port again. */
  async listen() {
    this.#server = new WebSocketServer({ host: '127.0.0.1', port: this.port ?? 0 });
    this.#server.on('connection', (socket) => this.#serve(socket));
    await once(this.#server, 'listening');
    this.port = this.#server.address().port;
  }

  close(code = undefined) {
    for (const socket of this.#server.clients) socket.close(code);
    this.#server.close();
  }

  addInput(name, kind, settings, scene = undefined) {
    if (this.inputs.has(name) || this.scenes.has(name)) throw refusal(601);
    this.inputs.set(name, { kind, settings, isMuted: false, monitorType: 'OBS_MONITORING_TYPE_NONE', pressed: [] });
    return scene && this.#addItem(scene, name);
  }

  #addItem(scene, sourceName) {
    this.scenes.get(scene).push({ sceneItemId: ++this.#lastId, sourceName, sceneItemEnabled: true });
    return { sceneItemId: this.#lastId };
  }

  #serve(socket) {
    const send = (op, d) => socket.send(JSON.stringify({ op, d }));
    const authentication = { salt: 'salt', challenge: 'challenge' };
    send(0, { obsWebSocketVersion: '5.1.0', rpcVersion: 1, authentication });
    socket.on('message', (text) => {
      const { op, d } = JSON.parse(String(text));
      if (op === 1) {
        const isRight = d.authentication === hashOf(`${hashOf(`${this.password}salt`)}challenge`);
        return isRight ? send(2, { negotiatedRpcVersion: 1 }) : socket.close(4009);
      }
      try {
        const responseData = this.#answer(d.requestType, d.requestData ?? {});
        send(7, { ...d, requestStatus: { result: true, code: 100 }, responseData });
      } catch ({ code = 600 }) {
        send(7, { ...d, requestStatus: { result: false, code } });
      }
    });
  }

  #answer(type, data) {
    const input = this.inputs.get(data.inputName);
    const items = this.scenes.get(data.sceneName);
    const item = items?.find(({ sceneItemId }) => sceneItemId === data.sceneItemId);
    const change = (target, changes) => void Object.assign(target, changes);
    const answers = {
      GetVersion: () => ({}),
      GetCurrentProgramScene: () => ({ currentProgramSceneName: this.current }),
      GetStreamStatus: () => ({ outputActive: false }),
      GetRecordStatus: () => ({ outputActive: false }),
      GetVideoSettings: () => this.canvas,
      GetProfileParameter: () => ({ parameterValue: this.monitoringDevice }),
      GetSpecialInputs: () => ({ desktop1: 'Desktop Audio', desktop2: null }),
      GetSceneList: () => ({
        currentProgramSceneName: this.current,
        scenes: [...this.scenes.keys()].map((sceneName) => ({ sceneName })),
      }),
      GetInputKindList: () => ({ inputKinds: ['image_source', 'browser_source'] }),
      GetInputList: () => ({
        inputs: [...this.inputs].flatMap(([inputName, { kind }]) => (kind === data.inputKind ? { inputName } : [])),
      }),
      CreateInput: () => this.addInput(data.inputName, data.inputKind, data.inputSettings, data.sceneName),
      GetInputSettings: () => ({ inputSettings: input.settings }),
      SetInputSettings: () => change(input.settings, data.inputSettings),
      GetInputMute: () => ({ inputMuted: input.isMuted }),
      SetInputMute: () => change(input, { isMuted: data.inputMuted }),
      GetInputAudioMonitorType: () => ({ monitorType: input.monitorType }),
      SetInputAudioMonitorType: () => {
        if (!this.canMonitor) throw refusal(604);
        input.monitorType = data.monitorType;
      },
      PressInputPropertiesButton: () => void input.pressed.push(data.propertyName),
      GetSceneItemList: () => ({ sceneItems: [...items] }),
      CreateSceneItem: () => this.#addItem(data.sceneName, data.sourceName),
      SetSceneItemEnabled: () => change(item, { sceneItemEnabled: data.sceneItemEnabled }),
      SetSceneItemTransform: () => change(item, { transform: data.sceneItemTransform }),
    };
    if (!(type in answers)) throw refusal(204);
    return answers[type]();
  }
}
