// From types as they are written to the type model.
import { adviseClosest, adviseName } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { ARRAY_DEFINITIONS, ObjectType, orNull, VoidType } from '../../types/core-types.js';
import { tupleOf } from '../../types/tuples.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Reachable } from '../context/probe.js';
import { meetsConstraints } from '../fitting/applicability.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import { containerOf } from '../tree/symbols.js';
import { withForeignLibraries } from './foreign-libraries.js';
import { reachableType, typesNestedIn } from './member-lookup.js';
import {
  aliasNamed,
  arityOf,
  expanded,
  type FoundType,
  isLibraryNamespace,
  namesakesOf,
  ownTypesNamed,
  pathOf,
  typesInNamespace,
  typesInOwnNamespace,
  typesInside,
  typesNamed,
} from './type-lookup.js';

/** The code of a message that a script gets only once, however often it names the same missing part. */
export const SIGNPOST = 'left-out';

/** What people who come from other languages write. */
const FOREIGN_NAMES = new Map([
  ['boolean', 'bool'],
  ['integer', 'int'],
  ['number', 'double'],
  ['str', 'string'],
  ['map', 'Dictionary'],
  ['set', 'HashSet'],
]);

export function isVar(syntax: Syntax.TypeSyntax): boolean {
  return syntax.kind === 'named' && syntax.name.text === 'var' && syntax.typeArguments.length === 0;
}

export function typesInReach(context: Context): Reachable[] {
  const { script, registry } = context;
  const definitions = [
    ...context.at.typeParameters.map((parameter) => parameter.definition),
    ...script.allTypes(),
    ...registry.definitions().filter(({ kind, options }) => kind !== 'array' && !options.attribute),
  ];
  return definitions.map(reachableType);
}

/** Says what to write in place of a part of .NET that is left out. False if the name is no such part. */
export function reportSignpost(context: Context, name: string, at: Syntax.Node): boolean {
  const signpost = context.registry.signpost(name);
  if (signpost) context.error(SIGNPOST, at.span, signpost.message, signpost.hint);
  return signpost !== undefined;
}

/** False if no class of the script has a type of that name inside it. */
export function reportNestedType(context: Context, { text, span }: Syntax.Name): boolean {
  const owners = context.script.allTypes().filter((one) => containerOf(one.of())?.types.has(text));
  if (owners.length === 0) return false;
  const paths = owners.map((owner) => `\`${owner.of(...owner.typeParameters)}.${text}\``);
  context.error('unknown-type', span, `\`${text}\` is inside another type.`, `Write ${paths.join(' or ')}.`);
  return true;
}

function reportUnknownType(context: Context, name: Syntax.Name, namespace: readonly string[]): Type {
  if (reportNestedType(context, name)) return ErrorType;
  if (name.text === 'var') {
    context.error('misplaced-var', name.span, '`var` only works for a variable with a value.', 'Write the type out.');
  } else if (!context.script.mayBeUnreadable(name.text) && !reportSignpost(context, name.text, name)) {
    const ours = FOREIGN_NAMES.get(name.text.toLowerCase());
    const known = typesInReach(context).map((type) => type.name);
    const guess = ours ? adviseName(name, ours, true) : adviseClosest(name, known);
    const hint = withForeignLibraries(context, guess, namespace);
    context.error('unknown-type', name.span, `There is no type named \`${name.text}\`.`, hint);
  }
  return ErrorType;
}

function checkConstraints(context: Context, type: Type, { span }: Syntax.Node): void {
  const { definition, substitution } = type;
  const unmet = definition.typeParameters.find((one) => !meetsConstraints(context.registry, one, substitution));
  if (!unmet) return;
  const message = `\`${definition.name}\` does not allow \`${unmet.substitute(substitution)}\` as its \`${unmet}\`.`;
  context.error('constraint', span, message, `See what follows \`where ${unmet}\` in its declaration.`);
}

