import { construct } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import { field } from '../../core/members/field.js';
import { newOf } from '../../core/members/forward.js';
import { PITCHES, speechValueOf, SPEEDS } from '../users/speech-enums.js';
import type { User } from '../users/user.js';

type OptionalText = string | null;

export class SoundEffect {
  constructor(public name: OptionalText = '') {}
}

export class Pause {
  constructor(public milliseconds = 0) {}
}

class Tts {
  constructor(
    public voice: OptionalText = '',
    public pitch = 0,
    public speed = 0,
    public effect: OptionalText = '',
    public message: OptionalText = '',
  ) {}
}

export type Audio = SoundEffect | Pause | Tts;

export const AudioType = defineClass('Audio', {
  doc: "One step of an alert's sound: a `SoundEffect`, a `Pause` or a `TTS`.",
  isBase: true,
});

export const SoundEffectType = defineClass('SoundEffect', {
  doc: 'Plays a file from the sounds folder.',
  instanceOf: SoundEffect,
  supertypes: () => [AudioType],
  members: () => [
    construct('()', 'A sound that has no name yet.', () => new SoundEffect()),
    construct('(string? soundEffectName)', 'The sound of this name.', newOf(SoundEffect)),
    field<SoundEffect>('string SoundEffectName', "The file's name; letter case and extension are free.", 'name'),
  ],
});

export const PauseType = defineClass('Pause', {
  doc: 'Silence between two sounds.',
  instanceOf: Pause,
  supertypes: () => [AudioType],
  members: () => [
    construct('()', 'A pause that has no length yet.', () => new Pause()),
    construct('(int pauseDurationMS)', 'A pause of this many milliseconds.', newOf(Pause)),
    field<Pause>('int PauseDurationMS', 'Its length in milliseconds.', 'milliseconds'),
  ],
});

export const TtsType = defineClass('TTS', {
  doc: 'Text to be read aloud.',
  instanceOf: Tts,
  supertypes: () => [AudioType],
  members: () => [
    construct('()', 'Speech that has no message yet.', () => new Tts()),
    construct('(User user, string? message)', "A message in this user's voice.", (user: User, text: OptionalText) => {
      const { voice, pitch, speed, effect } = user.speech;
      return new Tts(voice, pitch, speed, effect, text);
    }),
    construct(
      '(string? voice, TTSPitch pitch, TTSSpeed speed, string? effect, string? message)',
      'A message in the given voice.',
      newOf(Tts),
    ),
    construct(
      '(string? voice, string? pitch, string? speed, string? effect, string? message)',
      'A message in the given voice, with pitch and speed as text like "High".',
      (...[voice, pitch, speed, effect, message]: OptionalText[]) => {
        return new Tts(voice, speechValueOf(PITCHES, pitch), speechValueOf(SPEEDS, speed), effect, message);
      },
    ),
    field<Tts>('string TTSVoice', 'The name of the voice; empty for the default.', 'voice'),
    field<Tts>('TTSPitch TTSPitch', 'How high it speaks.', 'pitch'),
    field<Tts>('TTSSpeed TTSSpeed', 'How fast it speaks.', 'speed'),
    field<Tts>('string TTSEffect', 'The effect on the voice; empty for none.', 'effect'),
    field<Tts>('string Message', 'What it says.', 'message'),
  ],
});
