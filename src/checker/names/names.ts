// What a name, or a chain of names and dots, stands for.
import type { Hint } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source-file.js';
import { adviseClosest, adviseName } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { DoubleType, ObjectType, VoidType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import { baseClassOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { adviseCalling, adviseNew } from '../advice/call-advice.js';
import {
  adviseImporting,
  adviseLoopCounter,
  adviseOutOfReach,
  advisePrinting,
  withoutUnlikelyFix,
} from '../advice/name-advice.js';
import type { Context } from '../context/context.js';
import type { Reachable } from '../context/probe.js';
import type { ScopedSymbol } from '../context/scope.js';
import { groupOf, type MethodGroup } from '../fitting/method-group.js';
import { constant, invalid, retype } from '../tree/build.js';
import { ErrorType } from '../tree/placeholder-types.js';
import { type Container, containerOf } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { withForeignLibraries } from './foreign-libraries.js';
import { findInScope, useLocal } from './locals.js';
import { isOrdinaryName, type MemberLevel, memberLevels, membersInReach, ownMembers } from './member-lookup.js';
import { accessMember, candidateLevels, hasBrokenBase, isMethod, reportLackingMember, useMember } from './members.js';
import {
  containersAround,
  expanded,
  type FoundType,
  isLibraryNamespace,
  isNamespaceRoot,
  libraryTypesNamed,
  typesInNamespace,
  typesInOwnNamespace,
  typesInside,
  typesNamed,
} from './type-lookup.js';
import {
  aliasedType,
  chooseType,
  reportNestedType,
  reportSignpost,
  resolveType,
  typesInReach,
  typesInReachAfter,
} from './type-names.js';

interface TypeMeaning {
  readonly kind: 'type';
  readonly type: Type;
  readonly span: Span;
}

interface Namespace {
  readonly kind: 'namespace';
  readonly path: readonly string[];
  readonly span: Span;
}

export type Meaning = Expression | MethodGroup | TypeMeaning | Namespace;

/** `field`, in the accessors that the checker writes itself. No name of the script can hide it. */
export const BACKING_FIELD = 'the field';

/** Pasted code reaches their members through `using static`. */
const USUALLY_IMPORTED = ['Console', 'Math'];

/** A container's members of that name, then those that it inherits. Empty if only `object` has any. */
function levelsIn(context: Context, container: Container, name: string): readonly MemberLevel[] {
  const { type = VoidType } = container;
  const isPlain = !type.definition.options.scriptClass;
  const levels = isPlain ? [{ owner: type, members: container.named(name) }] : memberLevels(context, type, name);
  return levels[0]?.members.length && levels[0].owner !== ObjectType ? levels : [];
}

function importedLevels(context: Context, name: string): MemberLevel[] {
  return context.script.staticImports
    .map((owner) => ({ owner, members: ownMembers(context, owner, name).filter(({ isStatic }) => isStatic) }))
    .filter(({ members }) => members.length > 0);
}

function namesInReach(context: Context): Reachable[] {
  const scoped = [...context.scope.outward()].flatMap((scope) => [...scope.symbols.values()]);
  const members = containersAround(context).flatMap((container) => container.all());
  const values = [...scoped, ...members].map((symbol) => ({ name: symbol.name, symbol }));
  const base = context.at.container.type && baseClassOf(context.at.container.type);
  const inherited = base ? [false, true].flatMap((isStatic) => membersInReach(context, base, isStatic)) : [];
  const imported = context.script.staticImports.flatMap((type) => membersInReach(context, type, true));
  return [...values.filter(({ name }) => isOrdinaryName(name)), ...inherited, ...imported, ...typesInReach(context)];
}

export function isDeclared(context: Context, name: string): boolean {
  if (findInScope(context, name)) return true;
  return containersAround(context).some((one) => levelsIn(context, one, name).length > 0);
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

/** `container` is the one around the name that has the members, unless they are imported. */
function useLevels(
  context: Context,
  levels: readonly MemberLevel[],
  { span, text }: Syntax.Name,
  typeArguments: Type[],
  container?: Container,
): Meaning {
  const [{ owner, members }] = levels;
  const [first] = members;
  context.noteMeaning(span, first, owner);
  const hasInstanceOne = levels.some((level) => level.members.some((member) => !member.isStatic));
  const self = container === context.at.container && hasInstanceOne ? useSelf(context, span) : undefined;
  if (isMethod(first)) {
    const candidates = candidateLevels(levels);
    return { ...functionsOf([first], span, typeArguments, self), levels: container ? candidates : [candidates.flat()] };
  }
  if (!first.isStatic && !self) {
    const message = `\`${text}\` belongs to each \`${owner}\`, and there is none to work on here.`;
    return context.error('needs-object', span, message, `Make \`${text}\` \`static\`, or put an object before it.`);
  }
  const used = useMember(context, first, owner, first.isStatic ? undefined : self, span);
  const underlying = container?.type?.definition.options.enumeration?.underlying;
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

function hintForName(context: Context, written: Syntax.Name): Hint {
  const { text } = written;
  const special =
    advisePrinting(context, written.span) ?? adviseLoopCounter(context, written) ?? adviseOutOfReach(context, written);
  if (special) return special;
  const importing = adviseImporting(context, written);
  if (importing?.fix?.isCertain) return importing;
  // A name in small letters was meant as a variable, so a type that merely contains it is no help.
  const unlikely = /^\p{Ll}/u.test(text) ? typesInReach(context).map(({ name }) => name) : [];
  const known = namesInReach(context)
    .map(({ name }) => name)
    .filter(
      (name) => !unlikely.includes(name) || (name.length <= text.length + 1 && name[0].toLowerCase() === text[0]),
    );
  const owner = USUALLY_IMPORTED.find((typeName) => {
    const definition = context.registry.findType(typeName, 0);
    return definition && context.registry.membersOf(definition).named(text).length > 0;
  });
  if (owner) return adviseName(written, `${owner}.${text}`, true);
  const advice = adviseClosest(written, [...known, 'true', 'false', 'null']);
  if (!advice) return importing ?? 'Declare it first, with its type before its name.';
  const meant = advice.fix?.edits[0].text ?? '';
  const type = isDeclared(context, meant) ? undefined : typesInReach(context).find(({ name }) => name === meant);
  return type ? withoutUnlikelyFix(context, written, advice, type.symbol as Type) : advice;
}

function reportUnknownName(context: Context, name: Syntax.Name): Expression {
  const { text, span } = name;
  if (context.script.mayBeUnreadable(text)) return invalid(span);
  // Beside a variable `size`, `Size` is a slip, and not .NET's type. `Process.Start` beside `process` is none.
  const isSlip =
    !context.script.file.text.startsWith('.', span.end) &&
    isDeclared(context, text.charAt(0).toLowerCase() + text.slice(1));
  if (!isSlip && reportSignpost(context, text, name)) return invalid(span);
  const { type: owner } = context.at.container;
  if (!isSlip && owner && reportLackingMember(context, owner, name)) return invalid(span);
  if (reportNestedType(context, name) || hasBrokenBase(context.at.container.type ?? ObjectType)) return invalid(span);
  const guess = hintForName(context, name);
  const looksLikeType = /^\p{Lu}/u.test(text) && context.script.file.text.startsWith('.', span.end);
  const hint = looksLikeType ? withForeignLibraries(context, guess) : guess;
  return context.error('unknown-name', span, `Nothing here is named \`${text}\`.`, hint);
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
  const types = typesNamed(context, text);
  const isGenericType = types.length > 0 && !isCalled && syntax.typeArguments.length > 0;
  for (const container of isGenericType ? [] : containersAround(context)) {
    const levels = levelsIn(context, container, text);
    if (levels.length > 0) return useLevels(context, levels, name, typeArguments(), container);
  }
  const { backing, container } = context.at;
  if (backing && (text === 'field' || text === BACKING_FIELD)) {
    return useMember(context, backing, container.type ?? VoidType, useSelf(context, span), span);
  }
  const aliased = aliasedType(context, text);
  if (aliased) return { kind: 'type', type: aliased, span };
  const imported = types.length > 0 && !isCalled ? [] : importedLevels(context, text);
  if (imported.length > 0) return useLevels(context, imported, name, typeArguments());
  if (types.length > 0) return { kind: 'type', type: chooseType(context, types, name, syntax.typeArguments), span };
  if (text === 'NaN') return constant(DoubleType, NaN, span);
  if (isNamespaceRoot(context, text)) return { kind: 'namespace', path: expanded(context, [text]), span };

  // What every object has, like `GetType()`.
  const inherited = ownMembers(context, ObjectType, text).filter(isMethod);
  if (inherited.length > 0) return functionsOf(inherited, span, [], useSelf(context, span));
  return reportUnknownName(context, name);
}

/** With a property `Rank Rank`, `Rank.Gold` means the type's value and `Rank.ToString()` the property's. */
function typeHiddenByNamesake(context: Context, { target, name }: Syntax.MemberAccess): Type | undefined {
  if (target.kind !== 'name' || target.typeArguments.length > 0) return undefined;
  const { text } = target.name;
  const found = typesNamed(context, text).find(({ definition }) => definition.typeParameters.length === 0);
  if (!found) return undefined;
  const type = found.definition.of();
  const levels = containersAround(context).flatMap((one) => levelsIn(context, one, text));
  const hider = findInScope(context, text) ?? levels.at(0)?.members[0];
  if (!hider || hider.kind === 'method' || hider.type !== type) return undefined;
  return memberLevels(context, type, name.text).at(0)?.members[0].isStatic ? type : undefined;
}

export function dottedPath(syntax: Syntax.Expression): string[] | undefined {
  if (syntax.kind === 'name') return [syntax.name.text];
  const before = syntax.kind === 'member' ? dottedPath(syntax.target) : undefined;
  return before && syntax.kind === 'member' ? [...before, syntax.name.text] : undefined;
}

/** `Overlay.Tools.Bar`, where the script declares that namespace and nothing nearer has its first name. */
function typesAfterOwnNamespace(context: Context, { target, name }: Syntax.MemberAccess): FoundType[] {
  const path = context.script.hasNamespaces ? dottedPath(target) : undefined;
  if (path && !isDeclared(context, path[0])) context.answerProbe(name.span, () => typesInReachAfter(context, path));
  const found = path ? typesInOwnNamespace(context, expanded(context, path), name.text) : [];
  if (!path || found.length === 0 || isDeclared(context, path[0])) return [];
  const rivals = path.length === 1 ? typesNamed(context, path[0]) : [];
  return rivals.some(({ definition }) => ownMembers(context, definition.of(), name.text).length > 0) ? [] : found;
}

function typesAfter(context: Context, left: Meaning, name: string): FoundType[] {
  if (left.kind === 'namespace') {
    return isLibraryNamespace(context, [...left.path, name]) ? [] : typesInNamespace(context, left.path, name);
  }
  if (left.kind !== 'type' || memberLevels(context, left.type, name).length > 0) return [];
  if (!containerOf(left.type)) {
    return libraryTypesNamed(context, name).filter(({ definition }) => definition.options.nestedIn === left.type);
  }
  const nested = typesInside(left.type, name);
  return nested.length > 0
    ? nested
    : typesNamed(context, name).filter(({ definition }) => definition.options.isDeclaredByScript);
}

function meaningOfMember(context: Context, syntax: Syntax.MemberAccess, isCalled: boolean): Meaning {
  const { name, span } = syntax;
  const asType = (found: FoundType[]): Meaning => {
    return { kind: 'type', type: chooseType(context, found, name, syntax.typeArguments), span };
  };
  const inOwnNamespace = typesAfterOwnNamespace(context, syntax);
  if (inOwnNamespace.length > 0) return asType(inOwnNamespace);
  const hidden = typeHiddenByNamesake(context, syntax);
  const left: Meaning = hidden ? { kind: 'type', type: hidden, span } : meaningOf(context, syntax.target);
  const types = typesAfter(context, left, name.text);
  if (types.length > 0) return asType(types);
  if (left.kind === 'namespace') {
    context.answerProbe(name.span, () => typesInReachAfter(context, left.path));
    const path = [...left.path, name.text];
    const isMissing =
      name.text === '' || (!isLibraryNamespace(context, path) && reportSignpost(context, name.text, name));
    return isMissing ? invalid(span) : { kind: 'namespace', path, span };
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
      const methods = meaning.levels.flat().map(({ method }) => method);
      return context.error(
        'not-a-value',
        span,
        message,
        adviseCalling('To call it, put `()` after its name.', span, methods),
      );
    }
    case 'namespace':
      return context.error(
        'unknown-name',
        span,
        `There is no ${context.quote(span)} that scripts can use.`,
        advisePrinting(context, span),
      );
    case 'type': {
      const { type } = meaning;
      if (type === ErrorType) return invalid(span);
      const hint = type.kind === 'class' ? adviseNew(context, type, span) : undefined;
      return context.error('not-a-value', span, `\`${type}\` is a type, but a value is needed here.`, hint);
    }
    default:
      return meaning;
  }
}
