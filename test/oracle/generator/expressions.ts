// Well-typed expressions. Each is safe to use as an operand, and has exactly the type that was asked for.
//
// Left out, as known to differ:
// - Math.Pow, Exp, Log and the trigonometric functions, whose last digit depends on the platform's C library.
// - The negative zero of `decimal`, which we lack. It shows only when cast to `float` or `double`.
import {
  ARITHMETIC,
  BITWISE,
  COMPARISONS,
  ENUMS,
  FORMATS,
  FRACTIONS,
  INTEGERS,
  NARROWER,
  NUMBERS,
  SHIFTS,
  SMALL,
  STRUCTS,
  TYPES,
} from './values.js';

/** The same value after a wait, or a variable that is read on both sides of a wait which changes it. */
function waited(draft, type, inner) {
  return draft.either(
    () => `(await Later<${type}>(${inner}))`,
    () => `Later<${type}>(${inner}).Result`,
    () => `Blocked<${type}>(${inner})`,
    () => `(await Task.FromResult<${type}>(${inner}))`,
    () => {
      const name = draft.variable(type);
      return `new[] { ${name}, ${name} = await Later<${type}>(${inner}), ${name} }[${draft.below(3)}]`;
    },
  );
}

export function expression(draft, type, depth) {
  const plain = plainExpression(draft, type, depth);
  return draft.waits && draft.chance(0.4) ? waited(draft, type, plain) : plain;
}

function plainExpression(draft, type, depth) {
  if (depth <= 0) return draft.chance(0.3) ? draft.literal(type) : draft.variable(type);
  const inner = (innerType = type) => expression(draft, innerType, depth - 1 - draft.below(2));
  if (draft.chance(0.12)) return ofAnyType(draft, type, inner);
  if (type === 'bool') return condition(draft, inner);
  if (type === 'string') return text(draft, inner);
  if (ENUMS.includes(type)) return enumeration(draft, type, inner);
  if (draft.chance(0.2)) return cast(draft.pick([...NUMBERS, ...ENUMS]), type, inner);
  const made = draft.chance(0.2) ? numberFromLibrary(draft, type, inner) : arithmetic(draft, type, inner);
  const exact = SMALL.includes(type) ? `((${type})${made})` : made;
  return draft.chance(0.2) ? `${draft.pick(['checked', 'unchecked'])}(${exact})` : exact;
}

function cast(from, to, inner) {
  const dropNegativeZero = from === 'decimal' && (to === 'float' || to === 'double') ? ' + 0' : '';
  return `((${to})${inner(from)}${dropNegativeZero})`;
}

function ofAnyType(draft, type, inner) {
  const nullable = type === 'string' ? type : `${type}?`;
  return draft.either(
    () => `(${inner('bool')} ? ${inner()} : ${inner()})`,
    () => `(${draft.variable(nullable)} ?? ${inner()})`,
    () => `((${type})${draft.variable(nullable)})`,
    () => `((${type})(object)${inner(draft.chance(0.8) ? type : draft.pick(TYPES))})`,
    () => `(new[] { ${inner()}, ${inner()} })[${draft.below(3)}]`,
    () => `(${inner('int')} switch { < 0 => ${inner()}, 0 or 1 => ${inner()}, _ => ${inner()} })`,
    () => `(${draft.variable(type)} = ${inner()})`,
  );
}

/** Two operands that meet in `type`. */
export function operands(draft, type, inner) {
  const pair = [inner(type), inner(draft.chance(0.5) ? type : draft.pick([type, ...NARROWER[type]]))];
  return draft.chance(0.5) ? pair : pair.reverse();
}

export const operatorsOf = (type) => (INTEGERS.includes(type) ? [...ARITHMETIC, ...BITWISE] : ARITHMETIC);

function arithmetic(draft, type, inner) {
  const binary = () => `(${operands(draft, type, inner).join(` ${draft.pick(operatorsOf(type))} `)})`;
  const shift = (left, assign) => `(${left} ${draft.pick(SHIFTS)}${assign} ${inner(draft.pick(['int', 'byte']))})`;
  return draft.either(
    binary,
    binary,
    binary,
    () => `(${draft.variable(type)} ${draft.pick(operatorsOf(type))}= ${inner(draft.pick([type, ...NARROWER[type]]))})`,
    () => `(${draft.pick(['++#', '--#', '#++', '#--']).replace('#', draft.variable(type))})`,
    () => `(${type === 'uint' || type === 'ulong' ? '~' : draft.pick(['-', '+'])}${inner()})`,
    ...(INTEGERS.includes(type)
      ? [() => shift(inner(), ''), () => shift(draft.variable(type), '='), () => `(~${inner()})`]
      : []),
  );
}

