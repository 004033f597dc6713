import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { BLUE, CLEAR, GREEN, readPng, RED, SWATCH } from '../host/features/canvas/drawing.js';
import { cleanUpAfterEach, startTas, until } from '../support/live-tas.js';
import { tempFolder } from '../support/temp-folder.js';
import { launchChromium } from './browser.js';

const test = suite('icon page');
const defer = cleanUpAfterEach(test);

test('it follows its icon, keeps it while the bot is away, and finds the bot again', async () => {
  const folder = tempFolder({ 'scripts/canvas/my swatch.tas': SWATCH, 'scripts/canvas/other.tas': SWATCH });
  const first = await startTas(defer, folder);
  const browser = await launchChromium();
  defer(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 80, height: 80 } });
  await page.goto(new URL('/icons/Other', first.overlayUrl).href);
  const colorAt = async (x, y) => readPng(await page.screenshot({ omitBackground: true })).at(x, y);
  const shows = (color) => until(async () => (await colorAt(40, 40)) === color);

  await shows(BLUE);
  assert.is(await colorAt(40, 5), CLEAR);
  first.type(':icon other red');
  await shows(RED);
  await first.stop();
  assert.is(await colorAt(40, 40), RED);
  const second = await startTas(defer, folder, { port: Number(new URL(first.overlayUrl).port) });
  second.type(':icon other lime');
  await shows(GREEN);
  await page.goto(new URL('/icons/my swatch', first.overlayUrl).href);
  await shows(BLUE);
});

test.run();
