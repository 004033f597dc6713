// What a user does with a packaged bot, on any system.
import * as assert from 'uvu/assert';
import { until } from '../../support/live-tas.js';
import { openPage } from '../../support/studio.js';

/** Wine on a busy machine is slow. */
const PATIENCE_MS = 5 * 60_000;

export const SETTINGS = '[server]\nport = 0\n[speech]\nenabled = false\n[limits]\nseconds = 60\n';

export const patiently = (ask, describe = undefined) => until(ask, describe, PATIENCE_MS);

export const studioUrlIn = async (output) =>
  (await patiently(() => /http:\S+\/studio\S*#[\w-]+(?=["\s])/.exec(output()), output))[0];

export async function assertDraws(studioUrl) {
  const response = await fetch(new URL('/icons/goal.png', studioUrl));
  const picture = Buffer.from(await response.arrayBuffer());
  assert.is(picture.toString('latin1', 1, 4), 'PNG', picture.toString());
  // An empty picture is far smaller.
  assert.ok(picture.length > 2000);
}

export const openStudio = (studioUrl) => openPage(studioUrl, PATIENCE_MS);

async function download({ origin, headers }, name, input = {}) {
  const response = await fetch(`${origin}/studio/api/${name}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(input),
  });
  return Buffer.from(await response.arrayBuffer()).toString('latin1');
}

/** Uses each part of the studio that starts a process, or reads a file of the program's. */
export async function assertStudioIsWhole(studioUrl) {
  assert.match(await (await fetch(studioUrl)).text(), '<script');
  const studio = await openStudio(studioUrl);
  assert.match(await studio.say('practice', ':chat ann !dice'), /ann rolled [1-6]/);
  assert.match(await download(studio, 'downloadTouchPortalPlugin'), /^PK[^]*entry\.tp/);
  assert.ok(Array.isArray(JSON.parse(await download(studio, 'exportData')).data));

  const manual = await studio.ask('readManual', {});
  assert.ok(manual['install.md'] && manual['reference/README.md']);
  const [picture] = /images\/[\w-]+\.png/.exec(Object.values(manual).join());
  assert.match(await download(studio, 'readManualImage', { path: picture }), /^.PNG/);

  const run = await studio.ask('runTests', { drafts: [] });
  const { results, failure } = await patiently(async () => {
    const progress = await studio.ask('testProgress', { run, known: 0 });
    return progress.state !== 'running' && progress;
  });
  assert.ok(results.length > 0, failure);
  assert.equal([failure, results.filter(({ problems }) => problems.length > 0)], [undefined, []]);
}
