// The attributes that change calls: `[Conditional]`, and `[CallerMemberName]` with its kin.
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { IntType, StringType, VoidType } from '../../types/core-types.js';
import type { Method, Parameter } from '../../types/members.js';
import type { Context } from '../context/context.js';
import type { Attempt } from '../fitting/applicability.js';
import { typeConverts } from '../fitting/convertibility.js';
import { aOrAn } from '../fitting/mismatch.js';
import { shortNameOf } from '../names/idle-attributes.js';
import { constant, intConstant } from '../tree/build.js';
import type { FunctionCode } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';

const CALLER_FACTS = ['CallerMemberName', 'CallerLineNumber', 'CallerFilePath', 'CallerArgumentExpression'];

/** By the default that each replaces. */
const callerFacts = new WeakMap<object, Syntax.Attribute>();
const omittedMethods = new WeakSet<Method>();

export const isCallerFact = (attribute: Syntax.Attribute): boolean => CALLER_FACTS.includes(shortNameOf(attribute));
export const isConditional = (attribute: Syntax.Attribute): boolean => shortNameOf(attribute) === 'Conditional';

/** The text in `[A("text")]` or `[A(nameof(text))]`. */
function textIn({ arguments: args }: Syntax.Attribute): string | undefined {
  const value = args.length === 1 ? args[0].value : undefined;
  if (value?.kind === 'string') return value.value;
  const isNameof = value?.kind === 'call' && value.callee.kind === 'name' && value.callee.name.text === 'nameof';
  const named = isNameof ? value.arguments.at(0)?.value : undefined;
  return named?.kind === 'name' ? named.name.text : undefined;
}

export function noteCallerFact(context: Context, attribute: Syntax.Attribute, { type, optional }: Parameter): void {
  const name = shortNameOf(attribute);
  const given = name === 'CallerLineNumber' ? IntType : StringType;
  if (!optional || !typeConverts(context.registry, given, type)) {
    const hint = `Write it as \`${given} name = ${given === IntType ? '0' : '""'}\`.`;
    context.error('bad-attribute', attribute.span, `\`[${name}]\` is for ${aOrAn(given)} with a default.`, hint);
  } else if (name === 'CallerArgumentExpression' && textIn(attribute) === undefined) {
    const hint = `Write \`[${name}(nameof(value))]\`.`;
    context.error('bad-attribute', attribute.span, `\`[${name}]\` needs the name of a parameter.`, hint);
  } else {
    callerFacts.set(optional, attribute);
  }
}

function memberNameOf(code: FunctionCode): string {
  if (code.parent) return memberNameOf(code.parent);
  if (code.name.startsWith('new ')) return '.ctor';
  return code.name.startsWith('static ') ? '.cctor' : code.name.slice(code.name.lastIndexOf('.') + 1);
}

function argumentText(context: Context, call: Attempt, parameterName: string | undefined): Expression | undefined {
  const position = call.method.parameters.findIndex(({ name }) => name === parameterName);
  const span = call.arguments.find((_, index) => call.positions[index] === position)?.value.span;
  return span && constant(StringType, context.script.file.textOf(span), span);
}

/** What a call passes for a parameter that it leaves out, if that asks about the call. */
export function callerFactFor(
  context: Context,
  call: Attempt,
  { optional }: Parameter,
  span: Span,
): Expression | undefined {
  if (optional?.quotes) return argumentText(context, call, optional.quotes);
  const attribute = optional && callerFacts.get(optional);
  if (!attribute) return undefined;
  const { file } = context.script;
  switch (shortNameOf(attribute)) {
    case 'CallerMemberName':
      return constant(StringType, memberNameOf(context.code), span);
    case 'CallerLineNumber':
      return intConstant(file.positionAt(span.start).line, span);
    case 'CallerFilePath':
      return constant(StringType, file.name, span);
    default:
      return argumentText(context, call, textIn(attribute));
  }
}

export function noteConditions(context: Context, method: Method, attributes: readonly Syntax.Attribute[]): void {
  const conditions = attributes.filter(isConditional);
  for (const condition of conditions) {
    const report = (message: string): void => void context.error('bad-attribute', condition.span, message);
    if (textIn(condition) === undefined) report('`[Conditional]` needs a name from `#define`, in quotes.');
    else if (method.returnType !== VoidType) report('`[Conditional]` is for a function that gives nothing back.');
  }
  const isDefined = (condition: Syntax.Attribute): boolean => context.script.symbols.has(textIn(condition) ?? '');
  if (conditions.length > 0 && !conditions.some(isDefined)) omittedMethods.add(method);
}

/** Whether its calls are left out, arguments and all. */
export const isOmitted = (method: Method): boolean => omittedMethods.has(method);
