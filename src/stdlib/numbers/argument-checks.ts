import { failOutOfRange, ScriptException } from '../../runtime/failures.js';

/** An `ArgumentOutOfRangeException` that also shows the refused value, as some of .NET's do. */
export function failShowingValue(parameterName: string, value: number | bigint, message: string): never {
  const full = `${message} (Parameter '${parameterName}')\nActual value was ${value}.`;
  const exception = new ScriptException('ArgumentOutOfRangeException', full);
  exception.parameterName = parameterName;
  throw exception;
}

export function requireNonNegative(parameterName: string, value: number | bigint): void {
  if (value < 0) failShowingValue(parameterName, value, `${parameterName} ('${value}') must be a non-negative value.`);
}

export function requireBetween(name: string, value: number, lowest: number, highest: number): void {
  if (value >= lowest && value <= highest) return;
  failOutOfRange(name, `Valid values are between ${lowest} and ${highest}, inclusive.`);
}
