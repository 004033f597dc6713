import type { StackEntry } from '../diagnostics/problem.js';
import type { Location } from '../diagnostics/source-file.js';

/** The exception types that scripts can meet, each with its base type and its namespace. */
export const EXCEPTION_TYPES = {
  Exception: { base: undefined, namespace: 'System' },
  SystemException: { base: 'Exception', namespace: 'System' },
  ApplicationException: { base: 'Exception', namespace: 'System' },
  ArgumentException: { base: 'SystemException', namespace: 'System' },
  ArgumentNullException: { base: 'ArgumentException', namespace: 'System' },
  ArgumentOutOfRangeException: { base: 'ArgumentException', namespace: 'System' },
  ArithmeticException: { base: 'SystemException', namespace: 'System' },
  ArrayTypeMismatchException: { base: 'SystemException', namespace: 'System' },
  DivideByZeroException: { base: 'ArithmeticException', namespace: 'System' },
  OverflowException: { base: 'ArithmeticException', namespace: 'System' },
  FormatException: { base: 'SystemException', namespace: 'System' },
  IndexOutOfRangeException: { base: 'SystemException', namespace: 'System' },
  InvalidCastException: { base: 'SystemException', namespace: 'System' },
  InvalidOperationException: { base: 'SystemException', namespace: 'System' },
  NotImplementedException: { base: 'SystemException', namespace: 'System' },
  NotSupportedException: { base: 'SystemException', namespace: 'System' },
  NullReferenceException: { base: 'SystemException', namespace: 'System' },
  ObjectDisposedException: { base: 'InvalidOperationException', namespace: 'System' },
  MissingMemberException: { base: 'SystemException', namespace: 'System' },
  NotFiniteNumberException: { base: 'ArithmeticException', namespace: 'System' },
  OutOfMemoryException: { base: 'SystemException', namespace: 'System' },
  PlatformNotSupportedException: { base: 'NotSupportedException', namespace: 'System' },
  RankException: { base: 'SystemException', namespace: 'System' },
  StackOverflowException: { base: 'SystemException', namespace: 'System' },
  UnreachableException: { base: 'Exception', namespace: 'System.Diagnostics' },
  SynchronizationLockException: { base: 'SystemException', namespace: 'System.Threading' },
  TypeInitializationException: { base: 'SystemException', namespace: 'System' },
  TimeoutException: { base: 'SystemException', namespace: 'System' },
  AggregateException: { base: 'Exception', namespace: 'System' },
  OperationCanceledException: { base: 'SystemException', namespace: 'System' },
  TaskCanceledException: { base: 'OperationCanceledException', namespace: 'System.Threading.Tasks' },
  SemaphoreFullException: { base: 'SystemException', namespace: 'System.Threading' },
  IOException: { base: 'SystemException', namespace: 'System.IO' },
  FileNotFoundException: { base: 'IOException', namespace: 'System.IO' },
  DirectoryNotFoundException: { base: 'IOException', namespace: 'System.IO' },
  EndOfStreamException: { base: 'IOException', namespace: 'System.IO' },
  PathTooLongException: { base: 'IOException', namespace: 'System.IO' },
  InvalidDataException: { base: 'SystemException', namespace: 'System.IO' },
  UriFormatException: { base: 'FormatException', namespace: 'System' },
  CryptographicException: { base: 'SystemException', namespace: 'System.Security.Cryptography' },
  HttpRequestException: { base: 'Exception', namespace: 'System.Net.Http' },
  WebException: { base: 'InvalidOperationException', namespace: 'System.Net' },
  ProtocolViolationException: { base: 'InvalidOperationException', namespace: 'System.Net' },
  UnauthorizedAccessException: { base: 'SystemException', namespace: 'System' },
  KeyNotFoundException: { base: 'SystemException', namespace: 'System.Collections.Generic' },
  SwitchExpressionException: { base: 'InvalidOperationException', namespace: 'System.Runtime.CompilerServices' },
  JsonException: { base: 'Exception', namespace: 'System.Text.Json' },
  JsonReaderException: { base: 'JsonException', namespace: 'Newtonsoft.Json' },
  JsonWriterException: { base: 'JsonException', namespace: 'Newtonsoft.Json' },
  JsonSerializationException: { base: 'JsonException', namespace: 'Newtonsoft.Json' },
  RuntimeBinderException: { base: 'Exception', namespace: 'Microsoft.CSharp.RuntimeBinder' },
  RegexParseException: { base: 'ArgumentException', namespace: 'System.Text.RegularExpressions' },
  CultureNotFoundException: { base: 'ArgumentException', namespace: 'System.Globalization' },
  TimeZoneNotFoundException: { base: 'Exception', namespace: 'System' },
  InvalidTimeZoneException: { base: 'Exception', namespace: 'System' },
  TwitchException: { base: 'Exception', namespace: 'TAScript' },
} as const;

