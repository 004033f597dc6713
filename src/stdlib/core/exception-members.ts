import { EXCEPTION_TYPES, type ExceptionName, ScriptException } from '../../runtime/failures.js';
import type { Text, Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { ObjectType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { EXCEPTIONS } from '../../types/exceptions.js';
import type { Registry } from '../../types/registry.js';

/** What .NET says where a script gives no message, since scripts print these. */
const DEFAULT_MESSAGES: Partial<Record<ExceptionName, string>> = {
  ArgumentException: 'Value does not fall within the expected range.',
  ArgumentNullException: 'Value cannot be null.',
  ArgumentOutOfRangeException: 'Specified argument was out of the range of valid values.',
  DivideByZeroException: 'Attempted to divide by zero.',
  FormatException: 'One of the identified items was in an invalid format.',
  IndexOutOfRangeException: 'Index was outside the bounds of the array.',
  InvalidCastException: 'Specified cast is not valid.',
  InvalidOperationException: 'Operation is not valid due to the current state of the object.',
  KeyNotFoundException: 'The given key was not present in the dictionary.',
  NotImplementedException: 'The method or operation is not implemented.',
  NotSupportedException: 'Specified method is not supported.',
  NullReferenceException: 'Object reference not set to an instance of an object.',
  OperationCanceledException: 'The operation was canceled.',
  TaskCanceledException: 'A task was canceled.',
  AggregateException: 'One or more errors occurred.',
  OverflowException: 'Arithmetic operation resulted in an overflow.',
  ApplicationException: 'Error in the application.',
  ArithmeticException: 'Overflow or underflow in the arithmetic operation.',
  IOException: 'I/O error occurred.',
  ObjectDisposedException: 'Cannot access a disposed object.',
  PlatformNotSupportedException: 'Operation is not supported on this platform.',
  SystemException: 'System error.',
  UnauthorizedAccessException: 'Attempted to perform an unauthorized operation.',
  UnreachableException: 'The program executed an instruction that was thought to be unreachable.',
  TimeoutException: 'The operation has timed out.',
};

export function createException(
  name: ExceptionName,
  message: Text,
  parameterName: Text = null,
  ending = '',
): ScriptException {
  const fallback =
    DEFAULT_MESSAGES[name] ?? `Exception of type '${EXCEPTION_TYPES[name].namespace}.${name}' was thrown.`;
  const suffix = parameterName ? ` (Parameter '${parameterName}')` : '';
  const exception = new ScriptException(name, (message ?? fallback) + suffix + ending);
  exception.parameterName = parameterName;
  return exception;
}

export function disposedException(objectName: Text, message: Text = null): ScriptException {
  const ending = objectName ? `\nObject name: '${objectName}'.` : '';
  const exception = createException('ObjectDisposedException', message, null, ending);
  return Object.assign(exception, { details: { ObjectName: objectName ?? '' } });
}

export function detail(type: string, name: string, doc: string): MemberDeclaration {
  return property(`${type} ${name}`, doc, ({ details }: ScriptException) => details?.[name] ?? null);
}

function constructorsOf(name: ExceptionName): MemberDeclaration[] {
  const namingDoc = 'An exception that names the bad parameter.';
  const common = [
    construct('()', 'An exception with a general message.', () => createException(name, null)),
    construct(
      '(string? message, Exception? innerException)',
      'An exception that another one caused.',
      (message: Text, inner: ScriptException | null) => Object.assign(createException(name, message), { inner }),
    ),
  ];
  if (name === 'ArgumentNullException' || name === 'ArgumentOutOfRangeException') {
    return [
      ...common,
      construct('(string? paramName)', namingDoc, (parameter: Text) => createException(name, null, parameter)),
      construct('(string? paramName, string? message)', namingDoc, (parameter: Text, message: Text) => {
        return createException(name, message, parameter);
      }),
    ];
  }
  if (name === 'ObjectDisposedException') {
    return [
      ...common,
      construct(
        '(string? objectName, string? message = null)',
        'An exception that names the object.',
        disposedException,
      ),
      detail('string', 'ObjectName', 'The object that was disposed of.'),
    ];
  }
  common.push(
    construct('(string? message)', 'An exception with a message.', (message: Text) => createException(name, message)),
  );
  if (name !== 'ArgumentException') return common;
  return [
    ...common,
    construct('(string? message, string? paramName)', namingDoc, (message: Text, parameter: Text) => {
      return createException(name, message, parameter);
    }),
    construct(
      '(string? message, string? paramName, Exception? innerException)',
      namingDoc,
      (message: Text, parameter: Text, inner: ScriptException | null) => {
        return Object.assign(createException(name, message, parameter), { inner });
      },
    ),
    property('string ParamName', 'The parameter that was bad.', ({ parameterName }: ScriptException) => parameterName),
  ];
}

function stackTraceOf({ stack, location }: ScriptException): Text {
  const entries = [...stack, ...(location ? [{ ...location, functionName: '' }] : [])];
  const lines = entries.map(({ functionName, file, span }) => {
    return `   at ${functionName && `${functionName} in `}${file.name}:line ${file.positionAt(span.start).line}`;
  });
  return lines.length > 0 ? lines.join('\n') : null;
}

function firstCause(exception: ScriptException): ScriptException {
  let cause = exception;
  while (cause.inner) cause = cause.inner;
  return cause;
}

export function withActualValue(parameter: Text, actual: Value, message: Text): ScriptException {
  const ending = actual === null ? '' : `\nActual value was ${formatterOf(ObjectType)(actual)}.`;
  const exception = createException('ArgumentOutOfRangeException', message, parameter, ending);
  return Object.assign(exception, { details: { ActualValue: actual } });
}

export function registerExceptions(registry: Registry): void {
  for (const [name, type] of Object.entries(EXCEPTIONS)) {
    registry.add(type).extend(type, () => constructorsOf(name as ExceptionName));
  }
  registry.extend(EXCEPTIONS.ArgumentOutOfRangeException, () => [
    construct(
      '(string? paramName, object? actualValue, string? message)',
      'An exception that also shows the bad value.',
      withActualValue,
    ),
    detail('object', 'ActualValue', 'The bad value, or null.'),
  ]);
  registry.extend(EXCEPTIONS.FileNotFoundException, () => [
    construct(
      '(string? message, string? fileName)',
      'An exception that names the file.',
      (message: Text, FileName: Text) => {
        return Object.assign(createException('FileNotFoundException', message), { details: { FileName } });
      },
    ),
    detail('string', 'FileName', 'The file that is missing, or null.'),
  ]);
  registry.extend(EXCEPTIONS.Exception, () => [
    property('virtual string Message', 'What went wrong.', (exception: ScriptException) => exception.message),
    property('Exception InnerException', 'Its cause, or null.', (exception: ScriptException) => exception.inner),
    method('Exception GetBaseException()', 'Its first cause, or itself if it has none.', firstCause),
    property('string StackTrace', 'The calls that led to it, a line each.', stackTraceOf),
  ]);
}