/** The one of the found types that takes the written type arguments. */
export function chooseType(
  context: Context,
  found: readonly FoundType[],
  name: Syntax.Name,
  written: readonly Syntax.TypeSyntax[],
  namespace: readonly string[] = [],
): Type {
  context.answerProbe(name.span, () => typesInReach(context));
  if (found.length === 0) return reportUnknownType(context, name, namespace);

  const exact = found.find((one) => arityOf(one.definition) === written.length);
  const { definition, owner } = exact ?? found[0];
  const outer = owner?.typeArguments.slice(0, definition.options.outerParameterCount ?? 0) ?? [];
  const declared = definition.of(...definition.typeParameters);
  context.noteMeaning(name.span, declared);
  const typeArguments = written.map((argument) => resolveType(context, argument));
  if (exact) {
    if (typeArguments.some(isBroken)) return ErrorType;
    const type = definition.of(...outer, ...typeArguments);
    const mayHaveConstraints = definition.options.isDeclaredByScript && written.length > 0;
    if (mayHaveConstraints) context.script.onceDeclared(() => checkConstraints(context, type, name));
    return type;
  }

  const missing = definition.typeParameters.slice(outer.length);
  if (written.length === 0 && !definition.options.isDeclaredByScript) {
    const assumed = definition.of(...missing.map(() => ObjectType));
    const example = `${name.text}<${missing.map(() => 'string').join(', ')}>`;
    const message = `\`${name.text}\` does not say what it holds, so it is taken as \`${assumed}\`.`;
    context.warn('missing-type-arguments', name.span, message, `Say what it holds, as in \`${example}\`.`);
    return assumed;
  }
  const message = `\`${name.text}\` has the wrong number of types between \`<\` and \`>\`.`;
  context.error('type-argument-count', name.span, message, `It is \`${declared}\`.`);
  return ErrorType;
}

const aliasesUnderWay = new Set<Syntax.TypeSyntax>();

/** Undefined unless the name is an alias that nothing nearer hides. It is checked where it is used. */
export function aliasedType(context: Context, name: string): Type | undefined {
  const target = aliasNamed(context, name);
  if (!target || aliasesUnderWay.has(target) || ownTypesNamed(context, name).length > 0) return undefined;
  if (target.kind === 'named' && isLibraryNamespace(context, pathOf(target))) return undefined;
  aliasesUnderWay.add(target);
  try {
    return resolveAnyType(context.with({ container: context.script.container, typeParameters: [] }), target);
  } finally {
    aliasesUnderWay.delete(target);
  }
}

/** `A.B.Name`, where `A.B` is a namespace or a type of the script. */
function typesAfterPath(context: Context, path: readonly string[], name: string): FoundType[] {
  if (path.length === 0) return typesNamed(context, name);
  const owners = typesAfterPath(context, path.slice(0, -1), path[path.length - 1]);
  const nested = owners
    .filter(({ definition }) => arityOf(definition) === 0)
    .flatMap(({ definition, owner }) => typesInside(definition.of(...(owner?.typeArguments ?? [])), name));
  return nested.length > 0 ? nested : typesInNamespace(context, path, name);
}

/** For completion after the dot of a namespace or of a type. */
export function typesInReachAfter(context: Context, path: readonly string[]): Reachable[] {
  const owner = typesAfterPath(context, path.slice(0, -1), path[path.length - 1]).at(0)?.definition;
  const own = context.script.allTypes().filter(({ name }) => typesInOwnNamespace(context, path, name).length > 0);
  const library = context.registry
    .definitions()
    .filter(({ options }) => options.namespace === path.join('.') && !options.attribute);
  return [
    ...(owner ? typesNestedIn(owner.of(...owner.typeParameters)) : []),
    ...[...own, ...library].map(reachableType),
  ];
}

