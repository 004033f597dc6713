// What a name, or a chain of names and dots, stands for.
import type { Span } from '../../diagnostics/source-file.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { DoubleType, ObjectType, VoidType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Reachable } from '../context/probe.js';
import type { ScopedSymbol } from '../context/scope.js';
import { groupOf, type MethodGroup } from '../fitting/method-group.js';
import { constant, invalid, retype } from '../tree/build.js';
import { ErrorType } from '../tree/placeholder-types.js';
import type { Container } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { findInScope, useLocal } from './locals.js';
import { isOrdinaryName, memberLevels, ownMembers } from './member-lookup.js';
import { accessMember, isMethod, useMember } from './members.js';
import { definitionsNamed, reportSignpost, resolveNamedType, resolveType, typesInReach } from './type-names.js';

interface TypeMeaning {
  readonly kind: 'type';
  readonly type: Type;
  readonly span: Span;
}

interface Namespace {
  readonly kind: 'namespace';
  readonly span: Span;
}

export type Meaning = Expression | MethodGroup | TypeMeaning | Namespace;

const ROOT_NAMESPACES = ['System', 'Newtonsoft', 'Microsoft'];

/** Pasted code reaches their members through `using static`. */
const USUALLY_IMPORTED = ['Console', 'Math'];
const PRINTING_WORDS = ['print', 'println', 'printf', 'echo', 'puts'];

function* containersAround(context: Context): Generator<Container> {
  for (let container: Container | undefined = context.at.container; container; container = container.parent)
    yield container;
}

/** The library's types whose static members this script has without asking. */
function servingTypes({ registry, script }: Context): Type[] {
  return registry
    .definitions()
    .filter(({ options }) => options.servesScriptsWith && script.typeNamed(options.servesScriptsWith))
    .map((definition) => definition.of());
}

function namesInReach(context: Context): Reachable[] {
  const scoped = [...context.scope.outward()].flatMap((scope) => [...scope.symbols.values()]);
  const members = [...containersAround(context)].flatMap((container) => container.all());
  const tables = servingTypes(context).map(({ definition }) => context.registry.membersOf(definition));
  const served = tables.flatMap((table) => table.names().flatMap((name) => table.named(name)));
  const values = [...scoped, ...members, ...served.filter(({ isStatic }) => isStatic)].map((symbol) => ({
    name: symbol.name,
    symbol,
  }));
  return [...values.filter(({ name }) => isOrdinaryName(name)), ...typesInReach(context)];
}

export function isDeclared(context: Context, name: string): boolean {
  if (findInScope(context, name)) return true;
  return [...containersAround(context)].some((one) => one.members.has(name));
}

export function useSelf(context: Context, span: Span): Expression | undefined {
  const { self } = context.at;
  return self && useLocal(context, self, span);
}

function functionsOf(methods: readonly Method[], span: Span, typeArguments: Type[], self?: Expression): MethodGroup {
  return { ...groupOf(methods, self?.type ?? VoidType, span, self), typeArguments };
}

function useScoped(context: Context, symbol: ScopedSymbol, span: Span, typeArguments: Type[]): Meaning {
  context.noteMeaning(span, symbol);
  if (symbol.kind === 'method') return functionsOf([symbol], span, typeArguments);
  if (symbol.kind === 'constant') return useMember(context, symbol, VoidType, undefined, span);
  return symbol.type === ErrorType ? invalid(span) : useLocal(context, symbol, span);
}

function useContainerMember(context: Context, container: Container, name: Syntax.Name, typeArguments: Type[]): Meaning {
  const { span, text } = name;
  const members = container.named(text);
  const [first] = members;
  context.noteMeaning(span, first);
  const needsSelf = container === context.at.container && members.some((member) => !member.isStatic);
  const self = needsSelf ? useSelf(context, span) : undefined;
  if (isMethod(first)) return functionsOf(members.filter(isMethod), span, typeArguments, self);
  if (!first.isStatic && !self) {
    const message = `\`${text}\` belongs to each \`${container.type}\`, and there is none to work on here.`;
    return context.error('needs-object', span, message, `Make \`${text}\` \`static\`, or put an object before it.`);
  }
  const used = useMember(context, first, container.type ?? VoidType, self, span);
  const underlying = container.type?.definition.options.enumeration?.underlying;
  return underlying && used.kind === 'constant' ? retype(used, underlying) : used;
}

/** Declared in the same function, but not yet given its value. */
function isTooEarly(context: Context, name: string): boolean {
  for (const scope of context.scope.outward()) {
    if (scope.upcoming.has(name)) return scope.code === context.code || !scope.symbols.has(name);
    if (scope.symbols.has(name)) return false;
  }
  return false;
}

function hintForName(context: Context, text: string): string {
  // A name in small letters was meant as a variable, so a type that merely contains it is no help.
  const unlikely = /^\p{Ll}/u.test(text) ? typesInReach(context).map(({ name }) => name) : [];
  const known = namesInReach(context)
    .map(({ name }) => name)
    .filter((name) => !unlikely.includes(name) || name.length <= text.length + 1);
  const owner = USUALLY_IMPORTED.find((typeName) => {
    const definition = context.registry.findType(typeName, 0);
    return definition && context.registry.membersOf(definition).named(text).length > 0;
  });
  if (owner) return `Did you mean \`${owner}.${text}\`?`;
  if (PRINTING_WORDS.includes(text.toLowerCase())) return 'To print, write `Console.WriteLine(…)`.';
  return didYouMean(text, [...known, 'true', 'false', 'null']) ?? 'Declare it first, with its type before its name.';
}