export type ExceptionName = keyof typeof EXCEPTION_TYPES;

/** What ends a run early. It is no JavaScript Error, since those are slow to make and carry the wrong stack. */
export abstract class Failure {
  /** How far the innermost function that has not been left yet had come. */
  location: Location | undefined;
  /** The functions left so far, innermost first. */
  stack: StackEntry[] = [];

  constructor(public message: string) {}
}

/** An exception that scripts can throw and catch. */
export class ScriptException extends Failure {
  inner: ScriptException | null = null;
  /** Those of an `AggregateException`. */
  inners?: readonly ScriptException[];
  parameterName: string | null = null;
  /** What only some kinds have, such as `ActualValue`, by the name of its property. */
  details?: Record<string, unknown>;
  /** What to try, shown if nothing catches it. */
  hint: string | undefined;
  /** The name of the script's own class, which derives from `typeName`. */
  ownName?: string;
  /** What that class's own `Message` gave when it was thrown. */
  ownMessage?: string;

  constructor(
    readonly typeName: ExceptionName,
    message: string,
  ) {
    super(message);
  }

  rename(ownName: string): void {
    this.ownName = ownName;
    this.message = this.message.replace(/^(Exception of type ')[\w.]+(?=' was thrown\.$)/, `$1${ownName}`);
  }
}

export type LimitName = 'time' | 'callDepth' | 'memory' | 'stringLength' | 'items' | 'effects';

/** No `catch` or `finally` sees this. */
export class LimitExceeded extends Failure {
  /** Whether the run in progress has met one. */
  static isEndingRun = false;

  constructor(
    readonly limit: LimitName,
    message: string,
  ) {
    super(message);
    LimitExceeded.isEndingRun = true;
  }
}

/** A JavaScript error from inside a member: a fault of ours or of the embedder, not of the script. */
export class InternalFailure extends Failure {
  constructor(readonly cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause));
  }
}

/** Throws a .NET exception into the running script. */
export function fail(typeName: ExceptionName, message: string, hint?: string): never {
  const exception = new ScriptException(typeName, message);
  exception.hint = hint;
  throw exception;
}

/** Throws an `ArgumentException` or one of its kin, naming the parameter as .NET does. */
export function failArgument(typeName: ExceptionName, parameterName: string, message: string, hint?: string): never {
  const exception = new ScriptException(typeName, `${message} (Parameter '${parameterName}')`);
  exception.parameterName = parameterName;
  exception.hint = hint;
  throw exception;
}

const OUT_OF_RANGE = 'Specified argument was out of the range of valid values.';

export function failOutOfRange(parameterName: string, message = OUT_OF_RANGE, hint?: string): never {
  return failArgument('ArgumentOutOfRangeException', parameterName, message, hint);
}

export function failOutsideArray(hint?: string): never {
  return fail('IndexOutOfRangeException', 'Index was outside the bounds of the array.', hint);
}

export function failNull(hint: string): never {
  return fail('NullReferenceException', 'Object reference not set to an instance of an object.', hint);
}

export function divideByZero(): never {
  return fail('DivideByZeroException', 'Attempted to divide by zero.');
}
