// A stand-in for Touch Portal, written from its API pages. Whatever they do not allow is noted in `faults`.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { unzipSync } from 'fflate';
import { Canvas, Image } from 'skia-canvas';
import * as assert from 'uvu/assert';
import { objectionToImage } from '../../src/host/features/media/image-damage.js';
import { until } from './live-tas.js';

const PLUGIN_FOLDER = '%TP_PLUGIN_FOLDER%';

function requireTexts(object, ...keys) {
  for (const key of keys) assert.type(object[key], 'string', `\`${key}\` must be text in ${JSON.stringify(object)}`);
}

/** A whole, square PNG. `at` gives a pixel's red, green, blue and alpha. */
function decodePicture(bytes) {
  assert.is(bytes.toString('latin1', 1, 4), 'PNG', 'A picture must be a PNG.');
  assert.is(objectionToImage(bytes), undefined);
  const image = new Image(bytes);
  assert.is(image.width, image.height, 'A picture must be square.');
  const context = new Canvas(image.width, image.height, { gpu: false }).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  const at = (x, y) => [...data.subarray((y * image.width + x) * 4).subarray(0, 4)];
  return { side: image.width, at };
}

function checkAction(action) {
  requireTexts(action, 'id', 'name', 'prefix', 'format');
  assert.is(action.type, 'communicate');
  for (const field of action.data) {
    requireTexts(field, 'id', 'label', 'default');
    assert.ok(field.type === 'text' || (field.type === 'choice' && Array.isArray(field.valueChoices)));
  }
  const placed = [...action.format.matchAll(/\{\$(.+?)\$\}/g)].map(([, id]) => id);
  assert.equal(
    placed,
    action.data.map(({ id }) => id),
  );
}

function readPlugin(tpp) {
  const files = unzipSync(tpp);
  const folders = new Set(Object.keys(files).map((path) => path.split('/')[0]));
  assert.is(folders.size, 1, 'A .tpp holds one folder.');
  const entry = JSON.parse(Buffer.from(files[`${[...folders][0]}/entry.tp`]).toString());
  requireTexts(entry, 'id', 'name');
  assert.ok(Number.isInteger(entry.sdk) && Number.isInteger(entry.version));
  for (const category of entry.categories) requireTexts(category, 'id', 'name');
  const actions = entry.categories.flatMap((category) => category.actions);
  actions.forEach(checkAction);
  const fields = actions.flatMap(({ data }) => data);
  const ids = [...entry.categories, ...actions, ...fields].map(({ id }) => id);
  assert.is(new Set(ids).size, ids.length, 'Ids must be unique.');
  const logo = decodePicture(Buffer.from(files[entry.categories[0].imagepath.replace(PLUGIN_FOLDER, '')]));
  return { entry, actions, fields, logo };
}

export class FakeTouchPortal {
  plugin;
  faults = [];
  /** Every message that was accepted. */
  heard = [];
  connections = 0;
  pairings = 0;
  /** By the label of each list. */
  choices = {};
  /** By id. Each has its `desc`, its `value`, and the `pictures` that a button's event would have shown. */
  states = new Map();
  /** The pages do not say what meets an unknown plug-in: `close` or `silence`. */
  refusal = 'close';
  isStopped = false;
  port = 0;
  #server;
  #sockets = new Set();
  #paired;

  /** It has a port of its own from then on, also while it is closed. */
  static async open(defer) {
    const portal = new FakeTouchPortal();
    await portal.start();
    defer(async () => {
      await portal.quit();
      assert.equal(portal.faults, []);
    });
    return portal;
  }

  get address() {
    return `127.0.0.1:${this.port}`;
  }

  get isPaired() {
    return this.#paired !== undefined;
  }

