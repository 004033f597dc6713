// A constructor becomes a static function that makes the object, runs its body and returns the object. That of a derived
// class makes the object first, and hands it to its base class's in a last, hidden argument.
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import { CONSTRUCTOR, describeMethod, type Method, type Parameter } from '../../types/members.js';
import { baseClassOf, lineageOf } from '../../types/relations.js';
import { checkArguments } from '../calls/calls.js';
import { abandon } from '../calls/overloads.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { checkFunctionBody, declareSelf, finishCode } from '../functions/functions.js';
import { checkParameters, declareParameters } from '../functions/parameters.js';
import { shortNameOf } from '../names/idle-attributes.js';
import { hiddenLocal } from '../names/locals.js';
import { ownMembers } from '../names/member-lookup.js';
import { isMethod } from '../names/members.js';
import { callConstructor } from '../objects/new-object.js';
import { assign, block, defaultValue, evaluate, evaluateOnce, intrinsic, local, sequence } from '../tree/build.js';
import { containerOf, FunctionCode, type FunctionSymbol, type LocalSymbol } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { checkAttributes } from './attributes.js';
import { type ClassModel, modelOf } from './class-model.js';
import { namedType, nameOf } from './implied-syntax.js';
import { addMember, type Bodies } from './member-declarations.js';

/** A written constructor, a primary one, or the empty one of a class that has none. */
export type ConstructorSource = Pick<Syntax.ConstructorDeclaration, 'name' | 'parameters' | 'chained'> &
  Partial<Pick<Syntax.ConstructorDeclaration, 'body' | 'attributes'>> & { readonly isImpliedCopy?: boolean };

/** Whether it is a record's copy constructor, which `with` calls. */
function isForCopying({ syntax, type }: ClassModel, { parameters, chained }: ConstructorSource): boolean {
  const written = parameters.length === 1 ? parameters[0].type : undefined;
  const takesOwnKind = written?.kind === 'named' && written.name.text === syntax.name.text;
  return syntax.isRecord && type.kind === 'class' && takesOwnKind && chained?.to !== 'this';
}

/** A copy constructor runs no initialiser. One that the script writes sets the fields itself. */
function newCopy(
  { type, fields, syntax, firstIndex }: ClassModel,
  heir: LocalSymbol,
  original?: LocalSymbol,
): Expression {
  const { span } = syntax.name;
  const items = fields.map(({ symbol }): Expression => {
    if (!original) return defaultValue(symbol.type, span);
    return { kind: 'field', type: symbol.type, target: local(original, span), symbol, span };
  });
  return { kind: 'object', type, items, firstIndex, heir, span };
}

function newObject(context: Context, model: ClassModel, heir: LocalSymbol): Expression {
  const { type, fields, syntax, firstIndex } = model;
  const items = fields.map(({ symbol, initializer }) => {
    return initializer
      ? convert(context, context.operand(initializer), symbol.type)
      : defaultValue(symbol.type, symbol.span);
  });
  return { kind: 'object', type, items, firstIndex, heir, span: syntax.name.span };
}

function handingOn(call: Expression, object: Expression): Expression {
  if (call.kind === 'sequence') return { ...call, result: handingOn(call.result, object) };
  return call.kind === 'call' ? { ...call, arguments: [...call.arguments, object] } : call;
}

function callOwnConstructor(
  context: Context,
  model: ClassModel,
  { chained, name }: ConstructorSource,
  heir: LocalSymbol,
): Expression {
  if (chained?.to === 'this') {
    const call = callConstructor(context, model.type, checkArguments(context, chained.arguments), name);
    return handingOn(call, local(heir, name.span));
  }
  const message = `\`${name.text}\` has parameters of its own, so this constructor must pass values for them.`;
  return context.error('bad-constructor', name.span, message, 'Add `: this(…)` after its parameters.');
}

function needsArguments(constructors: readonly Method[]): boolean {
  const isRequired = ({ optional, modifier }: Parameter): boolean => !optional && modifier !== 'params';
  return constructors.every(({ parameters }) => parameters.some(isRequired));
}

/** `made` has this class's own fields. The result is the object, after the base class has done its part. */
function callBaseConstructor(
  context: Context,
  model: ClassModel,
  { chained, name }: ConstructorSource,
  made: Expression,
): Expression {
  const base = baseClassOf(model.type);
  const args = checkArguments(context, chained?.arguments ?? []);
  const constructors = base ? ownMembers(context, base, CONSTRUCTOR).filter(isMethod) : [];
  if (!base || constructors.length === 0) {
    if (args.length > 0 && !model.container.hasBrokenBase) {
      context.error('bad-constructor', args[0].span, `\`${base ?? 'object'}\` takes no arguments.`);
    }
    abandon(args, name.span);
    return made;
  }
  if (!chained && needsArguments(constructors)) {
    const message = `\`${name.text}\` must pass values to a constructor of \`${base}\`.`;
    const hint = `Give its own constructor \`: base(…)\`, for \`${describeMethod(constructors[0], base.substitution)}\`.`;
    return context.error('bad-constructor', name.span, message, hint);
  }
  const steps: Expression[] = [];
  const object = evaluateOnce(made, steps);
  const call = callConstructor(context, base, args, name);
  return sequence(
    steps,
    containerOf(base) ? handingOn(call, object) : intrinsic('adopt', model.type, [call, object], name.span),
  );
}

