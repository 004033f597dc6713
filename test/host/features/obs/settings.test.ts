import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadSettings } from '../../../../src/host/bot/load-settings.js';
import { serviceBot } from '../../../support/service-bot.js';
import { tempFolder } from '../../../support/temp-folder.js';

const settingsOf = (toml) => loadSettings(join(tempFolder({ 'tas.toml': `[obs]\n${toml}` }), 'scripts')).obs;

test('an address may leave out its scheme and its port', () => {
  const addresses = ['localhost', 'gaming-pc:4456', 'WS://10.0.0.2/', '[::1]'];
  assert.equal(
    addresses.map((address) => settingsOf(`address = "${address}"`).address),
    ['ws://localhost:4455', 'ws://gaming-pc:4456', 'ws://10.0.0.2:4455', 'ws://[::1]:4455'],
  );
  assert.throws(() => settingsOf('address = "4455"'), /must be an address/);
});

test('a wrong value is named without the password in it', () => {
  for (const toml of ['password = 987654', 'address = "obsws://pc:4455/987654"']) {
    assert.throws(
      () => settingsOf(toml),
      ({ message }) => message.includes('under [obs] must be') && !message.includes('987654'),
    );
  }
});

test('a request that reaches files, addresses or the stream needs a setting, and a token is out of reach', () => {
  const outcome = (request, toml) => serviceBot(`obs.Request("${request}");`, { toml }).send()[0];
  const risky = ['CreateInput', 'SetInputSettings', 'GetInputSettings', 'SaveSourceScreenshot', 'StopStream'];
  for (const request of [...risky, 'CallVendorRequest', 'TriggerHotkeyByName', 'SetProfileParameter']) {
    assert.match(
      outcome(request, '').message,
      'Settings > Further requests to OBS in the studio, or `obs_requests` under [allow]',
    );
  }
  const toml = '[allow]\nobs_requests = ["StopStream", "GetStreamServiceSettings", "GetProfileParameter"]';
  assert.is(outcome('StopStream', toml).request, 'StopStream');
  assert.match(outcome('GetStreamServiceSettings', toml).message, 'no setting allows it');
  assert.match(outcome('GetProfileParameter', toml).message, 'no setting allows it');
});

test.run();
