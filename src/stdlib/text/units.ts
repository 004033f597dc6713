// Between strings and characters.
import { meter } from '../../runtime/meter.js';

const UNITS_PER_CALL = 4096;

/** For overloads that differ only in taking a `char` or a `string`. */
export type CharOrText = number | string;

export function asText(value: CharOrText): string {
  return typeof value === 'string' ? value : String.fromCharCode(value);
}

export function stringFromUnits(units: readonly number[]): string {
  meter.tick(units.length >> 4);
  meter.allocateString(units.length);
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    text += String.fromCharCode(...units.slice(start, start + UNITS_PER_CALL));
  }
  return text;
}

export function unitsOf(text: string): number[] {
  meter.tick(text.length >> 3);
  meter.allocateItems(text.length);
  const units: number[] = [];
  for (let index = 0; index < text.length; index++) units.push(text.charCodeAt(index));
  return units;
}
