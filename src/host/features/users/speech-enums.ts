import { constant, type MemberDeclaration } from '../../../types/declare.js';
import { defineEnum } from '../../../types/define.js';
import type { Type } from '../../../types/type.js';

export const PITCHES = ['Unassigned', 'X_Low', 'Low', 'Medium', 'High', 'X_High'] as const;
export const SPEEDS = ['Unassigned', 'X_Slow', 'Slow', 'Medium', 'Fast', 'X_Fast'] as const;

/** `MAX` is a constant beside the values, so that a list of them does not have it. */
function speechEnum(name: string, names: readonly string[], doc: string): Type {
  const members = (): MemberDeclaration[] => [constant(`${name} MAX`, 'One past the last value.', names.length)];
  return defineEnum(name, names, { doc, members });
}

export const PitchType = speechEnum('TTSPitch', PITCHES, 'How high a voice speaks.');
export const SpeedType = speechEnum('TTSSpeed', SPEEDS, 'How fast a voice speaks.');

const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/** The value that text like `x-low` or `X_Low` names. Any other text is `Unassigned`. */
export function speechValueOf(names: readonly string[], written: string | null): number {
  const wanted = lettersOf(written ?? '');
  const value = names.findIndex((name) => lettersOf(name) === wanted);
  return Math.max(value, 0);
}
