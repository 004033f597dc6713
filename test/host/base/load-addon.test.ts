import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { adviceOnAddon } from '../../../src/host/base/load-addon.js';

const WINDOWS = { platform: 'win32', arch: 'x64' };
const failure = (code) => Object.assign(new Error('Das Modul wurde nicht gefunden.\r\nC:\\index.node'), { code });

test('an addon that Windows cannot load names the runtime and its DLLs', () => {
  const refusal = failure('ERR_DLOPEN_FAILED');
  assert.match(adviceOnAddon('libsql', refusal, WINDOWS), /Visual C\+\+ runtime \(vcruntime140\.dll\).*vc_redist\.x64/);
  assert.match(adviceOnAddon('skia-canvas', refusal, WINDOWS), '(vcruntime140.dll and msvcp140.dll)');
});

test('the runtime is not blamed for a missing package, or on another system', () => {
  const advice = 'Try `npm install`. (Das Modul wurde nicht gefunden.)';
  assert.is(adviceOnAddon('libsql', failure('MODULE_NOT_FOUND'), WINDOWS), advice);
  assert.is(adviceOnAddon('libsql', failure('ERR_DLOPEN_FAILED'), { platform: 'linux', arch: 'x64' }), advice);
});

test.run();
