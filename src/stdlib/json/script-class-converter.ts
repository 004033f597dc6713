// A script's classes, where they derive from one another or from the library's.
import type { Value } from '../../runtime/value.js';
import { box, runtimeTypeOf, unbox } from '../../types/boxing.js';
import { EXCEPTIONS } from '../../types/exceptions.js';
import { isPolymorphic, isSameType, isSubtype, itemTypeOf, lineageOf } from '../../types/relations.js';
import { shapeOf } from '../../types/shape.js';
import type { Type } from '../../types/type.js';
import type { Conversion, Converter } from './conversion.js';
import { describeNode, type JsonNode, type JsonObject } from './json-node.js';
import { objectConverter } from './object-converter.js';

/** In stored data, it names the class of an object that is held under a base class or an interface. */
const TYPE_NAME = '$type';

/** Like `class Inventory : List<Item>`. JSON has only its items. */
function derivedFromLibrary(type: Type, base: Type, outer: Conversion): Converter {
  if (outer.options.isLossless) outer.refuse(type, `it derives from ${base}`, `Keep the ${base} in a field.`);
  return {
    write: (value: Value, conversion) => conversion.write(value, base),
    read(node, conversion) {
      const maker = shapeOf(type, conversion.registry).constructors.find(({ parameters }) => parameters.length === 0);
      const made = maker?.create([]) ?? conversion.refuse(type, 'it has no constructor without parameters');
      return conversion.populate(made, node, base) ? made : undefined;
    },
    populate: (target, node, conversion) => conversion.populate(target, node, base),
  };
}

function heirNamed(name: JsonNode, type: Type, conversion: Conversion): Type {
  const heir = type.definition.options.scriptClass?.heirsOf(type).find((one) => String(one) === name);
  const problem = `The data holds an object of the class ${describeNode(name)}, and no such class derives from ${type}.`;
  return heir ?? conversion.fail('JsonException', problem, 'Declare that class in this script too, under that name.');
}

/** Stored data and Newtonsoft.Json write an object as what it really is. Only stored data says what that was. */
function byExactType(type: Type, outer: Conversion): Converter {
  let converter: Converter | undefined;
  const own = (): Converter => (converter ??= objectConverter(type, outer));
  const { isLossless } = outer.options;
  return {
    write(held: NonNullable<Value>, conversion) {
      const exact = runtimeTypeOf(held);
      if (isSameType(exact, type)) return own().write(held as never, conversion);
      if (isLossless && !type.definition.options.scriptClass?.heirsOf(type).includes(exact)) {
        conversion.refuse(exact, `it would not come back from a plain ${type}`, 'Store it under its own type.');
      }
      const written = conversion.write(unbox(held), exact);
      return isLossless ? new Map([[TYPE_NAME, String(exact)], ...(written as JsonObject)]) : written;
    },
    read(node, conversion) {
      const name = isLossless && node instanceof Map ? node.get(TYPE_NAME) : undefined;
      const exact = name === undefined ? type : heirNamed(name, type, conversion);
      if (!isSameType(exact, type)) return box(exact, conversion.read(node, exact));
      if (!type.definition.options.scriptClass?.isAbstract) return own().read(node, conversion);
      const problem = `The JSON does not say which kind of ${type} to make.`;
      return conversion.fail('JsonException', problem, 'Read it as one of the classes that derive from it.');
    },
    populate: (target, node, conversion) => own().populate?.(target, node, conversion) ?? false,
  };
}

/** Undefined where the usual converters serve. */
export function scriptClassConverter(type: Type, conversion: Conversion): Converter | undefined {
  if (!type.definition.options.scriptClass) return undefined;
  const { isLossless, isNewtonsoft } = conversion.options;
  const base = lineageOf(type).find(({ definition }) => !definition.options.scriptClass);
  if (base && (itemTypeOf(base) || (isLossless && isSubtype(base, EXCEPTIONS.Exception)))) {
    return derivedFromLibrary(type, base, conversion);
  }
  // .NET writes anything that can be walked as its items, from which it cannot be made again.
  if (!isLossless && itemTypeOf(type)) return undefined;
  return isPolymorphic(type) && (isLossless || isNewtonsoft)
    ? byExactType(type, conversion)
    : objectConverter(type, conversion);
}
