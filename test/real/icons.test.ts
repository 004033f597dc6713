import { join } from 'node:path';
import * as assert from 'uvu/assert';
import { BLUE, readPng, RED, SWATCH } from '../host/features/canvas/drawing.js';
import { startTas, until } from '../support/live-tas.js';
import { startObs, testsWithObs } from '../support/real-obs.js';
import { tempFolder } from '../support/temp-folder.js';

testsWithObs(import.meta.filename, (test, defer) => {
  test("an Image source in OBS shows an icon's update", async () => {
    const folder = tempFolder({
      'tas.toml': "[icons.swatch]\nfile = 'swatch.png'",
      'scripts/canvas/swatch.tas': SWATCH,
    });
    const tas = await startTas(defer, folder);
    const { client } = await startObs(defer);
    const inputSettings = { file: join(folder, 'swatch.png') };
    await client.call('CreateInput', {
      sceneName: 'Scene',
      inputName: 'Icon',
      inputKind: 'image_source',
      inputSettings,
    });
    let shown;
    const shows = (color) =>
      until(
        async () => {
          const { imageData } = await client.call('GetSourceScreenshot', { sourceName: 'Scene', imageFormat: 'png' });
          shown = readPng(Buffer.from(imageData.split(',')[1], 'base64')).at(4, 2);
          return shown === color;
        },
        () => `${color} in OBS, which shows ${shown}`,
      );

    await shows(BLUE);
    tas.type(':icon swatch red');
    await shows(RED);
    assert.not.match(tas.output, 'error');
  });
});
