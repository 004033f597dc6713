import { type SpeechEngine, type Voice, WORDS_A_MINUTE } from './engine.js';
import type { RunEngine } from './run-engine.js';
import { readWav } from './wav.js';

const PROGRAM = 'espeak-ng';
/** Its pitch goes from 0 to 99, which is about an octave. */
const USUAL_PITCH = 50;
const PITCH_STEPS_AN_OCTAVE = 100;

/** Each row has a priority, a language, a gender, a name and a file. */
function rowsOf(table: Buffer): string[][] {
  const rows = String(table).trim().split('\n').slice(1);
  return rows.map((row) => row.trim().split(/\s+/)).filter((columns) => columns.length >= 5);
}

export function espeak(run: RunEngine): SpeechEngine {
  return {
    name: PROGRAM,
    remedy: 'Install the package espeak-ng.',

    /** The languages by their codes, and the characters, which speak English. */
    async listVoices(signal): Promise<Voice[]> {
      const languages = rowsOf(await run(PROGRAM, ['--voices'], '', signal));
      const characters = rowsOf(await run(PROGRAM, ['--voices=variant'], '', signal));
      return [
        ...languages.map(([, language, , , file]) => ({ name: language, id: file })),
        ...characters.map(([, , , name, file]) => ({ name, id: file.replace('!v/', 'en+') })),
      ];
    },

    async render({ text, voice, pitch, speed }, signal) {
      const args = [
        ...['--stdin', '--stdout', '-b', '1'],
        ...['-p', String(Math.round(USUAL_PITCH + PITCH_STEPS_AN_OCTAVE * Math.log2(pitch)))],
        ...['-s', String(Math.round(WORDS_A_MINUTE * speed))],
        ...(voice ? ['-v', voice.id] : []),
      ];
      return readWav(await run(PROGRAM, args, text, signal));
    },
  };
}
