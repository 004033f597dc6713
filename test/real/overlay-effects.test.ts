import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanUpAfterEach, starterProject, startTas, until } from '../support/live-tas.js';
import { command } from '../support/test-bot.js';
import { launchChromium, openOverlay, seenOn } from './browser.js';

const test = suite('effects in Chromium');
const defer = cleanUpAfterEach(test);

test('a sound, an image and text play beside an alert, and then leave', async () => {
  const body = `var alert = new StandardAlert { Duration = 60 };
    alert.ImageText.Add(new Text("A long alert", "#FFFFFF"));
    alerts.Show(alert);
    effects.PlaySound("chime", 0.5);
    effects.ShowImage("gem", 2);
    effects.ShowText("<b>Round two</b>", 2, "#FFC94D");`;
  const script = command(body, 'extern IEffects effects; extern IAlerts alerts;');
  const browser = await launchChromium();
  defer(() => browser.close());
  const tas = await startTas(defer, starterProject({ 'scripts/commands/go.tas': script }));
  const page = await openOverlay(defer, browser, tas.overlayUrl);
  await tas.prints('The overlay is connected');
  tas.type('!go');

  assert.is(await page.textContent('#texts .words'), '<b>Round two</b>');
  assert.ok(await page.locator('#images img').evaluate(({ naturalWidth }) => naturalWidth > 0));
  await until(async () => (await seenOn(page)).some(({ what }) => what === 'ended chime'));
  await until(async () => (await page.locator('.extra').count()) === 0);
  assert.is(await page.textContent('.alert'), 'A long alert');
});

test.run();
