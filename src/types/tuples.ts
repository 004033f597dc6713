// Tuples and anonymous objects: types that need no declaration, held as arrays that never change.
import type { Value } from '../runtime/value.js';
import { comparerOf, defaultOf, formatterOf, type Keyer, keyerOf } from './behavior.js';
import { joinKeys } from './keys.js';
import type { Shape } from './shape.js';
import { type Traits, type Type, TypeDefinition } from './type.js';

type Elements = readonly Value[];

const definitions = new Map<string, TypeDefinition>();

function definitionFor(key: string, create: () => TypeDefinition): TypeDefinition {
  if (!definitions.has(key)) definitions.set(key, create());
  return definitions.get(key) as TypeDefinition;
}

function keyTrait(type: Type): (elements: Elements) => unknown {
  // Made on first use, since an element's type may hold this one.
  let keyers: Keyer[] | undefined;
  return (elements) =>
    joinKeys((keyers ??= type.typeArguments.map(keyerOf)).map((keyOf, index) => keyOf(elements[index])));
}

function printElements(type: Type, elements: Elements): string[] {
  return type.typeArguments.map((element, index) => formatterOf(element)(elements[index]));
}

function tupleTraits(type: Type): Traits<Elements> {
  return {
    defaultValue: type.typeArguments.map(defaultOf),
    format: (elements) => `(${printElements(type, elements).join(', ')})`,
    key: keyTrait(type),
    compare(a, b) {
      for (const [index, element] of type.typeArguments.entries()) {
        const order = comparerOf(element)(a[index], b[index]);
        if (order !== 0) return order;
      }
      return 0;
    },
  };
}

function anonymousTraits(type: Type, names: readonly string[]): Traits<Elements> {
  return {
    format(elements) {
      const members = printElements(type, elements).map((text, index) => `${names[index]} = ${text}`);
      return members.length > 0 ? `{ ${members.join(', ')} }` : '{ }';
    },
    key: keyTrait(type),
  };
}

function shapeWith(names: readonly string[], isField: boolean): (type: Type) => Shape {
  return (type) => {
    const parameters = type.typeArguments.map((element, index) => ({ name: names[index], type: element }));
    return {
      properties: parameters.map((parameter, index) => ({
        ...parameter,
        isField,
        get: (elements) => (elements as Elements)[index],
      })),
      constructors: [{ parameters, create: (elements) => elements }],
    };
  };
}

const typeParametersFor = (names: readonly string[]): string[] => names.map((_, index) => `T${index + 1}`);

function tupleDefinition(names: readonly string[]): TypeDefinition {
  return definitionFor(`(${names.join()})`, () => {
    const itemNames = names.map((_, index) => `Item${index + 1}`);
    return new TypeDefinition('tuple', 'ValueTuple', {
      doc: 'A few values held together, usually written in brackets: `(string Name, int Points)`.',
      namespace: 'System',
      typeParameters: typeParametersFor(names),
      elementNames: names,
      unnamed: names.some(Boolean) ? tupleDefinition(names.map(() => '')) : undefined,
      traits: tupleTraits,
      shape: shapeWith(itemNames, true),
    });
  });
}

export function tupleOf(elements: readonly Type[], names: readonly string[] = elements.map(() => '')): Type {
  return tupleDefinition(names).of(...elements);
}

export function anonymousOf(elements: readonly Type[], names: readonly string[]): Type {
  const definition = definitionFor(`{${names.join()}}`, () => {
    return new TypeDefinition('anonymous', 'AnonymousType', {
      typeParameters: typeParametersFor(names),
      elementNames: names,
      traits: (type) => anonymousTraits(type, names),
      shape: shapeWith(names, false),
    });
  });
  return definition.of(...elements);
}