function resolveNamedType(context: Context, { qualifier, owner, name, typeArguments }: Syntax.NamedType): Type {
  if (owner) {
    const outer = resolveAnyType(context, owner);
    if (isBroken(outer)) return ErrorType;
    const nested = chooseType(context, typesInside(outer, name.text), name, typeArguments);
    context.answerProbe(name.span, () => typesNestedIn(outer));
    return nested;
  }
  const aliased = qualifier.length + typeArguments.length === 0 ? aliasedType(context, name.text) : undefined;
  const written = qualifier.map(({ text }) => text);
  const path = written.length > 0 ? expanded(context, written) : written;
  const namespace = path.length > 0 && typesNamed(context, path[0]).length === 0 ? path : [];
  const type = aliased ?? chooseType(context, typesAfterPath(context, path, name.text), name, typeArguments, namespace);
  if (path.length > 0) context.answerProbe(name.span, () => typesInReachAfter(context, path));
  return type;
}

/** The types of `using static`, and those that serve the script unasked. One that scripts lack imports nothing. */
export function resolveStaticImports(context: Context): Type[] {
  const quiet = context.with({ diagnostics: [], probe: undefined });
  const imports = context.script.usings.filter(({ isStatic }) => isStatic);
  const written = imports.map(({ target }) => resolveAnyType(quiet, target)).filter((type) => !isBroken(type));
  if (context.script.allTypes().length === 0) return written;
  const serving = context.registry.definitions().filter(({ options: { servesScriptsWith: name } }) => {
    return name !== undefined && namesakesOf(context, name).length > 0;
  });
  return [...written, ...serving.map((definition) => definition.of())];
}

export function arrayTypeOf(context: Context, element: Type, rank: number, at: Syntax.Node): Type {
  const definition = ARRAY_DEFINITIONS.at(rank - 1);
  if (definition) return isBroken(element) ? ErrorType : definition.of(element);
  const message = `An array can have at most ${ARRAY_DEFINITIONS.length} dimensions.`;
  return context.error('unsupported', at.span, message, 'Use an array of arrays, like `int[][]`.').type;
}

export function tupleTypeOf(
  context: Context,
  elements: readonly Type[],
  names: readonly (Syntax.Name | undefined)[],
): Type {
  const texts = names.map((name) => name?.text ?? '');
  const repeated = names.find((name, index) => name && texts.indexOf(name.text) < index);
  if (repeated) context.error('duplicate-name', repeated.span, `This tuple has a \`${repeated.text}\` already.`);
  return elements.some(isBroken) ? ErrorType : tupleOf(elements, texts);
}

/** Also takes `void` and static classes, which no value has. */
export function resolveAnyType(context: Context, syntax: Syntax.TypeSyntax): Type {
  switch (syntax.kind) {
    case 'named':
      return resolveNamedType(context, syntax);
    case 'array':
      return arrayTypeOf(context, resolveType(context, syntax.element), syntax.rank, syntax);
    case 'nullable':
      return orNull(resolveType(context, syntax.inner));
    case 'tuple': {
      const elements = syntax.elements.map((element) => resolveType(context, element.type));
      const names = syntax.elements.map((element) => element.name);
      return tupleTypeOf(context, elements, names);
    }
    case 'invalid':
      return ErrorType;
  }
}

export function resolveReturnType(context: Context, syntax: Syntax.TypeSyntax): Type {
  const type = resolveAnyType(context, syntax);
  if (type.kind !== 'static') return type;
  if (reportSignpost(context, `new ${type}`, syntax)) return ErrorType;
  const hint = `Use its members directly, as in \`${type}.\` and a name.`;
  return context.error('static-type', syntax.span, `There are no values of the type \`${type}\`.`, hint).type;
}

export function resolveType(context: Context, syntax: Syntax.TypeSyntax): Type {
  const type = resolveReturnType(context, syntax);
  if (type !== VoidType) return type;
  return context.error('void-value', syntax.span, '`void` is only for a function that gives nothing back.').type;
}
