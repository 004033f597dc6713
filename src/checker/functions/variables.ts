// Local variables and constants.
import type * as Syntax from '../../parser/syntax.js';
import type { Type } from '../../types/type.js';
import { adviseNoConst } from '../advice/declaration-advice.js';
import { isConditional } from '../calls/call-attributes.js';
import type { Context } from '../context/context.js';
import { requireConstant } from '../conversions/constants.js';
import { convert } from '../conversions/conversions.js';
import { requireIdle } from '../names/idle-attributes.js';
import { addToScope, declareLocal } from '../names/locals.js';
import { isVar, resolveType } from '../names/type-names.js';
import { assign, defaultValue, evaluate, invalid, local } from '../tree/build.js';
import type { Operand } from '../tree/operand.js';
import { ErrorType, NullType } from '../tree/placeholder-types.js';
import type { ConstantSymbol } from '../tree/symbols.js';
import type { Expression, Statement } from '../tree/tree.js';

export const hasModifier = ({ modifiers }: Pick<Syntax.Declared, 'modifiers'>, word: string): boolean =>
  modifiers.some(({ text }) => text === word);

/** The value of a `var`, which gives the variable its type. */
export function inferredValue(context: Context, operand: Operand): Expression {
  const value = context.requireValue(context.settle(operand));
  if (value.type !== NullType) return value;
  const message = '`null` does not tell `var` which type to take.';
  return context.error('no-type', value.span, message, 'Write the type in place of `var`.');
}

/** Undefined for `var`. */
export function declaredType(context: Context, { type }: Syntax.VariableDeclaration): Type | undefined {
  return isVar(type) ? undefined : resolveType(context, type);
}

export function firstValue(context: Context, declarator: Syntax.Declarator, type: Type | undefined): Expression {
  const { name, initializer } = declarator;
  const value = initializer && context.operand(initializer);
  if (value) return type ? convert(context, value, type) : inferredValue(context, value);
  if (type) return type === ErrorType ? invalid(name.span) : defaultValue(type, name.span);
  const message = '`var` needs a value to take its type from.';
  return context.error('no-type', name.span, message, 'Give it one with `=`, or write the type out.');
}

export function newConstant({ name }: Syntax.Declarator, type: Type | undefined): ConstantSymbol {
  return { kind: 'constant', name: name.text, doc: '', isStatic: true, type: type ?? ErrorType, value: undefined };
}

/** `const float Chance = 0.25;` needs no `f`, as in TASagentBot. */
function inTypeOfConstant(value: Syntax.Expression, type: Type | undefined): Syntax.Expression {
  if (type?.numeric !== 'float' && type?.numeric !== 'decimal') return value;
  const retyped = (part: Syntax.Expression): Syntax.Expression => inTypeOfConstant(part, type);
  if (value.kind === 'unary' || value.kind === 'parenthesized') return { ...value, operand: retyped(value.operand) };
  if (value.kind === 'binary' && '+-*/%'.includes(value.operator))
    return { ...value, left: retyped(value.left), right: retyped(value.right) };
  return value.kind === 'real' && value.type === 'double' ? { ...value, type: type.numeric } : value;
}

export function completeConstant(
  context: Context,
  symbol: ConstantSymbol,
  declarator: Syntax.Declarator,
  type: Type | undefined,
): void {
  const { name, initializer } = declarator;
  if (!initializer)
    return void context.error('not-constant', name.span, 'A `const` needs a value.', 'Give it one with `=`.');
  const typed = { ...declarator, initializer: inTypeOfConstant(initializer, type) };
  const first = firstValue(context, typed, type);
  const value = requireConstant(
    context,
    first,
    'A `const`',
    first.kind === 'constant' ? undefined : adviseNoConst(context, declarator),
  );
  symbol.type = type ?? value?.type ?? ErrorType;
  symbol.value = value?.value;
}

export function refuseOnLocal(
  context: Context,
  { modifiers, attributes }: Syntax.Declared,
  ...allowed: string[]
): void {
  for (const { text, span } of modifiers) {
    if (allowed.includes(text)) continue;
    context.error(
      'misplaced-modifier',
      span,
      `\`${text}\` cannot be used inside a function.`,
      'Move the declaration to the top of the script.',
    );
  }
  requireIdle(
    context,
    attributes.filter((one) => !isConditional(one)),
    'inside a function',
  );
}

function declareOne(context: Context, declarator: Syntax.Declarator, type: Type | undefined): Statement {
  const { name } = declarator;
  // Declared before its value is checked, so that a lambda in the value can call itself.
  const symbol = declareLocal(context, name, type ?? ErrorType);
  context.scope.upcoming.add(name.text);
  const value = firstValue(context, declarator, type);
  context.scope.upcoming.delete(name.text);
  symbol.type = type ?? value.type;
  return evaluate(assign(local(symbol, name.span), value));
}

export function checkLocalVariables(context: Context, syntax: Syntax.VariableDeclaration): Statement[] {
  refuseOnLocal(context, syntax, 'const');
  const type = declaredType(context, syntax);
  if (!hasModifier(syntax, 'const'))
    return syntax.declarators.map((declarator) => declareOne(context, declarator, type));
  for (const declarator of syntax.declarators) {
    const symbol = newConstant(declarator, type);
    completeConstant(context, symbol, declarator, type);
    addToScope(context, declarator.name, symbol);
    context.scope.upcoming.delete(declarator.name.text);
  }
  return [];
}
