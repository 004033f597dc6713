import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { LogFile } from '../../../../src/host/base/files/log-file.js';
import { keepSecret } from '../../../../src/host/base/secrets.js';
import { tempFolder } from '../../../support/temp-folder.js';

test('the log has no colours, tokens or keys of addresses', () => {
  const log = new LogFile(tempFolder(), assert.unreachable);
  keepSecret('token-of-the-log-test');
  log.add('\x1B[1mé\x1B[0m token-of-the-log-test https://me:pw@example.com/a?key=1 why?');
  log.flush();
  const [, text] = readFileSync(log.path, 'utf8').split(/^\d{4}-\S+Z /);
  assert.is(text, 'é [hidden] https://[hidden]@example.com/a?[hidden] why?\n');
});

test('five files are kept, with the newest lines', () => {
  const folder = tempFolder();
  const log = new LogFile(folder, assert.unreachable);
  for (let number = 1; number <= 7; number++) log.add(String(number).repeat(2 ** 21));
  const endings = readdirSync(folder).map((name) => `${name} ${readFileSync(join(folder, name), 'utf8').at(-2)}`);
  assert.equal(endings.sort(), ['tas.1.log 6', 'tas.2.log 5', 'tas.3.log 4', 'tas.4.log 3', 'tas.log 7']);
});

test('a log that cannot be written says so once', () => {
  const complaints = [];
  const log = new LogFile(join(tempFolder({ logs: '' }), 'logs'), (text) => complaints.push(text));
  for (const text of ['a', 'b']) {
    log.add(text);
    log.flush();
  }
  assert.is(complaints.length, 1);
  assert.match(complaints[0], 'a file of that name is in the way');
});

test.run();
