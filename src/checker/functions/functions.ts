// The signatures and bodies of the functions that a script declares.
import type * as Syntax from '../../parser/syntax.js';
import { VoidType } from '../../types/core-types.js';
import { isPolymorphic } from '../../types/relations.js';
import { type Type, TypeDefinition } from '../../types/type.js';
import { noteConditions } from '../calls/call-attributes.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import { hiddenLocal } from '../names/locals.js';
import { resolveReturnType, resolveType } from '../names/type-names.js';
import { block, evaluate } from '../tree/build.js';
import { isBroken } from '../tree/placeholder-types.js';
import { type AppliedAttribute, FunctionCode, type FunctionSymbol, type LocalSymbol } from '../tree/symbols.js';
import type { Statement } from '../tree/tree.js';
import { beginAsync, checkAsyncSignature } from './awaiting.js';
import { checkEffect } from './expression-statements.js';
import { checkIteratorBody, holdsYield } from './iterators.js';
import { checkParameters, declareParameters } from './parameters.js';
import { closingBrace, endOfBody } from './returns.js';
import { hasModifier } from './variables.js';

const CONSTRAINT_WORDS = ['class', 'struct', 'notnull', 'new', 'unmanaged'];

function declareTypeParameters(context: Context, { typeParameters, constraints }: Syntax.FunctionDeclaration): Context {
  const wordOf = (bound: Syntax.TypeSyntax): string => (bound.kind === 'named' ? bound.name.text : '');
  const declared = typeParameters.map(({ text }) => {
    const written = constraints.filter(({ parameter }) => parameter.text === text).flatMap(({ bounds }) => bounds);
    const words = written.map((bound) => wordOf(bound.kind === 'nullable' ? bound.inner : bound));
    const bounds: Type[] = [];
    const constraint = (): 'class' | 'struct' | undefined => {
      if (words.includes('struct')) return 'struct';
      const hasClassBound = bounds.some((bound) => bound.kind === 'class' && !isPolymorphic(bound));
      return words.includes('class') || hasClassBound ? 'class' : undefined;
    };
    const type = new TypeDefinition('parameter', text, { supertypes: () => bounds, constraint }).of();
    return { type, bounds, written: written.filter((_, index) => !CONSTRAINT_WORDS.includes(words[index])) };
  });
  const inner = context.with({ typeParameters: [...context.at.typeParameters, ...declared.map(({ type }) => type)] });
  for (const { bounds, written } of declared) {
    bounds.push(...written.map((bound) => resolveType(inner, bound)).filter((bound) => !isBroken(bound)));
  }
  return inner;
}

export interface FunctionFacts {
  readonly isStatic: boolean;
  /** A local function sees the locals around it. */
  readonly isLocal?: boolean;
  readonly isInitAccessor?: boolean;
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
  const context = declareTypeParameters(outer, syntax);
  const { script } = context;
  const writtenType = resolveReturnType(context, syntax.returnType);
  const parameters = checkParameters(context, syntax.parameters, (key, check) =>
    facts.isLocal ? check() : script.defer(key, check),
  );
  const owner = context.at.container.type;
  const fullName = owner && !facts.isLocal ? `${owner}.${name.text}` : name.text;
  const code = new FunctionCode(fullName, script, name.span, facts.isLocal ? context.code : undefined);
  const isAsync = hasModifier(syntax, 'async');
  const returnType = isAsync ? checkAsyncSignature(context, syntax, writtenType) : writtenType;
  const returned = isAsync ? beginAsync(code, returnType) : returnType;
  const symbol: FunctionSymbol = {
    kind: 'method',
    name: name.text,
    doc: '',
    isStatic: facts.isStatic,
    typeParameters: context.at.typeParameters.slice(outer.at.typeParameters.length),
    parameters,
    returnType,
    span: name.span,
    code,
    attributes: facts.attributes ?? [],
  };
  noteConditions(context, symbol, syntax.attributes);
  const checkBody = (): void => {
    const start = context
      .inFunction(code, returned)
      .with({ constructing: facts.isInitAccessor ? 'initAccessor' : undefined });
    const inner = facts.isStatic ? start : withSelfParameter(start);
    declareParameters(inner, syntax.parameters, parameters);
    finishCode(inner, checkFunctionBody(inner, syntax.body, returned));
  };
  return { symbol, checkBody };
}

export function declareSelf(context: Context): LocalSymbol {
  return hiddenLocal(context, 'this', context.at.container.type as Type, { readOnlyReason: 'it is the object itself' });
}

function withSelfParameter(context: Context): Context {
  const self = declareSelf(context);
  context.code.parameters.push(self);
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
