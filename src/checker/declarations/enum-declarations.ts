import type * as Syntax from '../../parser/syntax.js';
import { fitsIn, type IntegerKind } from '../../runtime/numeric-kinds.js';
import { CharType, IntType } from '../../types/core-types.js';
import { enumOptions, enumValueOf } from '../../types/enums.js';
import { noteAttributes } from '../../types/type-attributes.js';
import { type EnumValue, type Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { requireConstant } from '../conversions/constants.js';
import { convert } from '../conversions/conversions.js';
import { newConstant } from '../functions/variables.js';
import { shortNameOf } from '../names/idle-attributes.js';
import { resolveType } from '../names/type-names.js';
import { isWhole } from '../operators/built-in-operators.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { ConstantSymbol } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import { addMember } from './member-declarations.js';

/** They name a value in JSON. Others on an enum's value, such as `[Description]`, only matter to reflection. */
const NAMING_ATTRIBUTES = ['EnumMember', 'JsonStringEnumMemberName'];

function underlyingType(context: Context, { underlyingType: written }: Syntax.EnumDeclaration): Type {
  const type = written ? resolveType(context, written) : IntType;
  if (isWhole(type) && type !== CharType) return type;
  if (written && !isBroken(type)) {
    const message = "An enum's values are whole numbers.";
    context.error('type-mismatch', written.span, message, 'Use `int`, `long`, `short` or `byte`.');
  }
  return IntType;
}

/** Gives the type, and a function that declares its values once every type has its name. */
export function declareEnum(
  outer: Context,
  syntax: Syntax.EnumDeclaration,
): { type: Type; declareMembers(context: Context): void } {
  const underlying = underlyingType(outer, syntax);
  const values = new Map<string, EnumValue>();
  const isFlags = syntax.attributes.some(({ name }) => name.text === 'Flags' || name.text === 'FlagsAttribute');
  const facts = { values, underlying, isFlags };
  const type = new TypeDefinition('enum', syntax.name.text, {
    ...enumOptions(facts),
    isDeclaredByScript: true,
  }).of();

  function countedValue(
    context: Context,
    base: ConstantSymbol | undefined,
    steps: number,
    { name }: Syntax.Declarator,
  ): EnumValue | undefined {
    if (base && !context.script.complete(base))
      return void context.error('circular', name.span, `The value of \`${name.text}\` depends on itself.`);
    if (base && base.value === undefined) return undefined;
    const value = BigInt((base?.value as EnumValue | undefined) ?? 0) + BigInt(steps);
    if (fitsIn(underlying.numeric as IntegerKind, value)) return enumValueOf(facts, value);
    const message = `The value of \`${name.text}\` does not fit in \`${underlying}\`.`;
    return void context.error('constant-overflow', name.span, message);
  }

  function declareMembers(context: Context): void {
    const symbols = syntax.members.map((member) => newConstant(member, type));
    let lastGiven = -1;
    for (const [index, member] of syntax.members.entries()) {
      const { initializer, name } = member;
      const symbol = symbols[index];
      const base = symbols[lastGiven];
      const steps = index - Math.max(lastGiven, 0);
      if (name.text !== '') addMember(context, symbol, name);
      const naming = member.attributes.filter((attribute) => NAMING_ATTRIBUTES.includes(shortNameOf(attribute)));
      if (naming.length > 0) noteAttributes(type, checkAttributes(context, naming, 'member'), name.text);
      context.script.defer(symbol, () => {
        const given = initializer && convert(context, context.operand(initializer), underlying);
        symbol.value = given
          ? requireConstant(context, given, "An enum's value")?.value
          : countedValue(context, base, steps, member);
      });
      if (initializer) lastGiven = index;
    }
    context.script.defer(values, () => symbols.forEach(({ name, value }) => values.set(name, value as EnumValue)));
  }
  return { type, declareMembers };
}
