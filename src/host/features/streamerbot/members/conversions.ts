// Arguments and variables are read as whichever type a script asks for.
import { fail, ScriptException } from '../../../../runtime/failures.js';
import { meter } from '../../../../runtime/meter.js';
import type { Value } from '../../../../runtime/value.js';
import { fromNewtonsoftJson, toNewtonsoftJson } from '../../../../stdlib/newtonsoft/codec.js';
import { converterBetween } from '../../../../stdlib/utilities/convert-value.js';
import { GuidType, tryParseGuid } from '../../../../stdlib/utilities/guid.js';
import { defaultOf } from '../../../../types/behavior.js';
import { isInstance, viewAs } from '../../../../types/boxing.js';
import { ObjectType, StringType } from '../../../../types/core-types.js';
import type { CallSite } from '../../../../types/declare.js';
import type { Type } from '../../../../types/type.js';
import { textReaderOf } from '../../../core/handlers/read-text.js';

/** Undefined if the script's own exception says that it cannot be done. */
function orUndefined(convert: () => Value): Value {
  try {
    return convert();
  } catch (thrown) {
    if (thrown instanceof ScriptException) return undefined;
    throw thrown;
  }
}

/** Something held as `object`, as a value of the type; undefined if it is none. */
export function convertHeld(held: Value, wanted: Type): Value {
  if (held === null) return defaultOf(wanted);
  if (isInstance(held, wanted)) return viewAs(held, wanted);
  const type = wanted.nonNullable;
  const { enumeration } = type.definition.options;
  if (typeof held === 'string' && type === GuidType) return tryParseGuid(held);
  const named = typeof held === 'string' ? textReaderOf(type) : undefined;
  if (enumeration && named) return named.read(held as string);
  return orUndefined(() => converterBetween(ObjectType, enumeration?.underlying ?? type)(held));
}

/** As Streamer.bot does, with Newtonsoft's rules. `GetGlobalDatum` reads that too. */
export function encodeVariable(value: Value, { registry }: CallSite): string {
  const json = toNewtonsoftJson(value, ObjectType, registry);
  meter.allocateString(json.length);
  return json;
}

export function decodeVariable(name: string, json: string | undefined, type: Type, { registry }: CallSite): Value {
  if (json === undefined || json === 'null') return defaultOf(type);
  meter.allocateString(json.length);
  const read = (text: string, as: Type): Value => orUndefined(() => fromNewtonsoftJson(text, as, registry));
  const exact = read(json, type);
  if (exact !== undefined) return exact;
  if (type === StringType && /^[[{]/.test(json)) return json;

  // Scripts often store JSON as text, or a number as one type and read it as another.
  const held = read(json, ObjectType);
  if (held === '') return defaultOf(type);
  const converted = convertHeld(held, type) ?? (typeof held === 'string' ? read(held, type) : undefined);
  if (converted !== undefined) return converted;
  const hint = 'Read it as the type that it was stored as.';
  return fail('InvalidCastException', `What is stored under "${name}" is no \`${type}\`.`, hint);
}
