import type * as Syntax from '../../parser/syntax.js';
import { ObjectType } from '../../types/core-types.js';
import type { Parameter } from '../../types/members.js';
import { itemTypeOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { isCallerFact, noteCallerFact } from '../calls/call-attributes.js';
import type { Context } from '../context/context.js';
import { requireConstant } from '../conversions/constants.js';
import { convert } from '../conversions/conversions.js';
import { isByReference } from '../fitting/applicability.js';
import { requireIdle } from '../names/idle-attributes.js';
import { declareLocal, hiddenLocal } from '../names/locals.js';
import { typesNamed } from '../names/type-lookup.js';
import { resolveType } from '../names/type-names.js';
import { assign, evaluate, invalid, item, local } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import type { Statement } from '../tree/tree.js';

function defaultValueOf(context: Context, written: Syntax.Expression, type: Type): unknown {
  const value = convert(context, context.operand(written), type);
  if (value.kind === 'default') return undefined;
  const hint =
    type === ObjectType
      ? 'For an `object` it can only be `null`.'
      : 'Use `null`, and choose the value inside the function.';
  return requireConstant(context, value, "A parameter's default", hint)?.value;
}

function checkForm(context: Context, all: readonly Syntax.Parameter[], index: number, type: Type): void {
  const { modifier, defaultValue, span } = all[index];
  const report = (message: string): void => void context.error('bad-parameter', span, message);
  if (modifier === 'params' && index < all.length - 1) report('Only the last parameter can have `params`.');
  else if (modifier === 'params' && !itemTypeOf(type) && !isBroken(type))
    report('`params` needs an array, like `params int[] numbers`.');
  else if (modifier === 'this' && index > 0) report('Only the first parameter can have `this`.');
  else if (modifier && defaultValue) report(`A parameter with \`${modifier}\` cannot have a default.`);
  else if (!defaultValue && modifier !== 'params' && all[index - 1]?.defaultValue)
    report('Parameters with a default must come after those without.');
}

/** Scripts have no spans, and an array does all that `params ReadOnlySpan<T>` is written for. */
function withoutSpan(context: Context, type: Syntax.TypeSyntax): Syntax.TypeSyntax {
  if (type.kind !== 'named' || type.typeArguments.length !== 1) return type;
  const isSpan = /^(?:ReadOnly)?Span$/.test(type.name.text) && typesNamed(context, type.name.text).length === 0;
  return isSpan ? { kind: 'array', element: type.typeArguments[0], rank: 1, span: type.span } : type;
}

/** Defaults may name constants that are not declared yet, so they are worked out when `whenReady` calls for them. */
export function checkParameters(
  context: Context,
  written: readonly Syntax.Parameter[],
  whenReady: (key: object, check: () => void) => void,
): Parameter[] {
  const parameters = written.map(
    ({ name, modifier, takesVariable, defaultValue, type: typeSyntax }, index): Parameter => {
      const type = resolveType(context, modifier === 'params' ? withoutSpan(context, typeSyntax) : typeSyntax);
      checkForm(context, written, index, type);
      if (!defaultValue) return { name: name.text, type, modifier, takesVariable };
      const optional = { text: context.script.file.textOf(defaultValue.span), value: undefined as unknown };
      whenReady(optional, () => (optional.value = defaultValueOf(context, defaultValue, type)));
      return { name: name.text, type, modifier, optional };
    },
  );
  for (const [index, { attributes = [] }] of written.entries()) {
    for (const fact of attributes.filter(isCallerFact)) noteCallerFact(context, fact, parameters[index]);
    requireIdle(
      context,
      attributes.filter((one) => !isCallerFact(one)),
      'on a parameter',
    );
  }
  return parameters;
}

/** Makes them the first locals of the context's function. */
export function declareParameters(
  context: Context,
  written: readonly { readonly name: Syntax.Name }[],
  parameters: readonly Pick<Parameter, 'type' | 'modifier' | 'takesVariable'>[],
): void {
  const areDiscards = written.filter(({ name }) => name.text === '_').length > 1;
  for (const [index, { name }] of written.entries()) {
    const { type, modifier, takesVariable = false } = parameters[index];
    const facts = { isByReference: takesVariable || isByReference(modifier) };
    const isDiscard = areDiscards && name.text === '_';
    const symbol = isDiscard ? hiddenLocal(context, '_', type) : declareLocal(context, name, type, facts);
    context.code.parameters.push(symbol);
  }
}

/** The parameter of a lambda that stands for a query's variables. Gives the statements that take it apart. */
export function declareRangeVariables(context: Context, names: readonly Syntax.Name[], type: Type): Statement[] {
  const facts = { readOnlyReason: 'the query gives it its value' };
  const whole = names.length === 1 ? declareLocal(context, names[0], type, facts) : hiddenLocal(context, '', type);
  context.code.parameters.push(whole);
  if (names.length === 1) return [];
  return names.map((name, index) => {
    const value = type.kind === 'anonymous' ? item(local(whole, name.span), index) : invalid(name.span);
    return evaluate(assign(local(declareLocal(context, name, value.type, facts), name.span), value));
  });
}
