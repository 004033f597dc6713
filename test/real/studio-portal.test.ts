import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { FakeTouchPortal } from '../support/fake-touch-portal.js';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { launchChromium } from './browser.js';

const test = suite("Touch Portal's card in Chromium");
const defer = cleanUpAfterEach(test);

test('the downloaded file pairs, the switch ends that, and a failure is shown', async () => {
  const portal = await FakeTouchPortal.open(defer);
  const folder = starterProject({ 'tas.toml': `[touch_portal]\naddress = "${portal.address}"\n` });
  const tas = await startTas(defer, folder);
  const browser = await launchChromium();
  defer(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(/Studio +(\S+)/.exec(tas.output)[1]);
  await page.getByRole('navigation', { name: 'Pages' }).getByRole('button', { name: 'Connections' }).click();
  const card = page.getByRole('region', { name: 'Touch Portal' });
  const button = card.getByRole('button', { name: 'Download the plug-in' });
  await card.getByRole('switch', { checked: false }).waitFor();

  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  assert.is(download.suggestedFilename(), 'TAScript.tpp');
  await card.getByText('does not accept the TAScript plug-in').waitFor();
  portal.import(readFileSync(await download.path()));
  await card.getByText(`Paired with Touch Portal at ${portal.address}.`).waitFor();
  await portal.shows('goal');

  await card.getByRole('switch', { checked: true }).press('Space');
  await card.getByRole('switch', { checked: false }).waitFor();
  await until(() => !portal.isPaired);

  writeFileSync(join(folder, 'tas.toml'), `[touch_portal]\naddress = "${portal.address}"\n[oops`);
  await button.click();
  await page.getByRole('alert').getByText('not valid TOML').waitFor();
  await button.waitFor();
});

test.run();
