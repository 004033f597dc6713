const SAMPLE_RATE = 22_050;
/** Well below full scale, so that an alert does not drown the streamer's voice. */
const PEAK = 0.4;
const ATTACK_SECONDS = 0.006;
const RING_SECONDS = 0.9;

/** A struck bar: each overtone's multiple of the pitch, its loudness, and how fast it dies. */
const OVERTONES = [
  [1, 1, 5],
  [2, 0.3, 8],
  [4, 0.1, 16],
];

function bell(midiNote, seconds) {
  if (seconds < 0 || seconds > RING_SECONDS) return 0;
  const hertz = 440 * 2 ** ((midiNote - 69) / 12);
  // Both ends fade, or they would click.
  const envelope = Math.min(seconds / ATTACK_SECONDS, 1, (RING_SECONDS - seconds) * 10);
  const partials = OVERTONES.map(([multiple, loudness, decay]) => {
    return loudness * Math.exp(-decay * seconds) * Math.sin(2 * Math.PI * hertz * multiple * seconds);
  });
  return envelope * partials.reduce((sum, partial) => sum + partial);
}

/** Mono, 16 bits. */
function wavOf(samples) {
  const wav = Buffer.alloc(44 + samples.length * 2);
  wav.write('RIFF', 0);
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.write('WAVEfmt ', 8);
  wav.writeUInt32LE(16, 16);
  wav.writeUInt16LE(1, 20);
  wav.writeUInt16LE(1, 22);
  wav.writeUInt32LE(SAMPLE_RATE, 24);
  wav.writeUInt32LE(SAMPLE_RATE * 2, 28);
  wav.writeUInt16LE(2, 32);
  wav.writeUInt16LE(16, 34);
  wav.write('data', 36);
  wav.writeUInt32LE(samples.length * 2, 40);
  const loudest = Math.max(...samples.map(Math.abs));
  samples.forEach((sample, index) => wav.writeInt16LE(Math.round((sample / loudest) * PEAK * 32_767), 44 + index * 2));
  return wav;
}

/** Each beat is a list of MIDI notes struck together. */
function tune(beatSeconds, beats) {
  const length = Math.ceil(((beats.length - 1) * beatSeconds + RING_SECONDS) * SAMPLE_RATE);
  const samples = Array.from({ length }, (_, index) => {
    const rings = beats.flatMap((notes, beat) =>
      notes.map((note) => bell(note, index / SAMPLE_RATE - beat * beatSeconds)),
    );
    return rings.reduce((sum, ring) => sum + ring);
  });
  return wavOf(samples);
}

export const SOUNDS = {
  chime: tune(0.14, [[76], [81, 69]]),
  sparkle: tune(0.06, [[81], [83], [86], [88], [93]]),
  celebrate: tune(0.11, [[69], [73], [76], [81, 76, 57]]),
  fanfare: tune(0.12, [[62, 50], [69], [74], [], [71, 55], [74], [79], [], [81, 78, 74, 50]]),
};
