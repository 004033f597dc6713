// How long a sound plays, from its headers. Only the overlay decodes it.
import { readFileSync } from 'node:fs';
import type { MediaFile } from '../../media/find-media.js';

const LARGEST_BYTES = 64 * 2 ** 20;
const MOST_REMEMBERED = 1_000;
const LONGEST_SECONDS = 3_600;

/** Of layer III, in kilobits a second, by the header's index. */
const BIT_RATES = {
  mpeg1: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
const SAMPLE_RATES = [44_100, 48_000, 32_000];
const OPUS_RATE = 48_000;

function secondsOfWav(bytes: Buffer): number | undefined {
  let bytesASecond = 0;
  for (let at = 12; at + 8 <= bytes.length;) {
    const [name, size] = [bytes.toString('latin1', at, at + 4), bytes.readUInt32LE(at + 4)];
    if (name === 'fmt ') bytesASecond = bytes.readUInt32LE(at + 16);
    if (name === 'data') return Math.min(size, bytes.length - at - 8) / bytesASecond;
    at += 8 + size + (size % 2);
  }
  return undefined;
}

/** The last page says how many samples there are, and the first at which rate. */
function secondsOfOgg(bytes: Buffer): number {
  const samples = Number(bytes.readBigInt64LE(bytes.lastIndexOf('OggS') + 6));
  const vorbis = bytes.subarray(0, 100).indexOf('\x01vorbis');
  return samples / (vorbis < 0 ? OPUS_RATE : bytes.readUInt32LE(vorbis + 12));
}

/** Frames can differ in their bit rate, so each is counted. */
function secondsOfMp3(bytes: Buffer): number {
  const hasTag = bytes.toString('latin1', 0, 3) === 'ID3';
  let at = hasTag ? 10 + bytes.subarray(6, 10).reduce((size, part) => size * 128 + part, 0) : 0;
  let seconds = 0;
  while (at >= 0 && at + 4 <= bytes.length) {
    const [version, third] = [(bytes[at + 1] >> 3) & 3, bytes[at + 2]];
    const isFrame = bytes[at] === 0xff && (bytes[at + 1] & 0xe6) === 0xe2 && version !== 1;
    const bitRate = 1000 * (version === 3 ? BIT_RATES.mpeg1 : BIT_RATES.later)[third >> 4];
    const sampleRate = SAMPLE_RATES[(third >> 2) & 3] / [4, 0, 2, 1][version];
    if (isFrame && bitRate > 0 && sampleRate > 0) {
      const samples = version === 3 ? 1_152 : 576;
      seconds += samples / sampleRate;
      at += Math.floor(((samples / 8) * bitRate) / sampleRate) + ((third >> 1) & 1);
    } else at = bytes.indexOf(0xff, at + 1);
  }
  return seconds;
}

function measure(path: string): number | undefined {
  try {
    const bytes = readFileSync(path);
    const mark = bytes.toString('latin1', 0, 4);
    if (mark === 'RIFF') return secondsOfWav(bytes);
    if (mark === 'OggS') return secondsOfOgg(bytes);
    return /\.mp3$/i.test(path) ? secondsOfMp3(bytes) : undefined;
  } catch {
    // A file that is cut short or cannot be read does not play either.
    return undefined;
  }
}

const remembered = new Map<string, number | undefined>();

/** Undefined for any format but WAV, MP3 and Ogg. */
export function secondsOfSound({ path, size, version }: MediaFile): number | undefined {
  const key = `${path} ${version}`;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(key)) remembered.set(key, size > LARGEST_BYTES ? undefined : measure(path));
  const seconds = remembered.get(key);
  return seconds !== undefined && seconds >= 0 && seconds <= LONGEST_SECONDS ? seconds : undefined;
}
