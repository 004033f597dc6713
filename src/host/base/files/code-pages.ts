// What Notepad calls "ANSI" is another code page in each country, and a file does not say which it is in.
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

export interface CodePage {
  readonly name: string;
  decode(bytes: Buffer): string;
  /** A character that it lacks comes out as another. */
  encode(text: string): Buffer;
}

interface Candidate extends CodePage {
  /** Matches the bytes of everyday text, read as Latin-1. */
  readonly everyday: RegExp;
  /** Its language's most frequent characters, which tell apart the code pages that use the same bytes. */
  readonly frequent: string;
}

const SAMPLE_BYTES = 8192;
const HIGH_BYTE = /[\x80-\xFF]/g;
const UTF8_SEQUENCE = /[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}/g;
const UTF8_SEQUENCE_OR_BYTE = new RegExp(`${UTF8_SEQUENCE.source}|${HIGH_BYTE.source}`, 'g');

/** Of a text's bytes beyond ASCII, the share that must be everyday ones for a code page to be taken. */
const ENOUGH_FOR_UTF8 = 0.9;
const ENOUGH_FOR_WESTERN = 0.75;
const ENOUGH_FOR_OTHERS = 0.5;

let library: typeof Iconv | undefined;
/** Its tables are large, and most people never need them. */
const iconv = (): typeof Iconv => (library ??= createRequire(import.meta.url)('iconv-lite') as typeof Iconv);

function codePage(name: string, label: string): CodePage {
  return { name, decode: (bytes) => iconv().decode(bytes, label), encode: (text) => iconv().encode(text, label) };
}

const WESTERN = codePage('Windows-1252 (Western)', 'cp1252');

/** The one that a label like `koi8-r` names. As on the web, Latin-1 means Windows-1252. */
export function codePageNamed(label: string): CodePage | undefined {
  if (/^(?:iso-?8859-1|latin-?1)$/i.test(label)) return WESTERN;
  return !/utf|ascii/i.test(label) && iconv().encodingExists(label) ? codePage(label, label) : undefined;
}

const LETTER = String.raw`[\x8A\x8C\x9A\x9C\xAA\xBA\xC0-\xFF]`;
const SIGNS = String.raw`[\x80\x84\x85\x91-\x97\x99\xA0-\xA3\xA5\xA7\xA9\xAB\xAE\xB0-\xB5\xB7\xBB-\xBF]{0,16}`;
/** Accented letters stand alone or, a few together, beside plain ones. Other alphabets make whole words of them. */
const ACCENTS = `(?:(?<=[A-Za-z])${LETTER}{2,3}|${LETTER}{2,3}(?=[A-Za-z])|${LETTER}${SIGNS})?`;
const EVERYDAY_WESTERN = new RegExp(String.raw`(?<![\x80-\xFF])${SIGNS}${ACCENTS}${SIGNS}(?![\x80-\xFF])`, 'g');

const CANDIDATES: readonly Candidate[] = [
  {
    ...codePage('Windows-1251 (Cyrillic)', 'cp1251'),
    // A word in capitals, or with one at most.
    everyday:
      /(?<![A-Za-z\xC0-\xFF])(?:[\xA8\xAA\xAF\xB2\xC0-\xDF]+|[\xA8\xAA\xAF\xB2\xC0-\xDF]?[\xB3\xB8\xBA\xBF\xE0-\xFF]+)(?![A-Za-z\xC0-\xFF])/g,
    frequent: 'оеаинтср',
  },
  {
    ...codePage('Shift-JIS (Japanese)', 'cp932'),
    everyday: /[\x81-\x83\x88-\x98][\x40-\xFC]/g,
    frequent: 'あいうかがこしすたてでとなにのはまりるをんー、。',
  },
  {
    ...codePage('GBK (Chinese)', 'cp936'),
    everyday: /[\xA1\xA3\xB0-\xD7][\xA1-\xFE]/g,
    frequent: '的一是不了在人有我你他这个们中来上大为和到说要就出会可也好家谢欢迎直播关注感天今吗，。',
  },
  {
    ...codePage('cp949 (Korean)', 'cp949'),
    everyday: /[\xA1\xA3\xB0-\xC8][\xA1-\xFE]/g,
    frequent: '이다는의에을를하가고지요니안녕세서한사합습감어은도로기님해나시오방송여러분환영',
  },
  {
    ...codePage('Big5 (Chinese)', 'cp950'),
    everyday: /[\xA1\xA4-\xC6][\x40-\x7E\xA1-\xFE]/g,
    frequent: '的一是不了在人有我你他這個們中來上大為和到說要就出會可也好家謝歡迎直播關注感天今嗎，。',
  },
];

/** A few stray bytes must not garble every other accent. */
const MOSTLY_UTF8: CodePage = {
  name: 'UTF-8 with some Windows-1252',
  decode(bytes) {
    const text = bytes.toString('latin1').replace(UTF8_SEQUENCE_OR_BYTE, (piece) => {
      const own = Buffer.from(piece, 'latin1');
      return own.length > 1 ? own.toString() : WESTERN.decode(own);
    });
    return text.replace(/^\uFEFF/, '');
  },
  encode: (text) => Buffer.from(text),
};

/** Whole runs are counted, since many a single Chinese character is valid UTF-8 by chance. */
function isMostlyUtf8(latin1: string): boolean {
  const runs = latin1.match(/[\x80-\xFF]+/g) ?? [];
  const validRuns = runs.filter((run) => isUtf8(Buffer.from(run, 'latin1')));
  if (latin1.startsWith('\xEF\xBB\xBF') || validRuns.length > runs.length / 2) return true;
  return shareMatching(latin1, UTF8_SEQUENCE) >= ENOUGH_FOR_UTF8;
}

function shareMatching(latin1: string, everyday: RegExp): number {
  const countIn = (text: string): number => text.match(HIGH_BYTE)?.length ?? 0;
  return 1 - countIn(latin1.replace(everyday, '')) / countIn(latin1);
}

function scoreOf({ decode, everyday, frequent }: Candidate, latin1: string): number {
  const characters = decode(Buffer.from(latin1, 'latin1')).match(/\P{ASCII}/gu) ?? [];
  const shareOf = (among: string): number => characters.filter((one) => among.includes(one)).length / characters.length;
  return shareMatching(latin1, everyday) + shareOf(frequent) / 2 - shareOf('\uFFFD');
}

/** For bytes that are not UTF-8. Detectors that count a language's letters fail on a few words amid code. */
export function guessCodePage(bytes: Buffer): CodePage {
  const firstHigh = bytes.findIndex((byte) => byte >= 0x80);
  const start = Math.max(0, firstHigh - 1);
  const sample = bytes.toString('latin1', start, start + SAMPLE_BYTES);
  if (isMostlyUtf8(sample)) return MOSTLY_UTF8;
  const western = shareMatching(sample, EVERYDAY_WESTERN);
  if (western >= ENOUGH_FOR_WESTERN) return WESTERN;
  const scores = CANDIDATES.map((candidate) => scoreOf(candidate, sample));
  const best = Math.max(...scores);
  return best >= ENOUGH_FOR_OTHERS && best > western ? CANDIDATES[scores.indexOf(best)] : WESTERN;
}