  async start() {
    this.#server = createServer({ noDelay: true }, (socket) => this.#serve(socket)).listen(this.port, '127.0.0.1');
    await once(this.#server, 'listening');
    this.port = this.#server.address().port;
  }

  /** Forgets all but the imported plug-in. */
  async quit() {
    for (const socket of this.#sockets) socket.destroy();
    await new Promise((closed) => this.#server.close(closed));
    this.choices = {};
    this.states.clear();
  }

  import(tpp) {
    this.plugin = readPlugin(tpp);
  }

  /** Leaves it to the plug-in to hang up. */
  stopPlugin() {
    this.isStopped = true;
    this.send({ type: 'closePlugin', pluginId: this.plugin.entry.id });
  }

  /** The message for the action of this name, with values by the labels of its fields. */
  action(name, values = {}) {
    const { id: actionId, data } = this.plugin.actions.find((action) => action.name === name);
    const filled = data.map((field) => ({ id: field.id, value: values[field.label] ?? field.default }));
    return { type: 'action', pluginId: this.plugin.entry.id, actionId, data: filled };
  }

  press(label) {
    this.send(this.action('Press a button', { Button: label }));
  }

  redraw(icon, args = '') {
    this.send(this.action('Redraw an icon', { Icon: icon, Arguments: args }));
  }

  send(message) {
    this.write(`${JSON.stringify(message)}\n`);
  }

  write(bytes) {
    this.#paired.write(bytes);
  }

  stateOf(icon) {
    return [...this.states.values()].find(({ desc }) => desc === `TAScript icon: ${icon}`);
  }

  /** Waits until the icon's newest picture passes the check, and gives it. */
  shows(icon, check = (_picture) => true) {
    const newest = () => this.stateOf(icon)?.pictures.at(-1);
    return until(
      () => newest() && check(newest()) && newest(),
      () => `a picture of ${icon} with ${check}. Faults: ${this.faults}`,
    );
  }

  #serve(socket) {
    this.connections++;
    this.#sockets.add(socket);
    socket.on('close', () => {
      this.#sockets.delete(socket);
      if (this.#paired === socket) this.#paired = undefined;
    });
    const lines = createInterface({ input: socket }).on('error', () => {});
    lines.on('line', (line) => {
      // A plug-in that hangs up may leave half a line.
      if (socket.readableEnded) return;
      try {
        const message = JSON.parse(line);
        if (socket === this.#paired) this.#take(message);
        else this.#pair(socket, message);
        this.heard.push(message);
      } catch (thrown) {
        this.faults.push(`${thrown.message} In: ${line.slice(0, 200)}`);
      }
    });
  }

  #pair(socket, { type, id }) {
    assert.is(type, 'pair', 'Nothing may come before pairing.');
    if (id !== this.plugin?.entry.id || this.isStopped) return void (this.refusal === 'close' && socket.destroy());
    this.#paired = socket;
    this.pairings++;
    const versions = { sdkVersion: 6, tpVersionString: '3.1.0', tpVersionCode: 301000 };
    this.send({ type: 'info', ...versions, pluginVersion: this.plugin.entry.version, settings: [] });
  }

  #take(message) {
    const { type, id, value } = message;
    if (type === 'choiceUpdate') {
      const field = this.plugin.fields.find((one) => one.id === id && one.type === 'choice');
      assert.ok(field, 'entry.tp has no such list.');
      assert.ok(value.every((choice) => typeof choice === 'string'));
      this.choices[field.label] = value;
    } else if (type === 'createState') {
      requireTexts(message, 'id', 'desc', 'defaultValue');
      assert.match(id, new RegExp(`^${this.plugin.entry.id}\\.[\\w.-]+$`));
      this.states.set(id, { id, desc: message.desc, value: message.defaultValue, pictures: [] });
    } else if (type === 'removeState') {
      assert.ok(this.states.delete(id), 'There is no such state.');
    } else {
      assert.is(type, 'stateUpdate', 'There is no such message.');
      this.#update(this.states.get(id), value);
    }
  }

  #update(state, value) {
    assert.ok(state, 'There is no such state.');
    assert.ok(value !== state.value, 'The state has this value already.');
    const bytes = Buffer.from(value, 'base64');
    assert.ok(bytes.toString('base64') === value, 'A picture must be plain base64.');
    state.value = value;
    if (value !== '') state.pictures.push(decodePicture(bytes));
  }
}
