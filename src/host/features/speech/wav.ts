/** Mono, 16 bits a sample, as every engine is asked to give it. */
export interface Sound {
  readonly samples: Buffer;
  readonly sampleRate: number;
}

const SAMPLE_BYTES = 2;
const HEADER_BYTES = 44;
const FADE_SECONDS = 0.15;

export const secondsOf = ({ samples, sampleRate }: Sound): number => samples.length / SAMPLE_BYTES / sampleRate;

/** A program that writes to a pipe cannot know its length, so the data may be shorter than the header says. */
export function readWav(file: Buffer): Sound {
  let sampleRate = 0;
  for (let at = 12; at + 8 <= file.length && file.toString('latin1', 8, 12) === 'WAVE';) {
    const [name, size] = [file.toString('latin1', at, at + 4), file.readUInt32LE(at + 4)];
    const body = file.subarray(at + 8, at + 8 + size);
    const isMono16 = name === 'fmt ' && body.length >= 16 && body.readUInt16LE(2) === 1 && body.readUInt16LE(14) === 16;
    if (isMono16) sampleRate = body.readUInt32LE(4);
    if (name === 'data' && sampleRate > 0) return { samples: body, sampleRate };
    at += 8 + size + (size % 2);
  }
  throw new Error('it gave no audio');
}

export function writeWav({ samples, sampleRate }: Sound): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write('RIFF', 0);
  header.writeUInt32LE(HEADER_BYTES - 8 + samples.length, 4);
  header.write('WAVEfmt ', 8);
  header.writeUInt32LE(16, 16); // The length of the format.
  header.writeUInt16LE(1, 20); // Plain samples.
  header.writeUInt16LE(1, 22); // One channel.
  header.writeUInt32LE(sampleRate, 24);
  header.writeUInt32LE(sampleRate * SAMPLE_BYTES, 28);
  header.writeUInt16LE(SAMPLE_BYTES, 32);
  header.writeUInt16LE(8 * SAMPLE_BYTES, 34);
  header.write('data', 36);
  header.writeUInt32LE(samples.length, 40);
  return Buffer.concat([header, samples]);
}

/** What is too long fades out, since a hard cut clicks. */
export function cutTo(sound: Sound, seconds: number): Sound {
  if (secondsOf(sound) <= seconds) return sound;
  const count = Math.floor(seconds * sound.sampleRate);
  const samples = Buffer.from(sound.samples.subarray(0, count * SAMPLE_BYTES));
  const fading = Math.min(Math.floor(FADE_SECONDS * sound.sampleRate), count);
  for (let left = 0; left < fading; left++) {
    const at = (count - 1 - left) * SAMPLE_BYTES;
    samples.writeInt16LE(Math.round((samples.readInt16LE(at) * left) / fading), at);
  }
  return { ...sound, samples };
}

/** Like a tape: higher and shorter by the same factor. */
export function spedUp(sound: Sound, factor: number): Sound {
  return { ...sound, sampleRate: Math.round(sound.sampleRate * factor) };
}
