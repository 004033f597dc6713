import { test } from 'uvu';
import * as assert from 'uvu/assert';
import iconv from 'iconv-lite';
import { Readable } from 'node:stream';
import { decodeText } from '../../../../src/host/base/files/decode-text.js';
import { sendFileNoticesTo } from '../../../../src/host/base/files/notices.js';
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

for (const [codePage, samples] of Object.entries({
  cp1251: ['Привет всем зрителям', 'Да', 'Спасибо за подписку, друг!', 'Привіт усім глядачам', 'ВНИМАНИЕ'],
  cp936: ['大家好，欢迎来到直播间', '你好', '谢谢关注', '抽奖开始了'],
  cp932: ['みなさん、こんにちは', 'ありがとう', '配信開始', 'フォロー'],
  cp949: ['안녕하세요 여러분', '감사합니다', '똠방각하 만세', '구독 고마워'],
  cp950: ['大家好，歡迎來到直播間'],
  cp1252: [
    'café',
    'Grüße aus Köln',
    '¡Hola! ¿Qué tal?',
    'ação não é',
    'Þú ert ágætur',
    'päivää',
    'it’s « l’été » à 5 €',
  ],
})) {
  test(`${codePage} is told from the others, alone and amid code`, () => {
    for (const text of samples.flatMap((sample) => [sample, `void Main() => Console.WriteLine("${sample}");\r\n`])) {
      assert.is(decodeText(iconv.encode(text, codePage)), text);
    }
  });
}

test('a guess is told once for each file, and UTF-8 never', () => {
  const told = [];
  const undo = sendFileNoticesTo((_level, text) => told.push(text));
  for (const name of ['a.txt', 'a.txt', 'b.txt']) decodeText(Buffer.from('café', 'latin1'), name);
  decodeText(Buffer.from('café'), 'c.txt');
  undo();
  assert.equal(
    told.map((text) => /^(\S+) is not UTF-8.*Windows-1252/.exec(text)?.[1]),
    ['a.txt', 'b.txt'],
  );
});

test.run();
