import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type SpeechEngine, type Voice, WORDS_A_MINUTE } from './engine.js';
import type { RunEngine } from './run-engine.js';
import { readWav, spedUp } from './wav.js';

const PROGRAM = '/usr/bin/say';
/** A name, a locale and a sample: `Bad News    en_US    # Hello`. */
const VOICE_ROW = /^(\S.*?) +[a-z]{2,3}[_-]\w+ +#/gm;

export function macSay(run: RunEngine): SpeechEngine {
  return {
    name: 'macOS speech',
    remedy: 'Check that `say hello` works in Terminal.',

    async listVoices(signal): Promise<Voice[]> {
      const table = String(await run(PROGRAM, ['-v', '?'], '', signal));
      return [...table.matchAll(VOICE_ROW)].map(([, name]) => ({ name, id: name }));
    },

    /** It takes a pitch only as markup, so it speaks slower or faster, and the sound is then sped to match. */
    async render({ text, voice, pitch, speed }, signal) {
      const folder = await mkdtemp(join(tmpdir(), 'tas-speech-'));
      try {
        const path = join(folder, 'speech.wav');
        const args = [
          ...['-f', '-', '-o', path, '--file-format=WAVE', '--data-format=LEI16@22050'],
          ...['-r', String(Math.round((WORDS_A_MINUTE * speed) / pitch))],
          ...(voice ? ['-v', voice.id] : []),
        ];
        await run(PROGRAM, args, text, signal);
        return spedUp(readWav(await readFile(path)), pitch);
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
}
