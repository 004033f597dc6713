// The types that programs are made of, with the values at which things go wrong.
const words = (text) => text.trim().split(/\s+/);
const casts = (type, values) => [...words(values).map((value) => `(${type})${value}`), ...limits(type)];
const limits = (type) => [`${type}.MinValue`, `${type}.MaxValue`];
const special = (type) => words('NaN PositiveInfinity NegativeInfinity Epsilon').map((name) => `${type}.${name}`);

export const LITERALS = {
  sbyte: casts('sbyte', '0 1 (-1) 7 (-100) 64'),
  byte: casts('byte', '0 1 2 33 128 200'),
  short: casts('short', '0 1 (-1) 255 (-129) 12345'),
  ushort: casts('ushort', '0 1 256 32768 40000'),
  char: [...words(String.raw`'a' 'Z' '0' ',' '\0' '\n' '\u00e9' '\uffff'`), "' '"],
  int: [
    ...words('0 1 (-1) 2 3 (-7) 10 31 32 33 64 255 256 65536 46341 16777217 (-123456789) 0x7F0F'),
    ...limits('int'),
  ],
  uint: words('0u 1u 3u 32u 65537u 2147483648 3000000000u 0xFFFFFFFE uint.MaxValue'),
  long: [
    ...words(
      '0L 1L (-1L) 5L 63L 2147483648L (-2147483649) 4294967296 3037000500L 9007199254740993 (-1234567890123456789)',
    ),
    ...limits('long'),
  ],
  ulong: words('0UL 1UL 10UL 4294967296UL 9007199791611905UL 9223372036854775808 12345678901234567890 ulong.MaxValue'),
  float: [
    ...words('0f (-0f) 1f 0.1f 0.5f (-1.5f) 2.5f 3.14159f 255.9f 1e7f 16777216f 2147483648f 1e-5f 1e20f'),
    ...limits('float'),
    ...special('float'),
  ],
  double: [
    ...words(
      '0.0 (-0.0) 1.0 0.1 0.5 (-0.5) 1.005 2.5 (-3.75) 1234.5678 65536.5 2147483647.5 (-2147483649.0) 4294967296.0',
    ),
    ...words('1e15 1e16 9223372036854775808.0 1e21 7.9e28 1e-5 0.0001 1e-30 1e300'),
    ...limits('double'),
    ...special('double'),
  ],
  decimal: [
    ...words('0m 0.00m 1m (-1m) 1.0m 0.1m 2.50m (-0.5m) 3m 19.99m 1234567.895m 2147483648m 1e20m 1e-28m'),
    '0.3333333333333333333333333333m',
    ...limits('decimal'),
  ],
  bool: ['true', 'false'],
  string: [
    ...words(
      String.raw`"" "a" "A" "abc" "ABC" "a,b,,c" "12" "-7" "1.5" "1e3" "1,000" "true" "Stra\u00dfe" "\ud83d\ude00!"`,
    ),
    ...['" "', '" 42 "', '"Hello, World"', '"99999999999"', '((string)null)'],
  ],
  DayOfWeek: [
    ...words('Sunday Monday Saturday').map((day) => `DayOfWeek.${day}`),
    '((DayOfWeek)9)',
    '((DayOfWeek)(-1))',
  ],
  StringSplitOptions: [
    ...words('None TrimEntries RemoveEmptyEntries').map((name) => `StringSplitOptions.${name}`),
    ...words('((StringSplitOptions)3) ((StringSplitOptions)6)'),
  ],
};

/** Each numeric type, and those that turn into it without a cast. */
export const NARROWER = {
  sbyte: [],
  byte: [],
  char: [],
  short: words('sbyte byte'),
  ushort: words('byte char'),
  int: words('sbyte byte short ushort char'),
  uint: words('byte ushort char'),
  long: words('sbyte byte short ushort char int uint'),
  ulong: words('byte ushort char uint'),
  float: words('sbyte byte short ushort char int uint long ulong'),
  double: words('sbyte byte short ushort char int uint long ulong float'),
  decimal: words('sbyte byte short ushort char int uint long ulong'),
};

export const NUMBERS = Object.keys(NARROWER);
export const FRACTIONS = words('float double decimal');
export const INTEGERS = NUMBERS.filter((type) => !FRACTIONS.includes(type));
/** Arithmetic on these gives an `int`. */
export const SMALL = NARROWER.int;
export const ENUMS = words('DayOfWeek StringSplitOptions');
export const STRUCTS = [...NUMBERS, 'bool', ...ENUMS];
export const TYPES = [...STRUCTS, 'string'];

export const FORMATS = [
  ...words('C C0 D D5 E e2 E10 F F0 F1 F7 G G3 g10 G17 N N0 N3 P P0 P1 R X x4 B8 Q'),
  ...words('0 00 0.0 0.## # #.# #,##0 #,##0.00 0,.0 0% 0.0e0 0.00E+00 000-000 0;(0) +0.0;-0.0;zero'),
];
export const ARITHMETIC = words('+ - * / %');
export const BITWISE = words('& | ^');
export const SHIFTS = words('<< >> >>>');
export const COMPARISONS = words('== != < <= > >=');
