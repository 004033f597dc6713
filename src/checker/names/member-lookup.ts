// Finds the members of a type, whether the registry or a script declares them.
import { ObjectType } from '../../types/core-types.js';
import type { Method } from '../../types/members.js';
import { ancestorOf, ancestryOf } from '../../types/relations.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Reachable } from '../context/probe.js';
import type { Container, MemberSymbol } from '../tree/symbols.js';

const containers = new WeakMap<TypeDefinition, Container>();

export function registerContainer(type: Type, container: Container): void {
  containers.set(type.definition, container);
}

/** Only a type that a script declares has one. */
export function containerOf(type: Type): Container | undefined {
  return containers.get(type.definition);
}

export function ownMembers(context: Context, type: Type, name: string): readonly MemberSymbol[] {
  return (containerOf(type) ?? context.registry.membersOf(type.definition)).named(name);
}

const CHANGING_INTERFACES = ['ICollection', 'IList', 'ISet', 'IDictionary'];

/** An array has `IList<T>` only for passing it on: `Add` would compile, and then fail. */
function ownersOf(type: Type): readonly Type[] {
  if (type.definition.options.isReadOnly) {
    return ancestryOf(type).filter(({ definition }) => !CHANGING_INTERFACES.includes(definition.name));
  }
  return type.kind === 'array' ? [type, ObjectType] : ancestryOf(type);
}

export interface MemberLevel {
  readonly owner: Type;
  readonly members: readonly MemberSymbol[];
}

/** The type's own members of that name first, then those of each base type. */
export function memberLevels(context: Context, type: Type, name: string): MemberLevel[] {
  return ownersOf(type)
    .map((owner) => ({ owner, members: ownMembers(context, owner, name) }))
    .filter(({ members }) => members.length > 0);
}

function isExtensionFor(member: MemberSymbol, type: Type): member is Method {
  if (member.kind !== 'method' || member.parameters[0]?.modifier !== 'this') return false;
  const extended = member.parameters[0].type;
  return extended.kind === 'parameter' || ancestorOf(type, extended.definition) !== undefined;
}

function scriptContainers(context: Context): Container[] {
  const { script } = context;
  const found = script.typeNames().flatMap((name) => containers.get(script.typeNamed(name) as TypeDefinition) ?? []);
  for (let container: Container | undefined = script.container; container; container = container.parent)
    found.push(container);
  return found;
}

/** The script's own first, then the library's. */
export function extensionLevels(context: Context, type: Type, name: string): Method[][] {
  const own = scriptContainers(context).flatMap((container) => container.named(name));
  return [own, context.registry.extensionMethods(name)]
    .map((members) => members.filter((member) => isExtensionFor(member, type)))
    .filter((level) => level.length > 0);
}

export const isOrdinaryName = (name: string): boolean => name !== 'new' && /^[\p{L}\p{N}_]+$/u.test(name);

function allOwnMembers(context: Context, type: Type): MemberSymbol[] {
  const container = containerOf(type);
  if (container) return container.all();
  const table = context.registry.membersOf(type.definition);
  return table.names().flatMap((name) => table.named(name));
}

/** All that can follow a dot, after a value of this type or after the type's name. */
export function membersInReach(context: Context, type: Type, isStatic: boolean): Reachable[] {
  const owners = isStatic ? [type] : ownersOf(type);
  const declared = owners.flatMap((owner) => {
    const members = allOwnMembers(context, owner).filter((member) => member.isStatic === isStatic);
    return members.map((symbol) => ({ name: symbol.name, symbol, owner }));
  });
  if (isStatic) return declared.filter(({ name }) => isOrdinaryName(name));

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
  return [...elements, ...declared, ...extensions].filter(({ name }) => isOrdinaryName(name));
}
