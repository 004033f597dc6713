// Which types a name can mean, nearest first.
import type * as Syntax from '../../parser/syntax.js';
import { lineageOf } from '../../types/relations.js';
import type { Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { type Container, containerOf, type DeclaredType } from '../tree/symbols.js';

export interface FoundType {
  readonly definition: TypeDefinition;
  /** The type that it was found in, whose type arguments it shares. */
  readonly owner?: Type;
}

/** Where the names of library types start. */
const ROOT_NAMESPACES = ['System', 'Newtonsoft', 'Microsoft', 'Streamer'];

type Path = readonly string[];

const startsWith = (path: Path, start: Path): boolean => start.every((part, index) => path[index] === part);
const endsWith = (path: Path, end: Path): boolean =>
  path.length >= end.length && startsWith(path.slice(-end.length), end);

/** How many type arguments are written after its name. */
export const arityOf = ({ typeParameters, options }: TypeDefinition): number =>
  typeParameters.length - (options.outerParameterCount ?? 0);

export const pathOf = ({ qualifier, name }: Syntax.NamedType): string[] => [...qualifier, name].map(({ text }) => text);

export function containersAround(context: Context): Container[] {
  const containers: Container[] = [];
  for (let container: Container | undefined = context.at.container; container; container = container.parent)
    containers.push(container);
  return containers;
}

function usingsAround({ script, at }: Context): Syntax.UsingDirective[] {
  return script.usings.filter(({ namespace = [] }) => startsWith(at.container.namespace, namespace));
}

/** One in a namespace around the name comes first. */
export function aliasNamed(context: Context, name: string): Syntax.TypeSyntax | undefined {
  const named = context.script.usings.filter(({ alias }) => alias?.text === name);
  return (usingsAround(context).findLast((one) => named.includes(one)) ?? named.at(-1))?.target;
}

/** Those of its base classes too. */
export function typesInside(type: Type, name: string): FoundType[] {
  return lineageOf(type).flatMap((owner) => {
    return (containerOf(owner)?.types.get(name) ?? []).map(({ definition }) => ({ definition, owner }));
  });
}

/** Every namespace of a script is in reach. One around the name comes first, then one in a `using`. */
function nearestFirst(context: Context, declared: readonly DeclaredType[]): readonly DeclaredType[] {
  const imported = usingsAround(context).flatMap(({ target }) => (target.kind === 'named' ? [pathOf(target)] : []));
  const nearness = ({ namespace }: DeclaredType): number => {
    if (startsWith(context.at.container.namespace, namespace)) return 2 + namespace.length;
    return Number(imported.some((path) => endsWith(namespace, path)));
  };
  return declared.toSorted((a, b) => nearness(b) - nearness(a));
}

/** A type parameter, or a type that the script declares where C# would look. */
export function ownTypesNamed(context: Context, name: string): FoundType[] {
  const parameter = context.at.typeParameters.findLast(({ definition }) => definition.name === name);
  const found: FoundType[] = parameter ? [{ definition: parameter.definition }] : [];
  for (const { type, types } of containersAround(context)) {
    if (type) found.push(...typesInside(type, name));
    else if (types.has(name)) found.push(...nearestFirst(context, types.get(name) ?? []));
  }
  for (const type of context.script.staticImports) found.push(...typesInside(type, name));
  return found;
}

/** The script's types of this name, wherever they are nested. */
export function namesakesOf(context: Context, name: string): TypeDefinition[] {
  return context.script.allTypes().filter((definition) => definition.name === name);
}

export const libraryTypesNamed = ({ registry }: Context, name: string): FoundType[] =>
  registry.typesNamed(name).map((definition) => ({ definition }));

/** Unlike in C#, a nested type is in reach outside its class while it is the only one of its name. */
export function typesNamed(context: Context, name: string): FoundType[] {
  const { script } = context;
  const own = ownTypesNamed(context, name);
  const library = libraryTypesNamed(context, name);
  if (own.length > 0) return [...own, ...library];
  const namesakes = namesakesOf(context, name);
  const nested = namesakes.length === 1 ? namesakes[0] : undefined;
  if (!nested || nested.options.outerParameterCount) return library;
  script.hasLeakedPastLibrary ||= library.length > 0;
  return script.leaksPastLibrary ? [{ definition: nested }, ...library] : [...library, { definition: nested }];
}

/** With an alias at its start written out. */
export function expanded(context: Context, path: Path): Path {
  const target = aliasNamed(context, path[0]);
  return target?.kind === 'named' ? [...pathOf(target), ...path.slice(1)] : path;
}

export function isNamespaceRoot(context: Context, name: string): boolean {
  return ROOT_NAMESPACES.includes(expanded(context, [name])[0]);
}

/** `System.Text` is a namespace, though there is a type named `Text`. */
export function isLibraryNamespace({ registry }: Context, path: Path): boolean {
  const start = `${path.join('.')}.`;
  return registry.definitions().some(({ options }) => `${options.namespace}.`.startsWith(start));
}

export function isOwnNamespace(context: Context, path: Path): boolean {
  const declared = [...context.script.container.types.values()].flat();
  return declared.some(({ namespace }) => `.${namespace.join('.')}.`.includes(`.${path.join('.')}.`));
}

/** The script's types of this name in a namespace that ends in the path. */
export function typesInOwnNamespace(context: Context, path: Path, name: string): FoundType[] {
  const declared = containersAround(context).flatMap(({ type, types }) => (type ? [] : (types.get(name) ?? [])));
  return declared.filter(({ namespace }) => endsWith(namespace, path));
}

/** What the library calls its namespaces is not checked, and any other path is passed over. */
export function typesInNamespace(context: Context, path: Path, name: string): FoundType[] {
  const library = ROOT_NAMESPACES.includes(path[0]) ? libraryTypesNamed(context, name) : [];
  return [...typesInOwnNamespace(context, path, name), ...library, ...typesNamed(context, name)];
}
