// The variables, constants and functions of a script or of a class.
import { likelyFix, remove } from '../../diagnostics/fix.js';
import type * as Syntax from '../../parser/syntax.js';
import { describeMethod, EXPLICIT_CONVERSION, IMPLICIT_CONVERSION, type Method } from '../../types/members.js';
import { isSameType, mentions } from '../../types/relations.js';
import type { Substitution, Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { isByReference } from '../fitting/applicability.js';
import { declareFunction, finishCode } from '../functions/functions.js';
import { completeConstant, declaredType, firstValue, hasModifier, newConstant } from '../functions/variables.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { FunctionCode, type FunctionSymbol, type MemberSymbol, type VariableSymbol } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import { checkOperator, isOperatorName } from './operator-rules.js';

/** Checks of bodies, which wait until every signature is known. */
export type Bodies = (() => void)[];

/** Each substitution is for the type parameters of one method's type. */
export function haveSameParameters(
  a: Method,
  b: Method,
  ofB: Substitution = new Map(),
  ofA: Substitution = new Map(),
): boolean {
  if (a.parameters.length !== b.parameters.length || a.typeParameters.length !== b.typeParameters.length) return false;
  const renaming = new Map(ofB);
  for (const [index, parameter] of b.typeParameters.entries()) renaming.set(parameter, a.typeParameters[index]);
  return a.parameters.every(({ type, modifier }, index) => {
    const other = b.parameters[index];
    const isPassedAlike = isByReference(modifier) === isByReference(other.modifier);
    return isPassedAlike && !isBroken(type) && isSameType(type.substitute(ofA), other.type.substitute(renaming));
  });
}

/** Indexers can be overloaded too, and conversions by their result. */
function clashes(member: MemberSymbol, other: MemberSymbol): boolean {
  if (member.kind === 'property' && other.kind === 'property') return haveSameParameters(member.getter, other.getter);
  if (member.kind !== 'method' || other.kind !== 'method') return true;
  const isConversion = member.name === IMPLICIT_CONVERSION || member.name === EXPLICIT_CONVERSION;
  return haveSameParameters(member, other) && (!isConversion || isSameType(member.returnType, other.returnType));
}

export function addMember(context: Context, member: MemberSymbol, name: Syntax.Node): void {
  const { container } = context.at;
  context.noteDeclaration(name.span, member);
  const clash = container.named(member.name).find((other) => clashes(member, other));
  if (!clash) return container.add(member);
  const described = clash.kind === 'method' ? describeMethod(clash) : clash.name;
  const message = `There is a \`${described}\` here already.`;
  context.error('duplicate-name', name.span, message, 'Remove one, or give it another name.');
}

export function declareMethod(
  context: Context,
  syntax: Syntax.FunctionDeclaration,
  bodies: Bodies,
  isVirtual = false,
): FunctionSymbol {
  const isStatic = !context.at.container.type || hasModifier(syntax, 'static');
  const { symbol, checkBody } = declareFunction(context, syntax, {
    isStatic,
    isVirtual,
    attributes: checkAttributes(context, syntax.attributes, context.at.container.type ? 'member' : 'function'),
  });
  addMember(context, symbol, syntax.name);
  if (isOperatorName(symbol.name)) bodies.push(() => checkOperator(context, symbol));
  bodies.push(checkBody);
  return symbol;
}

function sharingOf(context: Context, syntax: Syntax.VariableDeclaration): VariableSymbol['sharing'] {
  const [word, second] = syntax.modifiers.filter(({ text }) => text === 'global' || text === 'extern');
  if (!word) return undefined;
  const other = second ?? syntax.modifiers.find(({ text }) => text === 'const');
  if (other) {
    const message = `\`${word.text}\` and \`${other.text}\` do not go together.`;
    context.error('misplaced-modifier', other.span, message, 'Keep one.');
  }
  if (!context.at.container.type) return word.text as VariableSymbol['sharing'];
  const message = `\`${word.text}\` cannot be used inside a class.`;
  context.error('misplaced-modifier', word.span, message, 'Move the declaration to the top of the script.');
  return undefined;
}

function checkShareable(context: Context, variable: VariableSymbol): void {
  if (!variable.sharing || !mentions(variable.type, (part) => part.definition.options.isDeclaredByScript === true))
    return;
  const message = `Other scripts do not know the type \`${variable.type}\`, so \`${variable.name}\` cannot be shared.`;
  context.error('global-type', variable.span, message, 'Share a tuple or plain values, or store it as a datum.');
  variable.type = ErrorType;
}

type VariableFacts = Pick<VariableSymbol, 'access' | 'sharing' | 'attributes' | 'isProperty'>;

/** `type` is undefined for `var`. */
export function declareVariable(
  context: Context,
  declarator: Syntax.Declarator,
  type: Type | undefined,
  facts: VariableFacts,
  bodies: Bodies,
): VariableSymbol {
  const variable = declareHiddenVariable(context, declarator, type, facts, bodies);
  addMember(context, variable, declarator.name);
  return variable;
}

/** One that no name leads to, as behind a property. */
export function declareHiddenVariable(
  context: Context,
  declarator: Syntax.Declarator,
  type: Type | undefined,
  facts: VariableFacts,
  bodies: Bodies,
): VariableSymbol {
  const { name, initializer } = declarator;
  const { container } = context.at;
  const variable: VariableSymbol = {
    kind: 'variable',
    name: name.text,
    span: name.span,
    container,
    isStatic: true,
    type: type ?? ErrorType,
    ...facts,
  };
  container.initializers.push(variable);
  checkShareable(context, variable);

  const checkInitializer = (): void => {
    const inner = context.inFunction(new FunctionCode(name.text, context.script, name.span), variable.type);
    if (context.script.isInteractive && !context.at.container.type) inner.code.waiting = 'entry';
    const value = firstValue(inner, declarator, type);
    variable.initializer = finishCode(inner, [{ kind: 'return', value }]);
    if (type) return;
    variable.type = value.type;
    checkShareable(context, variable);
  };
  if (facts.sharing === 'extern' && initializer) {
    const hint = 'Leave the value out, or write `global` to declare it here.';
    const message = 'An `extern` variable is declared elsewhere, so it cannot be given a value here.';
    const fix = likelyFix('Remove the value', remove({ start: name.span.end, end: initializer.span.end }));
    context.error('extern-value', initializer.span, message, { hint, fix });
  } else if (!type) {
    context.script.defer(variable, checkInitializer);
  } else if (initializer) {
    bodies.push(checkInitializer);
  }
  return variable;
}

export function declareVariables(context: Context, syntax: Syntax.VariableDeclaration, bodies: Bodies): void {
  const type = declaredType(context, syntax);
  const sharing = sharingOf(context, syntax);
  const access = hasModifier(syntax, 'readonly') ? 'readonly' : 'mutable';
  const isPlain = !context.at.container.type && !hasModifier(syntax, 'const');
  const attributes = checkAttributes(context, syntax.attributes, isPlain ? 'variable' : 'member');
  for (const declarator of syntax.declarators) {
    if (!hasModifier(syntax, 'const')) {
      declareVariable(context, declarator, type, { access, sharing, attributes }, bodies);
      continue;
    }
    const symbol = newConstant(declarator, type);
    addMember(context, symbol, declarator.name);
    context.script.defer(symbol, () => completeConstant(context, symbol, declarator, type));
  }
}
