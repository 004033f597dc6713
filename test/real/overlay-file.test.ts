// OBS serves a local file from http://absolute/, which Chromium takes for a page of the internet.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, startTas } from '../support/live-tas.js';
import { cheerProject, untilSeen } from './alert-project.js';
import { launchChromium, openOverlay, sayActive } from './browser.js';

const test = suite("the overlay's local file in Chromium");
const defer = cleanUpAfterEach(test);

const OLD_OBS = { flags: ['--disable-features=LocalNetworkAccessChecks'], reaches: { image: true, socket: true } };
const NEW_OBS = {
  flags: ['--disable-features=LocalNetworkAccessChecksWebSockets'],
  reaches: { image: false, socket: true },
};
const STRICTEST = { flags: [], reaches: { image: false, socket: false } };

/** Gives a function that opens the project's overlay.html. With `isAlone` it is as if copied to another folder. */
async function obsFor(folder, { flags }, { isAlone = false } = {}) {
  const files = createServer(async (request, response) => {
    const name = new URL(request.url, 'http://absolute').pathname.split('/').at(-1);
    if (name === 'other.html') return response.end('Another page');
    const isPage = name === 'overlay.html';
    const content = isPage || !isAlone ? await readFile(join(folder, 'data', name)).catch(() => null) : null;
    response.writeHead(content ? 200 : 404, { 'content-type': isPage ? 'text/html' : 'text/javascript' }).end(content);
  });
  await once(files.listen(0, '127.0.0.1'), 'listening');
  defer(() => files.close());
  const address = `127.0.0.1:${files.address().port}`;
  const browser = await launchChromium({
    flags: [...flags, `--ip-address-space-overrides=${address}=public`],
    hostRules: [`MAP absolute ${address}`],
  });
  defer(() => browser.close());
  return (name = 'overlay.html') => openOverlay(defer, browser, `http://absolute/C:/My%20bot/data/${name}`);
}

/** Runs in the page. */
async function probe(readyUrl) {
  const image = Object.assign(new Image(), { src: readyUrl });
  const socket = new WebSocket(readyUrl.replace('http', 'ws'));
  const opened = new Promise((resolve) => (socket.onopen = socket.onerror = resolve));
  const [loading] = await Promise.allSettled([image.decode()]);
  return { image: loading.status === 'fulfilled', socket: (await opened).type === 'open' };
}

const untilLookedTwice = async (page) => {
  for (let looks = 0; looks < 2; looks++) await page.waitForEvent('requestfailed');
};

const CASES = [
  ['that lets everything through', OLD_OBS, { isAlone: true }],
  ['that lets only a socket through', NEW_OBS, { isAlone: true }],
  ['that lets nothing through', STRICTEST, { isAlone: false }],
];

for (const [title, kind, options] of CASES) {
  test(`it finds the bot in either start order, in a browser ${title}`, async () => {
    const folder = cheerProject('');
    const first = await startTas(defer, folder);
    const open = await obsFor(folder, kind, options);
    const late = await open();
    await late.waitForURL(first.overlayUrl);
    await late.close();

    const foreign = await open('other.html');
    assert.equal(await foreign.evaluate(probe, `${first.overlayUrl}/ready`), kind.reaches);
    // What a killed bot leaves behind must not send the page to an address that does not answer.
    first.child.kill('SIGKILL');
    await once(first.child, 'close');

    const early = await open();
    await untilLookedTwice(early);
    assert.match(early.url(), 'http://absolute/');
    const second = await startTas(defer, folder, { port: new URL(first.overlayUrl).port });
    await early.waitForURL(second.overlayUrl);
    second.type(':cheer ann 1 found');
    await untilSeen(early, 'show found');
  });
}

test('a waiting file follows the bot to another port, and passes on what OBS has said', async () => {
  const folder = cheerProject('');
  await (await startTas(defer, folder)).stop();
  const page = await (await obsFor(folder, NEW_OBS))();
  await sayActive(page, false);
  await untilLookedTwice(page);
  const tas = await startTas(defer, folder);
  await tas.prints('not on air');
  await page.reload();
  await tas.prints('The overlay is connected');
});

test.run();