function reportUnknownName(context: Context, name: Syntax.Name): Expression {
  const { text, span } = name;
  if (context.script.mayBeUnreadable(text) || reportSignpost(context, text, name)) return invalid(span);
  if (context.script.heirs.has(context.at.container.type?.definition)) return invalid(span);
  return context.error('unknown-name', span, `Nothing here is named \`${text}\`.`, hintForName(context, text));
}

function meaningOfName(context: Context, syntax: Syntax.NameExpression, isCalled: boolean): Meaning {
  const { name, span } = syntax;
  const { text } = name;
  context.answerProbe(name.span, () => namesInReach(context));
  if (isTooEarly(context, text)) {
    const message = `\`${text}\` is used before it is declared.`;
    return context.error('used-too-early', name.span, message, 'Move its declaration up.');
  }
  const typeArguments = (): Type[] => syntax.typeArguments.map((argument) => resolveType(context, argument));
  const scoped = findInScope(context, text);
  if (scoped) return useScoped(context, scoped, name.span, typeArguments());

  // `List<int>.…` is a type even where a variable has that name.
  const isType = definitionsNamed(context, text).length > 0;
  for (const container of isType && !isCalled && syntax.typeArguments.length > 0 ? [] : containersAround(context)) {
    if (container.members.has(text)) return useContainerMember(context, container, name, typeArguments());
  }
  if (isType) return { kind: 'type', type: resolveNamedType(context, name, syntax.typeArguments), span };
  if (text === 'NaN') return constant(DoubleType, NaN, span);
  if (ROOT_NAMESPACES.includes(text)) return { kind: 'namespace', span };

  const serving = servingTypes(context).find((type) => ownMembers(context, type, text).at(0)?.isStatic);
  if (serving)
    return accessMember(context, serving, undefined, { name, span, typeArguments: typeArguments(), isCalled });

  // What every object has, like `GetType()`.
  const inherited = ownMembers(context, ObjectType, text).filter(isMethod);
  if (inherited.length > 0) return functionsOf(inherited, span, [], useSelf(context, span));
  return reportUnknownName(context, name);
}

/** With a property `Rank Rank`, `Rank.Gold` means the type's value and `Rank.ToString()` the property's. */
function typeHiddenByNamesake(context: Context, { target, name }: Syntax.MemberAccess): Type | undefined {
  if (target.kind !== 'name' || target.typeArguments.length > 0) return undefined;
  const { text } = target.name;
  const definition = definitionsNamed(context, text).find((one) => one.typeParameters.length === 0);
  if (!definition) return undefined;
  const type = definition.of();
  const hider = findInScope(context, text) ?? [...containersAround(context)].flatMap((one) => one.named(text)).at(0);
  if (!hider || hider.kind === 'method' || hider.type !== type) return undefined;
  return memberLevels(context, type, name.text).at(0)?.members[0].isStatic ? type : undefined;
}

function meaningOfMember(context: Context, syntax: Syntax.MemberAccess, isCalled: boolean): Meaning {
  const { name, span } = syntax;
  const hidden = typeHiddenByNamesake(context, syntax);
  const left: Meaning = hidden ? { kind: 'type', type: hidden, span } : meaningOf(context, syntax.target);
  const isNestedType =
    left.kind === 'type' &&
    left.type.definition.options.isDeclaredByScript &&
    context.script.typeNamed(name.text) &&
    memberLevels(context, left.type, name.text).length === 0;
  if (left.kind === 'namespace' || isNestedType) {
    if (definitionsNamed(context, name.text).length > 0) {
      return { kind: 'type', type: resolveNamedType(context, name, syntax.typeArguments), span };
    }
    return name.text === '' || reportSignpost(context, name.text, name) ? invalid(span) : { kind: 'namespace', span };
  }
  const typeArguments = syntax.typeArguments.map((argument) => resolveType(context, argument));
  const request = { name, span, typeArguments, isCalled };
  if (left.kind === 'type') return accessMember(context, left.type, undefined, request);
  const receiver = context.requireValue(asValue(context, left));
  return accessMember(context, receiver.type, receiver, request);
}

export function meaningOf(context: Context, syntax: Syntax.Expression, isCalled = false): Meaning {
  if (syntax.kind === 'name') return meaningOfName(context, syntax, isCalled);
  if (syntax.kind === 'member') return meaningOfMember(context, syntax, isCalled);
  return context.settle(context.operand(syntax));
}

/** Reports a type, a namespace or an uncalled function where a value is needed. */
export function asValue(context: Context, meaning: Meaning): Expression {
  const { span } = meaning;
  switch (meaning.kind) {
    case 'methods': {
      const message = `\`${meaning.name}\` is a function.`;
      return context.error('not-a-value', span, message, 'To call it, put `()` after its name.');
    }
    case 'namespace':
      return context.error('unknown-name', span, `There is no ${context.quote(span)} that scripts can use.`);
    case 'type': {
      const { type } = meaning;
      if (type === ErrorType) return invalid(span);
      const hint = type.kind === 'class' ? `To make one, write \`new ${type}(…)\`.` : undefined;
      return context.error('not-a-value', span, `\`${type}\` is a type, but a value is needed here.`, hint);
    }
    default:
      return meaning;
  }
}
