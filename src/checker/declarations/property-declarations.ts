import type * as Syntax from '../../parser/syntax.js';
import type { Context } from '../context/context.js';
import { declareFunction } from '../functions/functions.js';
import { hasModifier } from '../functions/variables.js';
import { BACKING_FIELD } from '../names/names.js';
import { resolveType } from '../names/type-names.js';
import type { FieldSymbol, FunctionSymbol, ScriptProperty, VariableSymbol } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import { accessorOver, impliedFunction, namedType, nameOf } from './implied-syntax.js';
import { addMember, type Bodies, declareHiddenVariable, declareVariable } from './member-declarations.js';

type Declaration = Syntax.PropertyDeclaration;

export interface PropertyFacts {
  readonly isStatic: boolean;
  readonly isVirtual?: boolean;
  readonly isAbstract?: boolean;
  readonly backing?: FieldSymbol | VariableSymbol;
  /** Those of the `extension` block that it is in. */
  readonly generic?: Syntax.Generic;
}

export const setterOf = ({ accessors }: Declaration): Syntax.Accessor | undefined =>
  accessors.find(({ keyword }) => keyword !== 'get' && keyword !== 'remove');

/** One whose accessors have no bodies is only storage. */
export const isAutomatic = ({ accessors, parameters }: Declaration): boolean =>
  !parameters && accessors.every(({ body }) => !body);

export function accessOf(syntax: Declaration): FieldSymbol['access'] {
  const keyword = setterOf(syntax)?.keyword;
  return keyword === 'set' ? 'mutable' : keyword === 'init' ? 'init' : 'readonly';
}

function namesField(accessors: readonly Syntax.Accessor[]): boolean {
  const pending: object[] = [...accessors];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const node = part as Syntax.Expression;
    if (node.kind === 'name' && node.name.text === 'field') return true;
    for (const child of Object.values(part)) if (typeof child === 'object' && child) pending.push(child);
  }
  return false;
}

/** Whether it keeps a value of its own, which an accessor without a body and the word `field` stand for. */
export function needsBacking({ accessors, parameters }: Declaration): boolean {
  return !parameters && (accessors.some(({ body }) => !body) || namesField(accessors));
}

function declareAccessor(
  context: Context,
  { name, type, parameters = [] }: Declaration,
  { keyword, span, body: written }: Syntax.Accessor,
  { isStatic, isVirtual, isAbstract, backing, generic }: PropertyFacts,
  bodies: Bodies,
): FunctionSymbol {
  const body = written ?? (backing && accessorOver(nameOf({ text: BACKING_FIELD, span }), keyword));
  if (!body && !isAbstract) context.error('bad-property', span, `\`${keyword}\` needs a body here.`);
  if (body && isAbstract)
    context.error('bad-property', span, 'An `abstract` property has no bodies.', 'Write `virtual`.');
  const value = { type, name: { text: 'value', span }, span };
  const syntax =
    keyword === 'get'
      ? impliedFunction(name, type, parameters, body)
      : impliedFunction(name, namedType('void', { span }), [...parameters, value], body);
  const facts = { isStatic, isVirtual, isInitAccessor: keyword === 'init' };
  const { symbol, checkBody } = declareFunction(context.with({ backing }), { ...syntax, ...generic }, facts);
  bodies.push(checkBody);
  return symbol;
}

function checkEventAccessors(context: Context, syntax: Declaration): void {
  const keywords = syntax.accessors.map(({ keyword }) => keyword);
  const [hasAdd, hasRemove] = [keywords.includes('add'), keywords.includes('remove')];
  if (hasModifier(syntax, 'event') ? hasRemove && setterOf(syntax) : !hasAdd && !hasRemove) return;
  context.error(
    'bad-property',
    syntax.name.span,
    'An `event` with braces has both `add` and `remove`, and nothing else has them.',
  );
}

/** A property or an indexer whose accessors are functions. */
export function declareAccessors(
  context: Context,
  syntax: Declaration,
  facts: PropertyFacts,
  bodies: Bodies,
): ScriptProperty {
  const { name, initializer } = syntax;
  const { isStatic, backing } = facts;
  checkEventAccessors(context, syntax);
  if (initializer && !backing) {
    const message = 'A property that keeps no value of its own cannot be given one here.';
    context.error('bad-property', initializer.span, message);
  }
  const written = syntax.accessors.find(({ keyword }) => keyword === 'get');
  const isWriteOnly = !written && !syntax.parameters;
  if (!written && syntax.parameters) context.error('bad-property', name.span, 'An indexer needs a `get`.');
  const blank = facts.isAbstract ? undefined : ({ kind: 'default', span: name.span } as const);
  const get = written ?? { keyword: 'get', modifiers: [], span: name.span, body: blank };
  const set = setterOf(syntax);
  const getter = declareAccessor(context, syntax, get, facts, bodies);
  const setter = set && declareAccessor(context, syntax, set, facts, bodies);
  const remove = syntax.accessors.find(({ keyword }) => keyword === 'remove');
  const remover = remove && declareAccessor(context, syntax, remove, facts, bodies);
  const type = getter.returnType;
  const property: ScriptProperty = {
    kind: 'property',
    name: name.text,
    doc: '',
    isStatic,
    type,
    getter,
    setter,
    backing,
    isWriteOnly,
    remover,
  };
  addMember(context, property, name);
  return property;
}

export function declareStaticProperty(context: Context, syntax: Declaration, bodies: Bodies): void {
  const attributes = checkAttributes(context, syntax.attributes, context.at.container.type ? 'member' : 'variable');
  if (isAutomatic(syntax)) {
    const facts = { access: accessOf(syntax), attributes, isProperty: true };
    return void declareVariable(context, syntax, resolveType(context, syntax.type), facts, bodies);
  }
  const backing = needsBacking(syntax)
    ? declareHiddenVariable(context, syntax, resolveType(context, syntax.type), { access: 'mutable' }, bodies)
    : undefined;
  declareAccessors(context, syntax, { isStatic: true, backing }, bodies);
}
