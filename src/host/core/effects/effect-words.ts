import type { AlertEffect, AudioStep, Effect, ErrorEffect, LogEffect, TextSegment } from './effect.js';
import { serviceEffectWords } from './service-effect-words.js';

const joined = (segments: readonly TextSegment[]): string => segments.map(({ text }) => text).join('');

function describeAudio(step: AudioStep): string {
  if ('sound' in step) return `sound "${step.sound}"`;
  if ('pause' in step) return `pause ${step.pause} ms`;
  return `say "${step.tts}"${step.voice && ` as ${step.voice}`}`;
}

function alertLines({ duration, image, text, marquee, audio }: AlertEffect): string[] {
  return [
    `${joined(text)} (${duration} s${image === null ? '' : `, image "${image}"`})`.trimStart(),
    ...(marquee.length > 0 ? [`marquee: ${joined(marquee)}`] : []),
    ...(audio.length > 0 ? [audio.map(describeAudio).join(', ')] : []),
  ];
}

/** What an effect does, for people to read. The lines hold viewers' text as it came. */
export function effectWords(
  effect: Exclude<Effect, LogEffect | ErrorEffect>,
): readonly [label: string, lines: string[]] {
  switch (effect.effect) {
    case 'chat':
      return ['chat', [effect.to ? `(reply to ${effect.to}) ${effect.text}` : effect.text]];
    case 'whisper':
      return ['whisper', [`to ${effect.to}: ${effect.text}`]];
    case 'alert':
      return ['alert', alertLines(effect)];
    default: {
      const [label, text] = serviceEffectWords(effect);
      return [label, [text]];
    }
  }
}
