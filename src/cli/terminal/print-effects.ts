import { printable } from '../../diagnostics/printable.js';
import type { Problem } from '../../diagnostics/problem.js';
import { type Paint, renderProblem } from '../../diagnostics/render.js';
import { effectWords } from '../../host/bot/features.js';
import type { KnownEffect } from '../../host/bot/known-effect.js';
import type { LogEffect } from '../../host/core/effects/core-effects.js';
import type { EffectSink } from '../../host/core/effects/effect.js';
import { paintFor } from './paint.js';

const LABEL_WIDTH = 8;
const INDENT = ' '.repeat(LABEL_WIDTH);

function labelled(label: string, lines: readonly string[], paintLabel: (label: string) => string): string {
  return paintLabel(label.padEnd(LABEL_WIDTH)) + lines.map(printable).join(`\n${INDENT}`);
}

function describeLog({ level, text }: LogEffect, paint: Paint): string {
  const isTrouble = level === 'warning' || level === 'error';
  return labelled(isTrouble ? level : 'log', text.split(/\r?\n/), (label) => paint(isTrouble ? level : 'faint', label));
}

/** An effect in words, without a final line end. Viewers' text in it cannot steer the terminal. */
export function describeEffect(effect: KnownEffect, paint: Paint): string {
  const strong = (label: string): string => paint('strong', label);
  switch (effect.effect) {
    case 'log':
      return describeLog(effect, paint);
    case 'error':
      return effect.problems.map((problem) => renderProblem(problem, paint)).join('\n');
    default:
      return labelled(...effectWords(effect), strong);
  }
}

/** A sink that prints each effect in words. */
export function effectPrinter(stream: { readonly isTTY?: boolean; write(text: string): unknown }): EffectSink {
  const paint = paintFor(stream);
  return (effect: KnownEffect) => void stream.write(`${describeEffect(effect, paint)}\n`);
}

export function printProblems(problems: readonly Problem[]): void {
  for (const problem of problems) process.stderr.write(`${renderProblem(problem, paintFor(process.stderr))}\n`);
}
