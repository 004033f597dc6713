// The `ThrowIf…` members of the exception types.
import type { ExceptionName } from '../../runtime/failures.js';
import type { Text, Value } from '../../runtime/value.js';
import { comparerOf, defaultOf, equalityOf, formatterOf, fullNameOf } from '../../types/behavior.js';
import { box, runtimeTypeOf } from '../../types/boxing.js';
import { type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { EXCEPTIONS } from '../../types/exceptions.js';
import type { Registry } from '../../types/registry.js';
import { Type } from '../../types/type.js';
import { trim } from '../text/white-space.js';
import { createException, disposedException, withActualValue } from './exception-members.js';

const nameParameter = (checked: string): string => `string? paramName = nameof(${checked})`;

function refuse(name: ExceptionName, parameterName: Text, message: Text = null): never {
  throw createException(name, message, parameterName);
}

function requirePresent(argument: Value, parameterName: Text): void {
  if (argument === null) refuse('ArgumentNullException', parameterName);
}

function textGuard(
  name: string,
  subject: string,
  message: string,
  isBad: (text: string) => boolean,
): MemberDeclaration {
  return method(
    `static void ${name}(string? argument, ${nameParameter('argument')})`,
    `Throws if the text is ${subject}.`,
    (text: Text, parameterName: Text) => {
      requirePresent(text, parameterName);
      if (isBad(text as string)) refuse('ArgumentException', parameterName, message);
    },
  );
}

function textGuards(): MemberDeclaration[] {
  const empty = 'The value cannot be an empty string';
  return [
    textGuard('ThrowIfNullOrEmpty', 'null or empty', `${empty}.`, (text) => text === ''),
    textGuard(
      'ThrowIfNullOrWhiteSpace',
      'null, empty or only spaces',
      `${empty} or composed entirely of whitespace.`,
      (text) => trim(text) === '',
    ),
  ];
}

/** Says whether a value of the type is refused, given the other value or else the type's zero. */
type Refusal = (type: Type) => (value: Value, other: Value) => boolean;

function byComparing(isBad: (order: number) => boolean): Refusal {
  return (type) => (value, other) => isBad(comparerOf(type)(value, other));
}

const isDifferent: Refusal = (type) => (value, other) => !equalityOf(type)(value, other);

/** A real number's sign counts, so -0.0 is negative, as is the NaN that .NET makes. */
const isNegative: Refusal = (type) => (value, zero) => Object.is(value, -0) || comparerOf(type)(value, zero) < 0;

function failRange(type: Type, value: Value, parameterName: Text, demand: string): never {
  const message = `${parameterName ?? ''} ('${shown(type, value)}') must ${demand}.`;
  throw withActualValue(parameterName, box(type, value), message);
}

const shown = (type: Type, value: Value): string => (value === null ? 'null' : formatterOf(type)(value));

function signGuard(name: string, demand: string, refusal: Refusal): MemberDeclaration {
  const run = perSite((site) => {
    const type = site.typeArgument('T');
    const [isBad, zero] = [refusal(type), defaultOf(type)];
    return (value: Value, parameterName: Text) => {
      if (isBad(value, zero)) failRange(type, value, parameterName, `be a ${demand} value`);
    };
  });
  return method(`static void ${name}<T>(T value, ${nameParameter('value')})`, `The number must be ${demand}.`, run);
}

function pairGuard(name: string, demand: string, refusal: Refusal): MemberDeclaration {
  const run = perSite((site) => {
    const type = site.typeArgument('T');
    const isBad = refusal(type);
    return (value: Value, other: Value, parameterName: Text) => {
      if (isBad(value, other)) failRange(type, value, parameterName, `${demand} '${shown(type, other)}'`);
    };
  });
  const signature = `static void ${name}<T>(T value, T other, ${nameParameter('value')})`;
  return method(signature, `The value must ${demand} the other.`, run);
}

function rangeGuards(): MemberDeclaration[] {
  const [below, atMost] = [byComparing((order) => order < 0), byComparing((order) => order <= 0)];
  const [above, atLeast] = [byComparing((order) => order > 0), byComparing((order) => order >= 0)];
  return [
    signGuard('ThrowIfZero', 'non-zero', equalityOf),
    signGuard('ThrowIfNegative', 'non-negative', isNegative),
    signGuard('ThrowIfNegativeOrZero', 'non-negative and non-zero', atMost),
    pairGuard('ThrowIfEqual', 'not be equal to', equalityOf),
    pairGuard('ThrowIfNotEqual', 'be equal to', isDifferent),
    pairGuard('ThrowIfGreaterThan', 'be less than or equal to', above),
    pairGuard('ThrowIfGreaterThanOrEqual', 'be less than', atLeast),
    pairGuard('ThrowIfLessThan', 'be greater than or equal to', below),
    pairGuard('ThrowIfLessThanOrEqual', 'be greater than', atMost),
  ];
}

function requireUndisposed(isDisposed: boolean, owner: Value): void {
  if (!isDisposed) return;
  const type = owner === null || owner instanceof Type ? owner : runtimeTypeOf(owner as NonNullable<Value>);
  throw disposedException(type && fullNameOf(type));
}

export function registerGuards(registry: Registry): void {
  registry.extend(EXCEPTIONS.ArgumentException, textGuards);
  registry.extend(EXCEPTIONS.ArgumentOutOfRangeException, rangeGuards);
  registry.extend(EXCEPTIONS.ArgumentNullException, () => [
    method(
      `static void ThrowIfNull(object? argument, ${nameParameter('argument')})`,
      'Throws if it is null.',
      requirePresent,
    ),
  ]);
  registry.extend(EXCEPTIONS.ObjectDisposedException, () => [
    method(
      'static void ThrowIf(bool condition, object? instance)',
      'Throws if the condition holds.',
      requireUndisposed,
    ),
  ]);
}
