import { defineEnum } from '../../../types/define.js';

export const PITCHES = ['Unassigned', 'X_Low', 'Low', 'Medium', 'High', 'X_High'] as const;
export const SPEEDS = ['Unassigned', 'X_Slow', 'Slow', 'Medium', 'Fast', 'X_Fast'] as const;

export const PitchType = defineEnum('TTSPitch', PITCHES, { doc: 'How high a voice speaks.' });
export const SpeedType = defineEnum('TTSSpeed', SPEEDS, { doc: 'How fast a voice speaks.' });

const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The value that text like `x-low` or `X_Low` names. Any other text is `Unassigned`. */
export function speechValueOf(names: readonly string[], written: string | null): number {
  const wanted = lettersOf(written ?? '');
  const value = names.findIndex((name) => lettersOf(name) === wanted);
  return Math.max(value, 0);
}
