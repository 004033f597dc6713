// A bot that serves the studio, and a client that does what the page does.
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import * as assert from 'uvu/assert';
import { loadSettings } from '../../src/host/bot/load-settings.js';
import { BotRunner } from '../../src/host/tools/studio/bot-runner.js';
import { until } from './live-tas.js';
import { tempFolder } from './temp-folder.js';

/** A live bot without a channel. After a restart, the result's `bot` is the new one. */
export async function startStudioBot(defer, files, { data = 'data', settings = '' } = {}) {
  const folder = tempFolder({ 'tas.toml': '[speech]\nenabled = false\n' + settings, ...files });
  const scriptsFolder = join(folder, 'scripts');
  const shown = [];
  const started = { folder, shown, bot: undefined, studioUrl: '', control: undefined };
  const runner = new BotRunner({
    scriptsFolder,
    dataFolder: join(folder, data),
    prepare: () => ({ ...loadSettings(scriptsFolder), server: { port: 0 } }),
    howToStart: 'Start it again.',
    onFailed: (thrown, address) => Object.assign(started, { failure: thrown, studioUrl: address }),
    onMoved: (studioUrl) => Object.assign(started, { studioUrl }),
    show: (effect) => shown.push(effect),
    onStarted: ({ bot, studioUrl }) => Object.assign(started, { bot, studioUrl, control: runner }),
  });
  defer(() => {
    runner.stop();
    return runner.ended;
  });
  await runner.start();
  return started;
}

export async function openPage(studioUrl, patienceMs = undefined) {
  const waitFor = (ask) => until(ask, undefined, patienceMs);
  const { origin, hash } = new URL(studioUrl);
  const headers = { authorization: `Bearer ${hash.slice(1)}`, 'content-type': 'application/json' };

  const page = { overview: undefined, practice: [], live: [] };
  const { body } = await fetch(`${origin}/studio/api/updates`, { headers });
  const lines = createInterface({ input: Readable.fromWeb(body) }).on('error', () => {});
  lines.on('line', (line) => {
    const { type, overview, mode, entries, isWhole } = JSON.parse(line);
    if (type === 'overview') page.overview = overview;
    else if (type === 'feed') page[mode] = [...(isWhole ? [] : page[mode]), ...entries];
  });
  await waitFor(() => page.overview?.practice);

  async function ask(name, input) {
    const response = await fetch(`${origin}/studio/api/${name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(input),
    });
    const { answer, error } = await response.json();
    return error ? { error } : answer;
  }
  async function upload(name, input, content) {
    const response = await fetch(`${origin}/studio/api/${name}?input=${encodeURIComponent(JSON.stringify(input))}`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/octet-stream' },
      body: content,
    });
    const { answer, error } = await response.json();
    return error ? { error } : answer;
  }
  /** Gives what follows the test itself in the feed. */
  async function send(mode, line, drafts = []) {
    const last = page[mode].at(-1)?.id ?? 0;
    assert.is(await ask('testTyped', { mode, drafts, line }), undefined);
    const news = () => page[mode].filter(({ id, kind }) => id > last && kind !== 'test' && kind !== 'info');
    await waitFor(() => page[mode].some(({ id, kind }) => id > last && kind === 'test') && news().length > 0);
    return news();
  }
  const say = async (...test) => (await send(...test)).map(({ text }) => text).join('\n');
  return { origin, headers, page, ask, upload, send, say };
}
