// Finds the members of a type, whether the registry or a script declares them.
import { ObjectType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import type { Registry } from '../../types/registry.js';
import { ancestorOf, ancestryOf, lineageOf } from '../../types/relations.js';
import type { Substitution, Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Reachable } from '../context/probe.js';
import type { Candidate } from '../fitting/applicability.js';
import { remembered } from '../tree/remembered.js';
import { type Container, containerOf, declaredMembers, type MemberSymbol } from '../tree/symbols.js';

export function ownMembers(context: Context, type: Type, name: string): readonly MemberSymbol[] {
  return declaredMembers(context.registry, type, name);
}

const CHANGING_INTERFACES = ['ICollection', 'IList', 'ISet', 'IDictionary'];

function ownersOf(type: Type): readonly Type[] {
  // An array has `IList<T>` only for passing it on: `Add` would compile, and then fail.
  if (type.kind === 'array') return [type, ObjectType];
  if (type.definition.options.isReadOnly) {
    return ancestryOf(type).filter(({ definition }) => !CHANGING_INTERFACES.includes(definition.name));
  }
  if (!type.definition.options.scriptClass || type.kind === 'interface') return ancestryOf(type);
  // A script's class has no member from its interfaces, but a library class gets many of its own that way.
  const lineage = lineageOf(type);
  const libraryBase = lineage.find((owner) => !containerOf(owner)) ?? ObjectType;
  return [...lineage.filter(containerOf), ...ancestryOf(libraryBase)];
}

export interface MemberLevel {
  readonly owner: Type;
  readonly members: readonly MemberSymbol[];
}

const levelsOf = remembered((registry: Registry, type: Type, name: string): readonly MemberLevel[] => {
  const owners = ownersOf(type);
  const levels = owners.map((owner) => ({ owner, members: declaredMembers(registry, owner, name) }));
  // What .NET has as extension methods, like `OfType`, the library may have as an interface's own.
  for (const owner of type.definition.options.scriptClass ? ancestryOf(type) : []) {
    if (containerOf(owner) || owners.includes(owner)) continue;
    levels.push({
      owner,
      members: declaredMembers(registry, owner, name).filter((one) => one.kind === 'method' && !one.isVirtual),
    });
  }
  return levels.filter(({ members }) => members.length > 0);
});

/** The type's own members of that name first, then those of each base type. */
export function memberLevels(context: Context, type: Type, name: string): readonly MemberLevel[] {
  return levelsOf(context.registry, type, name);
}

function isExtensionFor(member: MemberSymbol, type: Type): member is Method {
  if (member.kind !== 'method' || member.parameters[0]?.modifier !== 'this') return false;
  const extended = member.parameters[0].type;
  return extended.kind === 'parameter' || ancestorOf(type, extended.definition) !== undefined;
}

function scriptContainers(context: Context): Container[] {
  const { script } = context;
  const containers = script.allTypes().map((definition) => containerOf(definition.of()));
  const found = containers.filter((container) => container !== undefined);
  for (let container: Container | undefined = script.container; container; container = container.parent)
    found.push(container);
  return found;
}

/** In any of the script's types, or outside them. */
export function scriptMembersNamed(context: Context, name: string): MemberSymbol[] {
  const found: MemberSymbol[] = [];
  for (const container of scriptContainers(context)) found.push(...container.named(name));
  return found;
}

const NO_SUBSTITUTION: Substitution = new Map();

const extensionsAmong = (members: readonly MemberSymbol[], type: Type): Candidate[] =>
  members.filter((member) => isExtensionFor(member, type)).map((method) => ({ method, substitution: NO_SUBSTITUTION }));

const libraryExtensions = remembered((registry, type, name) => extensionsAmong(registry.extensionMethods(name), type));

/** The script's own first, then the library's. */
export function extensionLevels(context: Context, type: Type, name: string): (readonly Candidate[])[] {
  const own = extensionsAmong(scriptMembersNamed(context, name), type);
  return [own, libraryExtensions(context.registry, type, name)].filter((level) => level.length > 0);
}

export const isOrdinaryName = (name: string): boolean => name !== 'new' && /^[\p{L}\p{N}_]+$/u.test(name);

export function allOwnMembers(context: Context, type: Type): MemberSymbol[] {
  const container = containerOf(type);
  if (container) return container.all();
  const table = context.registry.membersOf(type.definition);
  return table.names().flatMap((name) => table.named(name));
}

/** The properties and static members of `extension` blocks are kept under names that no script can write. */
export const extensionPropertyName = (name: string): string => `.${name}`;
export const staticExtensionName = (extended: Type, name: string): string => `${extended.definition.name}.${name}`;

function membersOfExtensionBlocks(context: Context, prefix: string): { name: string; symbol: MemberSymbol }[] {
  return scriptContainers(context)
    .flatMap((container) => (container.type?.kind === 'static' ? container.all() : []))
    .filter(({ name }) => name.startsWith(prefix))
    .map((symbol) => ({ name: symbol.name.slice(prefix.length), symbol }));
}

export const reachableType = (definition: TypeDefinition): Reachable => ({
  name: definition.name,
  symbol: definition.of(...definition.typeParameters),
});

/** Those of its base classes too. */
export function typesNestedIn(type: Type): Reachable[] {
  const nested = lineageOf(type).flatMap((owner) => [...(containerOf(owner)?.types.values() ?? [])].flat());
  return nested.map(({ definition }) => reachableType(definition));
}

/** All that can follow a dot, after a value of this type or after the type's name. */
export function membersInReach(context: Context, type: Type, isStatic: boolean): Reachable[] {
  const owners = isStatic ? lineageOf(type) : ownersOf(type);
  const declared = owners.flatMap((owner) => {
    const members = allOwnMembers(context, owner).filter((member) => member.isStatic === isStatic);
    return members.map((symbol) => ({ name: symbol.name, symbol, owner }));
  });
  if (isStatic) {
    const fromBlocks = membersOfExtensionBlocks(context, staticExtensionName(type, ''));
    return [...declared.filter(({ name }) => isOrdinaryName(name)), ...fromBlocks, ...typesNestedIn(type)];
  }

  const elements = (type.definition.options.elementNames ?? []).map((name, index) => {
    return { name: name || `Item${index + 1}`, symbol: type.typeArguments[index] };
  });
  const candidates = [
    ...scriptContainers(context).flatMap((container) => container.all()),
    ...context.registry.extensionTables().flatMap((table) => table.names().flatMap((name) => table.named(name))),
  ];
  const extensions = candidates
    .filter((member) => isExtensionFor(member, type))
    .map((symbol) => ({ name: symbol.name, symbol }));
  const properties = membersOfExtensionBlocks(context, extensionPropertyName('')).filter(({ symbol }) => {
    return symbol.kind === 'property' && isExtensionFor(symbol.getter, type);
  });
  return [...elements, ...declared, ...extensions, ...properties].filter(({ name }) => isOrdinaryName(name));
}
