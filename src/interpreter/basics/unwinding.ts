// A failure learns where it happened, and through which calls, on its way out. Nothing is recorded on the way in.
import type { FunctionCode } from '../../checker/tree/symbols.js';
import type { Location } from '../../diagnostics/source-file.js';
import {
  type ExceptionName,
  Failure,
  InternalFailure,
  LimitExceeded,
  ScriptException,
} from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';

export function asFailure(thrown: unknown): Failure {
  if (thrown instanceof Failure) return thrown;
  if (thrown instanceof RangeError && thrown.message.includes('call stack')) {
    return new LimitExceeded('callDepth', 'Calls, or objects inside objects, nested too deeply.');
  }
  return new InternalFailure(thrown);
}

export function located(thrown: unknown, location: Location): Failure {
  const failure = asFailure(thrown);
  failure.location ??= location;
  return failure;
}

export function leaving(thrown: unknown, { name, file, span }: FunctionCode, call: Location | undefined): Failure {
  const failure = asFailure(thrown);
  failure.stack.push({ functionName: name, ...(failure.location ?? { file, span }) });
  failure.location = call;
  return failure;
}

export function failAt(location: Location, typeName: ExceptionName, message: string, hint?: string): never {
  throw Object.assign(new ScriptException(typeName, message), { location, hint });
}

/** `location` is that of the value that was null. */
export function failOnNull(location: Location): never {
  const text = location.file.textOf(location.span);
  const subject = text.length > 0 && text.length <= 40 && !text.includes('\n') ? `\`${text}\`` : 'This';
  const hint = `${subject} is null. Test it with \`!= null\` first, or give it a value.`;
  return failAt(location, 'NullReferenceException', 'Object reference not set to an instance of an object.', hint);
}

export function refuelAt(location: Location): void {
  try {
    meter.refuel();
  } catch (thrown) {
    throw located(thrown, location);
  }
}
