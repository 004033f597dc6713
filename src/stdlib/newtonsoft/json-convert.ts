import { fail } from '../../runtime/failures.js';
import type { Value } from '../../runtime/value.js';
import { fullNameOf } from '../../types/behavior.js';
import { box, runtimeTypeOf } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import { constant, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { parseJson } from '../json/parse-json.js';
import { printJson } from '../json/print-json.js';
import { fromNewtonsoftJson, newtonsoftConversion, toNewtonsoftJson } from './codec.js';
import { NEWTONSOFT_DEFAULTS, NEWTONSOFT_NAMESPACE } from './defaults.js';
import { formatted, type GivenSettings, optionsOf } from './serializer-settings.js';

const SETTINGS = 'JsonSerializerSettings? settings = null';
const CONVERTERS = 'params JsonConverter[] converters';

function writers(last: string): MemberDeclaration[] {
  const doc = 'The value as JSON text, with its public fields and properties.';
  return [
    method(
      `static string SerializeObject(object? value, ${last})`,
      doc,
      perSite(
        ({ registry }) =>
          (held: Value, given: GivenSettings) =>
            toNewtonsoftJson(held, ObjectType, registry, optionsOf(given)),
      ),
    ),
    method(
      `static string SerializeObject(object? value, Formatting formatting, ${last})`,
      doc,
      perSite(
        ({ registry }) =>
          (held: Value, formatting: number, given: GivenSettings) =>
            toNewtonsoftJson(held, ObjectType, registry, formatted(optionsOf(given), formatting)),
      ),
    ),
  ];
}

const readAsReturned = perSite(
  ({ returnType, registry }) =>
    (text: string, given: GivenSettings) =>
      fromNewtonsoftJson(text, returnType, registry, optionsOf(given)),
);

function readers(last: string): MemberDeclaration[] {
  const doc = 'Makes a value of the given type from JSON. Throws a `JsonException` if the JSON does not fit.';
  return [
    method(`static T DeserializeObject<T>(string value, ${last})`, doc, readAsReturned),
    method(
      `static object DeserializeObject(string value, Type type, ${last})`,
      doc,
      perSite(
        ({ registry }) =>
          (text: string, type: Type, given: GivenSettings) =>
            box(type, fromNewtonsoftJson(text, type, registry, optionsOf(given))),
      ),
    ),
  ];
}

const populateObject = perSite(({ registry }) => (text: string, target: NonNullable<Value>, given: GivenSettings) => {
  const options = optionsOf(given);
  const conversion = newtonsoftConversion(registry, options);
  const [node, type] = [parseJson(text, undefined, options), runtimeTypeOf(target)];
  if (!conversion.populate(target, node, type)) conversion.mismatch(node, type);
});

const plainText = perSite(({ registry }) => (held: Value) => {
  const node = newtonsoftConversion(registry, NEWTONSOFT_DEFAULTS).write(held, ObjectType);
  if (!(node instanceof Map || Array.isArray(node))) return printJson(node, NEWTONSOFT_DEFAULTS);
  return fail(
    'ArgumentException',
    `Unsupported type: ${fullNameOf(runtimeTypeOf(held as object))}.`,
    'Use JsonConvert.SerializeObject.',
  );
});

export const JsonConvertType = defineStatic('JsonConvert', {
  doc: 'Turns values into JSON and back, as Newtonsoft.Json does.',
  namespace: NEWTONSOFT_NAMESPACE,
  members: () => [
    ...[SETTINGS, CONVERTERS].flatMap((last) => [...writers(last), ...readers(last)]),
    method(
      `static object DeserializeObject(string value, ${SETTINGS})`,
      'Reads JSON of any shape, as a `JObject`, a `JArray` or a plain value.',
      readAsReturned,
    ),
    method(
      `static T DeserializeAnonymousType<T>(string value, T? anonymousTypeObject, ${SETTINGS})`,
      'Makes a value of the same type as the example.',
      perSite(
        ({ returnType, registry }) =>
          (text: string, _example: Value, given: GivenSettings) =>
            fromNewtonsoftJson(text, returnType, registry, optionsOf(given)),
      ),
    ),
    method(
      `static void PopulateObject(string value, object target, ${SETTINGS})`,
      'Sets those members of an object that the JSON has.',
      populateObject,
    ),
    method(
      'static string ToString(object? value)',
      'Text, a number or a time as JSON writes it, with any quotes and escapes.',
      plainText,
    ),
    ...['True', 'False', 'Null'].map((name) =>
      constant(`string ${name}`, `The text \`${name.toLowerCase()}\`.`, name.toLowerCase()),
    ),
  ],
});
