// .NET's refusals of a place or a length in a string.
import { ScriptException } from '../../runtime/failures.js';
import { failOutOfRange, requireNonNegative } from '../numbers/argument-checks.js';

export function requireAtMost(parameterName: string, value: number, most: number): void {
  if (value <= most) return;
  failOutOfRange(parameterName, value, `${parameterName} ('${value}') must be less than or equal to '${most}'.`);
}

export function requireSpan(start: number, lengthName: string, length: number, total: number): void {
  requireNonNegative('startIndex', start);
  requireNonNegative(lengthName, length);
  requireAtMost('startIndex', start, total - length);
}

function failPastEnd(parameterName: string, message: string, text: string): never {
  const exception = new ScriptException('ArgumentOutOfRangeException', `${message} (Parameter '${parameterName}')`);
  exception.parameterName = parameterName;
  exception.hint = `The text's Length is only ${text.length}. Check it first.`;
  throw exception;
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
