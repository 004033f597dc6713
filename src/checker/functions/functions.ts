// The signatures and bodies of the functions that a script declares.
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import { noteConditions } from '../calls/call-attributes.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { hiddenLocal } from '../names/locals.js';
import { resolveReturnType } from '../names/type-names.js';
import { assign, block, evaluate, local } from '../tree/build.js';
import { type AppliedAttribute, FunctionCode, type FunctionSymbol, type LocalSymbol } from '../tree/symbols.js';
import type { Statement } from '../tree/tree.js';
import { beginAsync, checkAsyncSignature } from './awaiting.js';
import { checkEffect } from './expression-statements.js';
import { beginAsyncIterator, checkIteratorBody, holdsYield } from './iterators.js';
import { checkParameters, declareParameters } from './parameters.js';
import { closingBrace, endOfBody } from './returns.js';
import { newTypeParameters, withTypeParameters } from './type-parameters.js';
import { hasModifier } from './variables.js';

export interface FunctionFacts {
  readonly isStatic: boolean;
  /** A local function sees the locals around it. */
  readonly isLocal?: boolean;
  readonly isInitAccessor?: boolean;
  readonly isVirtual?: boolean;
  readonly attributes?: readonly AppliedAttribute[];
}

export interface DeclaredFunction {
  readonly symbol: FunctionSymbol;
  readonly checkBody: () => void;
}

export function declareFunction(
  outer: Context,
  syntax: Syntax.FunctionDeclaration,
  facts: FunctionFacts,
): DeclaredFunction {
  const { name } = syntax;
  const { types: typeParameters, resolveBounds } = newTypeParameters(syntax);
  const context = withTypeParameters(outer, typeParameters);
  resolveBounds(context);
  const { script } = context;
  const writtenType = resolveReturnType(context, syntax.returnType);
  const parameters = checkParameters(context, syntax.parameters, (key, check) =>
    facts.isLocal ? check() : script.defer(key, check),
  );
  const owner = context.at.container.type;
  const fullName = owner && !facts.isLocal ? `${owner}.${name.text}` : name.text;
  const code = new FunctionCode(fullName, script, name.span, facts.isLocal ? context.code : undefined);
  const isAsync = hasModifier(syntax, 'async') && !beginAsyncIterator(code, syntax);
  const returnType = isAsync ? checkAsyncSignature(context, syntax, writtenType) : writtenType;
  const returned = isAsync ? beginAsync(code, returnType) : returnType;
  const symbol: FunctionSymbol = {
    kind: 'method',
    name: name.text,
    doc: '',
    isStatic: facts.isStatic,
    isVirtual: facts.isVirtual,
    isAbstract: !syntax.body,
    typeParameters,
    parameters,
    returnType,
    span: name.span,
    code,
    attributes: facts.attributes ?? [],
  };
  noteConditions(context, symbol, syntax.attributes);
  if (facts.isVirtual) code.overrides = name.text;
  const checkBody = (): void => {
    if (!syntax.body) return;
    const start = context
      .inFunction(code, returned)
      .with({ constructing: facts.isInitAccessor ? 'initAccessor' : undefined });
    let inner = facts.isStatic ? start : withSelfParameter(start);
    declareParameters(inner, syntax.parameters, parameters);
    const opening = (facts.isStatic || owner?.kind === 'struct') && !facts.isLocal ? classStart(inner, name) : [];
    const outlivesCall = isAsync || (syntax.body.kind === 'block' && holdsYield(syntax.body));
    if (!facts.isStatic && owner?.kind === 'struct' && outlivesCall) inner = withCopyOfSelf(inner, opening, name);
    finishCode(inner, [...opening, ...checkFunctionBody(inner, syntax.body, returned)]);
  };
  return { symbol, checkBody };
}

/** A static constructor runs before the first static function of its class, and before any function of its struct. */
function classStart({ at: { container } }: Context, { span }: Syntax.Node): Statement[] {
  if (!container.hasStaticConstructor) return [];
  return [evaluate({ kind: 'startClass', type: VoidType, subject: container.type, span })];
}

/** A struct's `this` is a variable: in a method, the one that it is called on. */
export function declareSelf(context: Context, { isParameter }: { isParameter: boolean }): LocalSymbol {
  const type = context.at.container.type as Type;
  const facts = type.kind === 'struct' ? { isByReference: isParameter } : { readOnlyReason: 'it is the object itself' };
  return hiddenLocal(context, 'this', type, facts);
}

export function withSelfParameter(context: Context): Context {
  const self = declareSelf(context, { isParameter: true });
  context.code.parameters.push(self);
  return context.with({ self });
}

/** A struct's function that goes on after its call has returned works on a copy. */
function withCopyOfSelf(context: Context, opening: Statement[], { span }: Syntax.Node): Context {
  const self = declareSelf(context, { isParameter: false });
  opening.push(evaluate(assign(local(self, span), local(context.at.self as LocalSymbol, span))));
  return context.with({ self });
}

export function checkFunctionBody(
  context: Context,
  body: Syntax.Block | Syntax.Expression,
  returnType: Type,
): Statement[] {
  if (body.kind === 'block') {
    if (holdsYield(body)) return [checkIteratorBody(context, body, returnType)];
    const checked = context.statement(body);
    return [checked, ...endOfBody(context, checked, returnType, closingBrace(body))];
  }
  if (returnType === VoidType) return [evaluate(checkEffect(context, body))];
  return [{ kind: 'return', value: convert(context, context.operand(body), returnType) }];
}

export function finishCode(context: Context, statements: readonly Statement[]): FunctionCode {
  const { code, scope } = context;
  const locals = scope.locals.filter((symbol) => !code.parameters.includes(symbol));
  code.body = block(statements, locals);
  return code;
}
