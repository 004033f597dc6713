import { printable } from '../../diagnostics/printable.js';
import { type Paint, renderProblem } from '../../diagnostics/render.js';
import type { AlertEffect, AudioStep, Effect, EffectSink, LogEffect, TextSegment } from '../../host/effects/effect.js';
import { paintFor } from './paint.js';
import { serviceEffectWords } from './service-effect-words.js';

const LABEL_WIDTH = 8;
const INDENT = ' '.repeat(LABEL_WIDTH);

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

function labelled(label: string, lines: readonly string[], paintLabel: (label: string) => string): string {
  return paintLabel(label.padEnd(LABEL_WIDTH)) + lines.map(printable).join(`\n${INDENT}`);
}

function describeLog({ level, text }: LogEffect, paint: Paint): string {
  const isTrouble = level === 'warning' || level === 'error';
  return labelled(isTrouble ? level : 'log', text.split(/\r?\n/), (label) => paint(isTrouble ? level : 'faint', label));
}

/** An effect in words, without a final line end. Viewers' text in it cannot steer the terminal. */
export function describeEffect(effect: Effect, paint: Paint): string {
  const strong = (label: string): string => paint('strong', label);
  switch (effect.effect) {
    case 'chat':
      return labelled('chat', [effect.to ? `(reply to ${effect.to}) ${effect.text}` : effect.text], strong);
    case 'whisper':
      return labelled('whisper', [`to ${effect.to}: ${effect.text}`], strong);
    case 'alert':
      return labelled('alert', alertLines(effect), strong);
    case 'log':
      return describeLog(effect, paint);
    case 'error':
      return effect.problems.map((problem) => renderProblem(problem, paint)).join('\n');
    default: {
      const [label, text] = serviceEffectWords(effect);
      return labelled(label, [text], strong);
    }
  }
}

/** A sink that prints each effect in words. */
export function effectPrinter(stream: { readonly isTTY?: boolean; write(text: string): unknown }): EffectSink {
  const paint = paintFor(stream);
  return (effect) => void stream.write(`${describeEffect(effect, paint)}\n`);
}
