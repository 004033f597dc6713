import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { Readable } from 'node:stream';
import { decodeText } from '../../../../src/host/base/files/decode-text.js';
import { readLines } from '../../../../src/host/base/files/read-lines.js';

const TEXT = 'one “é” €\r\n\r\ntwo\rthree\n';
const ENCODINGS = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\uFEFF${TEXT}`),
  'UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le'),
  'UTF-16 without a mark': Buffer.from(TEXT, 'utf16le'),
  'big-endian UTF-16': Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(TEXT.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1'),
};

for (const [name, bytes] of Object.entries(ENCODINGS)) {
  test(`${name} reads the same whole and in pieces`, async () => {
    assert.is(decodeText(bytes), TEXT);
    for (let cut = 2; cut < bytes.length; cut++) {
      const pieces = [bytes.subarray(0, cut), bytes.subarray(cut, cut + 1), bytes.subarray(cut + 1)];
      const lines = [];
      for await (const batch of readLines(Readable.from(pieces))) lines.push(...batch);
      assert.equal(lines, ['one “é” €', '', 'two', 'three']);
    }
  });
}

test('a stray byte garbles nothing else, and Windows-1252 that looks like UTF-8 in one place stays itself', () => {
  assert.is(decodeText(Buffer.concat([Buffer.from('Änn 世 '), Buffer.of(0xe9)])), 'Änn 世 é');
  assert.is(decodeText(Buffer.from('\x93CAF\xC9\x94', 'latin1')), '“CAFÉ”');
});

test.run();
