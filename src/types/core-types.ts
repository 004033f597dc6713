// The types that the checker and the interpreter must know. The library gives them their members.
import { Decimal } from '../runtime/decimal.js';
import { numbersOf } from '../runtime/format-providers.js';
import { formatNumber } from '../runtime/number-format/format-number.js';
import { isWide, type NumericKind } from '../runtime/numeric-kinds.js';
import { compareText } from '../runtime/text-order.js';
import { type DefinitionOptions, type Traits, type Type, TypeDefinition, type TypeKind } from './type.js';

function system(kind: TypeKind, name: string, doc: string, options: DefinitionOptions = {}): Type {
  return new TypeDefinition(kind, name, { doc, namespace: 'System', ...options }).of();
}

function genericInterface(name: string, doc: string, options: DefinitionOptions): TypeDefinition {
  const namespace = 'System.Collections.Generic';
  return new TypeDefinition('interface', name, { doc, namespace, isExtensible: true, ...options });
}

/** NaN sorts before every number, as in .NET. */
function compareNumbers(a: number | bigint, b: number | bigint): number {
  if (a < b) return -1;
  if (a > b) return 1;
  return Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

/** `CompareTo` gives the difference for these, and -1, 0 or 1 for the others. */
const SMALL_KINDS: readonly NumericKind[] = ['sbyte', 'byte', 'short', 'ushort'];
const difference = (a: number, b: number): number => a - b;

function numericTraits(kind: NumericKind): Traits {
  const format = (value: number | bigint | Decimal, pattern: string, provider: unknown): string =>
    formatNumber(kind, value, pattern, numbersOf(provider));
  const compare = SMALL_KINDS.includes(kind) ? difference : compareNumbers;
  if (kind !== 'decimal') return { defaultValue: isWide(kind) ? 0n : 0, format, compare };
  return {
    defaultValue: Decimal.ZERO,
    format,
    key: (value: Decimal) => value.key(),
    compare: (a: Decimal, b: Decimal) => a.compare(b),
  };
}

/** Of every type that heeds a format. */
export const FormattableType = system(
  'interface',
  'IFormattable',
  'A value that can be written in a format and a culture.',
  { isExtensible: true },
);

function numeric(kind: NumericKind, dotnetName: string, doc: string): Type {
  return system('struct', kind, doc, {
    dotnetName,
    numeric: kind,
    supertypes: () => [FormattableType],
    traits: () => numericTraits(kind),
  });
}

export const VoidType = system('special', 'void', 'No value.', { dotnetName: 'Void' });

export const ObjectType = system('class', 'object', 'Any value.', {
  dotnetName: 'Object',
  isBase: true,
  isExtensible: true,
});

export const EnumType = system('class', 'Enum', 'Any enum value.', {
  isBase: true,
  supertypes: () => [FormattableType],
});

export const BoolType = system('struct', 'bool', '`true` or `false`.', {
  dotnetName: 'Boolean',
  traits: () => ({
    defaultValue: false,
    format: (value: boolean) => (value ? 'True' : 'False'),
    compare: (a: boolean, b: boolean) => Number(a) - Number(b),
  }),
});

export const CharType = system('struct', 'char', 'One UTF-16 unit of text. Most emoji take two.', {
  dotnetName: 'Char',
  numeric: 'char',
  traits: () => ({
    defaultValue: 0,
    format: (value: number) => String.fromCharCode(value),
    compare: difference,
  }),
});

const SByteType = numeric('sbyte', 'SByte', 'A whole number from -128 to 127.');
export const ByteType = numeric('byte', 'Byte', 'A whole number from 0 to 255.');
const ShortType = numeric('short', 'Int16', 'A whole number from -32,768 to 32,767.');
const UShortType = numeric('ushort', 'UInt16', 'A whole number from 0 to 65,535.');
export const IntType = numeric('int', 'Int32', 'A whole number, up to about 2 billion either way.');
export const UIntType = numeric('uint', 'UInt32', 'A whole number from 0 to about 4 billion.');
export const LongType = numeric('long', 'Int64', 'A whole number of up to 18 digits, and some of 19.');
export const ULongType = numeric('ulong', 'UInt64', 'A whole number of up to 19 digits, never negative.');
const FloatType = numeric('float', 'Single', 'A number with a fraction, good to about 7 digits.');
export const DoubleType = numeric('double', 'Double', 'A number with a fraction, good to about 16 digits.');
export const DecimalType = numeric('decimal', 'Decimal', 'An exact decimal number of 28 digits, as for money.');

export const NUMERIC_TYPES: Readonly<Record<NumericKind, Type>> = {
  sbyte: SByteType,
  byte: ByteType,
  short: ShortType,
  ushort: UShortType,
  char: CharType,
  int: IntType,
  uint: UIntType,
  long: LongType,
  ulong: ULongType,
  float: FloatType,
  double: DoubleType,
  decimal: DecimalType,
};

export const UntypedEnumerable = system('interface', 'IEnumerable', 'Items of any type, each seen as an `object`.', {
  namespace: 'System.Collections',
  isExtensible: true,
});

export const EnumerableOf = genericInterface('IEnumerable', 'Anything that `foreach` can walk through.', {
  typeParameters: ['out T'],
  supertypes: () => [UntypedEnumerable],
});

export const ReadOnlyCollectionOf = genericInterface('IReadOnlyCollection', 'Items that can be counted.', {
  typeParameters: ['out T'],
  supertypes: (item) => [EnumerableOf.of(item)],
});

export const ReadOnlyListOf = genericInterface('IReadOnlyList', 'Items that can be read by index.', {
  typeParameters: ['out T'],
  supertypes: (item) => [ReadOnlyCollectionOf.of(item)],
});

export const CollectionOf = genericInterface('ICollection', 'Items that can be counted, added and removed.', {
  typeParameters: ['T'],
  supertypes: (item) => [EnumerableOf.of(item)],
});

export const ListInterfaceOf = genericInterface('IList', 'Items that can be read and changed by index.', {
  typeParameters: ['T'],
  supertypes: (item) => [CollectionOf.of(item)],
});

/** Every type with a `compare` trait has it. */
export const ComparableOf = genericInterface('IComparable', 'A value that can be put in order.', {
  namespace: 'System',
  typeParameters: ['in T'],
});

/** Likewise. */
export const UntypedComparable = system(
  'interface',
  'IComparable',
  'A value that can be put in order with an `object`.',
  {
    isExtensible: true,
  },
);

/** Likewise, and every record and tuple. */
export const EquatableOf = genericInterface(
  'IEquatable',
  'A value that can tell whether another of its type is equal.',
  {
    namespace: 'System',
    typeParameters: ['T'],
  },
);

export const StringType = system('class', 'string', 'Text.', {
  dotnetName: 'String',
  supertypes: () => [EnumerableOf.of(CharType)],
  traits: () => ({ format: (value: string) => value, compare: compareText }),
});

export const ArrayType = system('class', 'Array', 'Any array. It also searches, sorts and copies arrays.', {
  isBase: true,
  supertypes: () => [UntypedEnumerable],
});

export const ArrayOf = new TypeDefinition('array', 'T[]', {
  doc: 'A fixed number of items.',
  typeParameters: ['out T'],
  rank: 1,
  supertypes: (item) => [ListInterfaceOf.of(item), ReadOnlyListOf.of(item), ArrayType],
});

export const GridOf = new TypeDefinition('array', 'T[,]', {
  doc: 'A fixed number of items, in rows and columns.',
  typeParameters: ['T'],
  rank: 2,
  supertypes: () => [ArrayType],
});

export const CubeOf = new TypeDefinition('array', 'T[,,]', {
  doc: 'A fixed number of items, in three dimensions.',
  typeParameters: ['T'],
  rank: 3,
  supertypes: () => [ArrayType],
});

/** By rank, less one. */
export const ARRAY_DEFINITIONS = [ArrayOf, GridOf, CubeOf] as const;

export const NullableOf = new TypeDefinition('nullable', 'Nullable', {
  doc: 'A value, or `null`. Written `int?`.',
  namespace: 'System',
  typeParameters: ['T'],
});

/** `int?` for `int`; a type that admits null already is itself. */
export function orNull(type: Type): Type {
  return type.isValueType && type.kind !== 'nullable' ? NullableOf.of(type) : type;
}

export const CORE_TYPES: readonly (Type | TypeDefinition)[] = [
  VoidType,
  ObjectType,
  EnumType,
  BoolType,
  StringType,
  ...Object.values(NUMERIC_TYPES),
  EnumerableOf,
  UntypedEnumerable,
  ReadOnlyCollectionOf,
  ReadOnlyListOf,
  CollectionOf,
  ListInterfaceOf,
  ComparableOf,
  FormattableType,
  UntypedComparable,
  EquatableOf,
  ArrayType,
  ...ARRAY_DEFINITIONS,
  NullableOf,
];