function checkBody(outer: Context, model: ClassModel, source: ConstructorSource, symbol: FunctionSymbol): void {
  const { span } = source.name;
  const start = outer.inFunction(symbol.code, VoidType);
  const heir = hiddenLocal(start, '', model.type);
  const { isCopying } = symbol;
  const mustChain =
    source.chained?.to === 'this' || (!isCopying && source.body !== undefined && model.syntax.parameters !== undefined);
  const ofFields = start.inNewScope();
  // The fields' first values see the parameters of a primary constructor, and of no other.
  let ownPart = source.body && !mustChain && !isCopying ? newObject(ofFields, model, heir) : undefined;
  declareParameters(start, source.parameters, symbol.parameters);
  if (isCopying) ownPart = newCopy(model, heir, source.isImpliedCopy ? symbol.code.parameters[0] : undefined);
  symbol.code.parameters.push(heir);
  const made = mustChain
    ? callOwnConstructor(start, model, source, heir)
    : callBaseConstructor(start, model, source, ownPart ?? newObject(ofFields, model, heir));

  const self = declareSelf(start, { isParameter: false });
  const context = start.with({ self, constructing: 'constructor' });
  finishCode(context, [
    block([evaluate(assign(local(self, span), made))], ofFields.scope.locals),
    ...(source.body ? checkFunctionBody(context, source.body, VoidType) : []),
    { kind: 'return', value: local(self, span) },
  ]);
}

export function declareConstructor(
  context: Context,
  model: ClassModel,
  source: ConstructorSource,
  bodies: Bodies,
): FunctionSymbol {
  const { script } = context;
  const { span } = source.name;
  const symbol: FunctionSymbol = {
    kind: 'method',
    name: CONSTRUCTOR,
    doc: '',
    isStatic: true,
    typeParameters: [],
    parameters: checkParameters(context, source.parameters, (key, check) => script.defer(key, check)),
    returnType: model.type,
    span,
    code: new FunctionCode(`new ${model.type}`, script, span),
    attributes: checkAttributes(context, source.attributes ?? [], 'member'),
  };
  addMember(context, symbol, source.name);
  symbol.isCopying = (source.body !== undefined || source.isImpliedCopy) && isForCopying(model, source);
  if (symbol.isCopying) model.copyConstructor = symbol;
  if (source.attributes?.some((one) => shortNameOf(one) === 'SetsRequiredMembers')) symbol.setsRequiredMembers = true;
  bodies.push(() => checkBody(context, model, source, symbol));
  return symbol;
}

const descendantsOf = (model: ClassModel): ClassModel[] =>
  model.heirs.flatMap((heir) => [heir, ...descendantsOf(heir)]);

/** Where a record has a copy constructor, its bases and heirs need one too. Any other is copied without. */
export function completeCopying(context: Context, model: ClassModel, bodies: Bodies): void {
  const { syntax, type } = model;
  if (!syntax.isRecord || model.copyConstructor) return;
  const kin = [...lineageOf(type).flatMap((owner) => modelOf(owner) ?? []), ...descendantsOf(model)];
  if (
    !kin.some((one) => one.syntax.members.some((member) => member.kind === 'constructor' && isForCopying(one, member)))
  )
    return;
  const { span } = syntax.name;
  const original = { text: 'original', span };
  const typeArguments = syntax.typeParameters.map((one) => namedType(one.text, one));
  const parameters = [{ name: original, type: { ...namedType(syntax.name.text, syntax.name), typeArguments }, span }];
  const chained = baseClassOf(type) && ({ to: 'base', arguments: [{ value: nameOf(original), span }] } as const);
  declareConstructor(
    context.with({ probe: undefined }),
    model,
    { name: syntax.name, parameters, chained, isImpliedCopy: true },
    bodies,
  );
}

/** Call it after the class's static fields are declared: it runs when they have their values. */
export function declareStaticConstructor(outer: Context, syntax: Syntax.ConstructorDeclaration, bodies: Bodies): void {
  const { name, body, parameters } = syntax;
  if (parameters.length > 0)
    outer.error('bad-constructor', parameters[0].span, 'A `static` constructor has no parameters.');
  const code = new FunctionCode(`static ${name.text}`, outer.script, name.span);
  outer.at.container.initializers.push(code);
  outer.at.container.hasStaticConstructor = true;
  bodies.push(() => {
    const context = outer.inFunction(code, VoidType).with({ constructing: 'constructor' });
    finishCode(context, checkFunctionBody(context, body, VoidType));
  });
}
