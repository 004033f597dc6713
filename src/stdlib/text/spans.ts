// .NET's refusals of a place or a length in a string.
import { failOutOfRange } from '../../runtime/failures.js';
import { failShowingValue, requireNonNegative } from '../numbers/argument-checks.js';

export function requireAtMost(parameterName: string, value: number, most: number): void {
  if (value <= most) return;
  failShowingValue(parameterName, value, `${parameterName} ('${value}') must be less than or equal to '${most}'.`);
}

export function requireSpan(start: number, lengthName: string, length: number, total: number): void {
  requireNonNegative('startIndex', start);
  requireNonNegative(lengthName, length);
  requireAtMost('startIndex', start, total - length);
}

function failPastEnd(parameterName: string, message: string, text: string): never {
  return failOutOfRange(parameterName, message, `The text's Length is only ${text.length}. Check it first.`);
}

export function requireStart(text: string, start: number): void {
  requireNonNegative('startIndex', start);
  if (start > text.length) failPastEnd('startIndex', 'startIndex cannot be larger than length of string.', text);
}

export function substring(text: string, start: number, length = text.length - start): string {
  requireStart(text, start);
  requireNonNegative('length', length);
  if (start + length > text.length) {
    failPastEnd('length', 'Index and length must refer to a location within the string.', text);
  }
  return text.slice(start, start + length);
}
