// The variables, constants and functions of a script or of a class.
import type * as Syntax from '../../parser/syntax.js';
import { describeMethod, type Method } from '../../types/members.js';
import { isSameType, mentions } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { isByReference } from '../fitting/applicability.js';
import { declareFunction, finishCode } from '../functions/functions.js';
import { completeConstant, declaredType, firstValue, hasModifier, newConstant } from '../functions/variables.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { FunctionCode, type FunctionSymbol, type MemberSymbol, type VariableSymbol } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';

/** Checks of bodies, which wait until every signature is known. */
export type Bodies = (() => void)[];

function haveSameParameters(a: Method, b: Method): boolean {
  if (a.parameters.length !== b.parameters.length || a.typeParameters.length !== b.typeParameters.length) return false;
  const renaming = new Map(b.typeParameters.map((parameter, index) => [parameter, a.typeParameters[index]]));
  return a.parameters.every(({ type, modifier }, index) => {
    const other = b.parameters[index];
    const isPassedAlike = isByReference(modifier) === isByReference(other.modifier);
    return isPassedAlike && !isBroken(type) && isSameType(type, other.type.substitute(renaming));
  });
}

export function addMember(context: Context, member: MemberSymbol, name: Syntax.Node): void {
  const { container } = context.at;
  context.noteDeclaration(name.span, member);
  const clash = container.named(member.name).find((other) => {
    return other.kind !== 'method' || member.kind !== 'method' || haveSameParameters(member, other);
  });
  if (!clash) return container.add(member);
  const described = clash.kind === 'method' ? describeMethod(clash) : clash.name;
  const message = `There is a \`${described}\` here already.`;
  context.error('duplicate-name', name.span, message, 'Remove one, or give it another name.');
}

export function declareMethod(context: Context, syntax: Syntax.FunctionDeclaration, bodies: Bodies): FunctionSymbol {
  const isStatic = !context.at.container.type || hasModifier(syntax, 'static');
  const { symbol, checkBody } = declareFunction(context, syntax, {
    isStatic,
    attributes: checkAttributes(context, syntax.attributes, context.at.container.type ? 'member' : 'function'),
  });
  addMember(context, symbol, syntax.name);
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

/** `type` is undefined for `var`. */
export function declareVariable(
  context: Context,
  declarator: Syntax.Declarator,
  type: Type | undefined,
  facts: Pick<VariableSymbol, 'access' | 'sharing' | 'attributes'>,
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
  addMember(context, variable, name);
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
    context.error('extern-value', initializer.span, message, hint);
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
