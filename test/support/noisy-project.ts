// A project whose buttons make the bot print, for tests of an output that nobody takes.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { until } from './live-tas.js';
import { tempFolder } from './temp-folder.js';

const SCRIPT = `extern ILogger logger; int presses;
  [Button("noise")] void Noise() { for (int i = 0; i < 100; i++) logger.Info($"{i} {new string('é', 400)}"); }
  [Button("count")] void Count() => logger.Info($"さくら {++presses}");`;

export function noisyProject() {
  const folder = tempFolder({ 'scripts/events/noise.tas': SCRIPT });
  const read = (...names) => readFileSync(join(folder, 'data', ...names), 'utf8');
  async function press(url, label, times = 1) {
    const headers = { authorization: `Bearer ${read('api-token.txt')}` };
    for (let count = 0; count < times; count++) {
      const options = { method: 'POST', headers, signal: AbortSignal.timeout(20_000) };
      const answer = await fetch(new URL(`/api/buttons/${label}`, url), options);
      if (!answer.ok) throw new Error(await answer.text());
    }
  }
  const logs = (text) =>
    until(() => existsSync(join(folder, 'data', 'logs', 'tas.log')) && read('logs', 'tas.log').includes(text));
  return { folder, read, press, logs };
}
