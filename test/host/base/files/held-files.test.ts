import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { finishHeldChanges } from '../../../../src/host/base/files/held-files.js';
import { sendFileNoticesTo } from '../../../../src/host/base/files/notices.js';
import { readText } from '../../../../src/host/base/files/read-text.js';
import { replaceFile } from '../../../../src/host/base/files/replace-file.js';
import { writePng } from '../../../../src/host/features/canvas/drawing/write-png.js';
import { readLoginText, saveLogin } from '../../../../src/host/features/twitch/login/login-file.js';
import { whileHeld } from '../../../support/held-files.js';
import { cleanUpAfterEach, until } from '../../../support/live-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';

const defer = cleanUpAfterEach(test);

function heldFile() {
  const folder = tempFolder({ 'a.txt': 'old' });
  const told = [];
  defer(sendFileNoticesTo((_level, text) => told.push(text)));
  const contents = () =>
    Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  return { path: join(folder, 'a.txt'), told, contents };
}

for (const [kind, write] of Object.entries({
  text: replaceFile,
  picture: (path, text) => writePng(path, Buffer.from(text)),
  login: (path, text) => saveLogin(path, { login: text }),
})) {
  test(`a held ${kind} gets its newest content once it is free, and no draft stays`, async () => {
    const { path, told, contents } = heldFile();
    await whileHeld(['a.txt'], async () => {
      for (const text of ['first', 'second', 'third']) await write(path, text);
      await sleep(200);
      assert.equal([contents()['a.txt'], Object.keys(contents()).length], ['old', 2]);
      for (const read of [readText, readLoginText]) assert.match(read(path), 'third');
    });
    await until(() => readFileSync(path, 'utf8').includes('third'));
    assert.equal([Object.keys(contents()), told], [['a.txt'], []]);
    if (kind === 'login' && process.platform !== 'win32') assert.is(statSync(path).mode & 0o777, 0o600);
  });
}

for (const [isLocked, expected] of [
  [false, { 'a.txt': 'new' }],
  [true, { 'a.txt': 'old', 'a.txt.unsaved': 'new' }],
]) {
  test(`at the end, the text for a file that is ${isLocked ? 'locked is set aside' : 'being read is written into it'}`, async () => {
    const { path, told, contents } = heldFile();
    const writeAndEnd = () => {
      replaceFile(path, 'new');
      finishHeldChanges();
    };
    await whileHeld(['a.txt'], writeAndEnd, { isLocked });
    assert.equal([contents(), told.length], [expected, Number(isLocked)]);
  });
}

test('what the other program saves in the meantime is not written over', async () => {
  const { path, told, contents } = heldFile();
  await whileHeld(['a.txt'], () => replaceFile(path, 'ours'));
  writeFileSync(path, 'theirs');
  utimesSync(path, 1, 1);
  assert.is(readText(path), 'theirs');
  assert.match(await until(() => told[0]), /another program saved it.*a\.txt\.unsaved/);
  assert.equal(contents(), { 'a.txt': 'theirs', 'a.txt.unsaved': 'ours' });
});

test.run();
