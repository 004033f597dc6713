// A constructor becomes a static function that makes the object, runs its body and returns the object.
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import { CONSTRUCTOR } from '../../types/members.js';
import { checkArguments } from '../calls/calls.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { checkFunctionBody, declareSelf, finishCode } from '../functions/functions.js';
import { checkParameters, declareParameters } from '../functions/parameters.js';
import { construct } from '../objects/new-object.js';
import { assign, block, defaultValue, evaluate, local } from '../tree/build.js';
import { FunctionCode, type FunctionSymbol } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { checkAttributes } from './attributes.js';
import type { ClassModel } from './class-model.js';
import { addMember, type Bodies } from './member-declarations.js';

/** A written constructor, a primary one, or the empty one of a class that has none. */
export type ConstructorSource = Pick<Syntax.ConstructorDeclaration, 'name' | 'parameters' | 'chained'> &
  Partial<Pick<Syntax.ConstructorDeclaration, 'body' | 'attributes'>>;

function newObject(context: Context, { type, fields, syntax }: ClassModel): Expression {
  const items = fields.map(({ symbol, initializer }) => {
    return initializer
      ? convert(context, context.operand(initializer), symbol.type)
      : defaultValue(symbol.type, symbol.span);
  });
  return { kind: 'object', type, items, span: syntax.name.span };
}

function chainedObject(context: Context, model: ClassModel, { chained, name }: ConstructorSource): Expression {
  if (chained) return construct(context, model.type, checkArguments(context, chained), name);
  const message = `\`${name.text}\` has parameters of its own, so this constructor must pass values for them.`;
  return context.error('bad-constructor', name.span, message, 'Add `: this(…)` after its parameters.');
}

function checkBody(outer: Context, model: ClassModel, source: ConstructorSource, symbol: FunctionSymbol): void {
  const { span } = source.name;
  const start = outer.inFunction(symbol.code, VoidType);
  const mustChain =
    source.chained !== undefined || (source.body !== undefined && model.syntax.parameters !== undefined);
  const ofFields = start.inNewScope();
  // The fields' first values see the parameters of a primary constructor, and of no other.
  let made = source.body && !mustChain ? newObject(ofFields, model) : undefined;
  declareParameters(start, source.parameters, symbol.parameters);
  made ??= mustChain ? chainedObject(start, model, source) : newObject(ofFields, model);

  const self = declareSelf(start);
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
  bodies.push(() => checkBody(context, model, source, symbol));
  return symbol;
}

/** Call it after the class's static fields are declared: it runs when they have their values. */
export function declareStaticConstructor(outer: Context, syntax: Syntax.ConstructorDeclaration, bodies: Bodies): void {
  const { name, body, parameters } = syntax;
  if (parameters.length > 0)
    outer.error('bad-constructor', parameters[0].span, 'A `static` constructor has no parameters.');
  const code = new FunctionCode(`static ${name.text}`, outer.script, name.span);
  outer.at.container.initializers.push(code);
  bodies.push(() => {
    const context = outer.inFunction(code, VoidType).with({ constructing: 'constructor' });
    finishCode(context, checkFunctionBody(context, body, VoidType));
  });
}
