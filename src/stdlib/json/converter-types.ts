// The converters that a script can name. Each only stands for some options.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { isInstance, unbox } from '../../types/boxing.js';
import { construct, perSite } from '../../types/declare.js';
import { defineClass, defineGeneric } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { isSubtype } from '../../types/relations.js';
import { shapeOf } from '../../types/shape.js';
import type { Type, TypeOptions } from '../../types/type.js';
import { SERIALIZATION_NAMESPACE } from './json-node.js';
import type { EnumNaming, JsonOptions, NamingPolicy } from './json-options.js';
import { JsonMark, type Library, type Rules } from './member-rules.js';

export class ConverterMark extends JsonMark {
  constructor(
    readonly type: Type,
    library: Library,
    rules: Rules,
  ) {
    super(library, rules);
  }
}

export const JsonConverterType = defineClass('JsonConverter', {
  doc: 'Another way to write some values, such as enums by name.',
  namespace: SERIALIZATION_NAMESPACE,
  isBase: true,
});

/** What each converter's type is defined with. */
export const CONVERTER_OPTIONS: TypeOptions = {
  instanceOf: ConverterMark,
  exactTypeOf: ({ type }: ConverterMark) => type,
  supertypes: () => [JsonConverterType],
};

const ENUM_CONVERTER_OPTIONS: TypeOptions = {
  ...CONVERTER_OPTIONS,
  doc: 'Has `JsonSerializer` write and read enums by name, as `"Gold"` in place of `2`.',
  namespace: SERIALIZATION_NAMESPACE,
  members: () => [
    construct(
      '(JsonNamingPolicy? namingPolicy = null, bool allowIntegerValues = true)',
      'One to add to `Converters`.',
      perSite(({ returnType }) => (namingPolicy: NamingPolicy | null, allowsNumbers: boolean) => {
        const enumNames = { namingPolicy, refusesNumbers: !allowsNumbers };
        return new ConverterMark(returnType, 'System.Text.Json', { enumNames });
      }),
    ),
  ],
};

export const JsonStringEnumConverterType = defineClass('JsonStringEnumConverter', ENUM_CONVERTER_OPTIONS);

export const JsonStringEnumConverterOf = defineGeneric(
  'class',
  'JsonStringEnumConverter',
  ['TEnum'],
  ENUM_CONVERTER_OPTIONS,
);

/** The options that a list of converters stands for. The first that suits a value decides. */
export function optionsOfConverters(
  converters: readonly (ConverterMark | null)[],
  library: Library,
): Partial<JsonOptions> {
  const enumNamesByType = new Map<Type, EnumNaming>();
  let options: Partial<JsonOptions> = { enumNames: undefined, enumNamesByType };
  for (const converter of converters.toReversed()) {
    meter.tick();
    if (converter?.library !== library) continue;
    const [only] = converter.type.typeArguments;
    if (only && converter.rules.enumNames) enumNamesByType.set(only, converter.rules.enumNames);
    else options = { ...options, ...converter.rules };
  }
  return options;
}

/** An object of a type that an attribute names with `typeof`. Undefined if it takes other arguments than these. */
export function instanceNamed(type: Type, registry: Registry, args: readonly Value[] = []): Value {
  if (type.definition.options.isDeclaredByScript) return undefined;
  const maker = shapeOf(type, registry).constructors.find(({ parameters }) => {
    const isFilled = parameters.every((one, index) =>
      index < args.length ? isInstance(args[index], one.type) : one.optional,
    );
    return isFilled && args.length <= parameters.length;
  });
  return maker?.create(
    maker.parameters.map(({ optional }, index) => (index < args.length ? unbox(args[index]) : optional?.value)),
  );
}

export function converterNamed(type: Type, registry: Registry, args?: readonly Value[]): ConverterMark {
  const made = isSubtype(type, JsonConverterType) ? instanceNamed(type, registry, args) : undefined;
  if (made instanceof ConverterMark) return made;
  const hint = 'For enums by name, use `JsonStringEnumConverter`, or `StringEnumConverter` with `JsonConvert`.';
  return fail('ArgumentException', `\`${type}\` is not a converter that can be used here.`, hint);
}
