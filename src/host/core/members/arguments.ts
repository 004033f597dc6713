// Checks that several services make on what a script hands them.
import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';

/** Refuses NaN too. */
export function inRange(name: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value + 0;
  return failArgument('ArgumentOutOfRangeException', name, `It must be from ${least} to ${most}, not ${value}.`);
}

export function noLongerThan(name: string, text: string, most: number): string {
  if (text.length > most) {
    failArgument('ArgumentException', name, `It can have at most ${most} characters, and has ${text.length}.`);
  }
  meter.allocateString(text.length);
  return text;
}

export function notBlank(name: string, text: string, most: number): string {
  if (noLongerThan(name, text, most).trim() === '') failArgument('ArgumentException', name, 'It cannot be empty.');
  return text;
}