function numberFromLibrary(draft, type, inner) {
  if (type === 'char') {
    return draft.either(
      () => `char.${draft.pick(['ToUpper', 'ToLower'])}(${inner()})`,
      () => `${inner('string')}[${draft.below(3)}]`,
    );
  }
  const math = type === 'float' ? 'MathF' : 'Math';
  const makers = [
    () => `Math.${draft.pick(['Min', 'Max'])}(${inner()}, ${inner()})`,
    () => `Math.Clamp(${inner()}, ${inner()}, ${inner()})`,
    () => `${type}.Parse(${inner('string')})`,
    () => `${type}.Parse(${inner(draft.pick(NUMBERS))}.ToString())`,
  ];
  if (!/^(u|byte)/.test(type)) makers.push(() => `Math.Abs(${inner()})`);
  if (FRACTIONS.includes(type)) {
    const mode = draft.pick(['ToEven', 'AwayFromZero', 'ToZero', 'ToNegativeInfinity', 'ToPositiveInfinity']);
    makers.push(
      () => `${math}.${draft.pick(['Floor', 'Ceiling', 'Truncate', 'Round'])}(${inner()})`,
      () => `${math}.Round(${inner()}, ${draft.below(7)}, MidpointRounding.${mode})`,
    );
  }
  if (type === 'double') makers.push(() => `Math.Sqrt(${inner(draft.pick(NARROWER.double))})`);
  if (type === 'int') {
    const compared = draft.pick(STRUCTS);
    makers.push(
      () => `${inner('string')}.Length`,
      () => `${inner('string')}.${draft.pick(['IndexOf', 'LastIndexOf'])}(${inner('char')})`,
      () => `Math.Sign(string.${draft.pick(['Compare', 'CompareOrdinal'])}(${inner('string')}, ${inner('string')}))`,
      () => `${inner(compared)}.CompareTo(${inner(compared)})`,
      () => `Math.Sign(${inner(draft.pick(['int', 'long', ...FRACTIONS]))})`,
    );
  }
  return draft.either(...makers);
}

function enumeration(draft, type, inner) {
  return draft.either(
    () => `((${type})${inner(draft.pick(NUMBERS))})`,
    () => `(${inner()} ${draft.pick(['+', '-'])} ${inner('int')})`,
    () => `(${inner()} ${draft.pick(BITWISE)} ${inner()})`,
    () => `(~${inner()})`,
    () => `(++${draft.variable(type)})`,
  );
}

export function pattern(draft, type) {
  const constant = () => draft.literal(type);
  const isOrdered = type !== 'string' && type !== 'bool';
  const relation = () => (isOrdered ? `${draft.pick(['<', '<=', '>', '>='])} ${constant()}` : constant());
  return draft.either(
    constant,
    relation,
    () => `not ${constant()}`,
    () => `${relation()} ${draft.pick(['or', 'and'])} ${relation()}`,
  );
}

function condition(draft, inner) {
  const type = draft.pick(TYPES);
  const comparison = () => `(${operands(draft, draft.pick(NUMBERS), inner).join(` ${draft.pick(COMPARISONS)} `)})`;
  return draft.either(
    comparison,
    comparison,
    () => `(${inner(type)} ${draft.pick(['==', '!='])} ${inner(type)})`,
    () => `(${inner()} ${draft.pick(['&&', '||', ...BITWISE])} ${inner()})`,
    () => `(!${inner()})`,
    () => `(${draft.variable(type)} is ${pattern(draft, type)})`,
    () => `((object)${inner(type)} is ${draft.chance(0.5) ? draft.pick([type, ...TYPES]) : pattern(draft, type)})`,
    () => `${inner(type)}.Equals(${inner(draft.chance(0.5) ? type : draft.pick(TYPES))})`,
    () => `${inner('string')}.${draft.pick(['Contains', 'StartsWith', 'EndsWith'])}(${inner('char')})`,
    () => `string.${draft.pick(['IsNullOrEmpty', 'IsNullOrWhiteSpace'])}(${inner('string')})`,
    () => `char.${draft.pick(['IsDigit', 'IsLetter', 'IsUpper', 'IsWhiteSpace', 'IsPunctuation'])}(${inner('char')})`,
    () => `${draft.pick(NUMBERS)}.TryParse(${inner('string')}, out _)`,
  );
}

function text(draft, inner) {
  const anything = () => inner(draft.pick(TYPES));
  const number = () => inner(draft.pick(NUMBERS.filter((type) => type !== 'char')));
  const format = () => draft.pick(FORMATS);
  const small = () => draft.below(6) - 1;
  return draft.either(
    () => `(${inner()} + ${anything()})`,
    () => `(${anything()} + ${inner()} + ${anything()})`,
    () => `${anything()}.ToString()`,
    () => `${number()}.ToString("${format()}")`,
    () => `${inner(draft.pick(FRACTIONS))}.ToString("${format()}")`,
    () => `$"{${anything()},${draft.below(25) - 12}}|{${number()}:${format()}}"`,
    () => `string.Format("{1}{{{0,8:${format()}}}}", ${number()}, ${anything()})`,
    () => `${inner()}.${draft.pick(['Trim', 'TrimEnd', 'ToUpper', 'ToLower'])}()`,
    () => `${inner()}.${draft.pick(['Substring', 'Remove'])}(${draft.several(2, small).join(', ')})`,
    () => `${inner()}.${draft.pick(['PadLeft', 'PadRight'])}(${small() * 2}, ${inner('char')})`,
    () => `${inner()}.Replace(${inner()}, ${inner()})`,
    () => `${inner()}.Insert(${small()}, ${inner()})`,
    () => `${inner()}[${draft.below(3)}..^${draft.below(3)}]`,
    () => `string.Join("/", ${inner()}.Split(${inner('char')}, ${draft.literal('StringSplitOptions')}))`,
  );
}
