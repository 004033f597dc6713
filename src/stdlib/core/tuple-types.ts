// `Tuple<…>`, and `ValueTuple<…>` as another way to write a tuple in brackets. Both are held as arrays.
import type { Ref, Value } from '../../runtime/value.js';
import { comparerOf, formatterOf, keyerOf } from '../../types/behavior.js';
import { ObjectType } from '../../types/core-types.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineGeneric, defineStatic } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { tupleOf } from '../../types/tuples.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import { gather } from '../containers/container.js';

const MOST_ITEMS = 7;
const namespace = 'System';

type Elements = readonly Value[];

const collect = (...items: Value[]): Elements => items;

const numbersUpTo = (size: number): number[] => Array.from({ length: size }, (_, index) => index + 1);
const SIZES = numbersUpTo(MOST_ITEMS);

const typeParameters = (size: number): string[] => numbersUpTo(size).map((number) => `T${number}`);
const inAngles = (size: number): string => `<${typeParameters(size).join(', ')}>`;

function parameters(size: number, modifier = ''): string {
  const each = numbersUpTo(size).map((number) => `${modifier}T${number} item${number}`);
  return `(${each.join(', ')})`;
}

const constructorOf = (size: number): MemberDeclaration => construct(parameters(size), 'Holds these values.', collect);

function classMembers(size: number): MemberDeclaration[] {
  return [
    constructorOf(size),
    ...numbersUpTo(size).map((number) => {
      return property(`T${number} Item${number}`, `Value ${number}.`, (items: Elements) => items[number - 1]);
    }),
    method(
      `void Deconstruct${parameters(size, 'out ')}`,
      'Allows `var (a, b) = tuple`.',
      (items: Elements, ...variables: Ref[]) => variables.forEach((variable, index) => (variable.value = items[index])),
    ),
    method(`ValueTuple${inAngles(size)} ToValueTuple()`, 'The same values, as a tuple in brackets.', gather),
  ];
}

function defineTupleClass(size: number): TypeDefinition {
  return defineGeneric('class', 'Tuple', typeParameters(size), {
    doc: 'A few values held together. A tuple in brackets, like `(string Name, int Points)`, can also name them.',
    namespace,
    traits({ typeArguments }) {
      const inBrackets = tupleOf(typeArguments);
      return { format: formatterOf(inBrackets), key: keyerOf(inBrackets), compare: comparerOf(inBrackets) };
    },
    members: () => classMembers(size),
  });
}

function defineFactory(name: string): Type {
  const create = (size: number): MemberDeclaration => {
    const signature = `static ${name}${inAngles(size)} Create${inAngles(size)}${parameters(size)}`;
    return method(signature, 'Holds these values.', collect);
  };
  return defineStatic(name, { doc: `Makes a \`${name}\`.`, namespace, members: () => SIZES.map(create) });
}

const CLASSES = [defineFactory('Tuple'), defineFactory('ValueTuple'), ...SIZES.map(defineTupleClass)];

export function registerTuples(registry: Registry): void {
  registry.add(...CLASSES);
  for (const size of SIZES) {
    const inBrackets = tupleOf(numbersUpTo(size).map(() => ObjectType));
    registry.add(inBrackets).extend(inBrackets, () => [constructorOf(size)]);
  }
}
