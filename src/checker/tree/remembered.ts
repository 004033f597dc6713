import type { Registry } from '../../types/registry.js';
import type { Type } from '../../types/type.js';

type LookUp<Answer> = (registry: Registry, type: Type, name: string) => Answer;

/** A script's types gain members and supertypes while it is checked, and so do its type parameters. */
const isSettled = (type: Type): boolean =>
  !type.isOpen && !type.definition.options.isDeclaredByScript && type.typeArguments.every(isSettled);

/** Keeps the answers about the library's types, of which every script asks the same. */
export function remembered<Answer extends object>(lookUp: LookUp<Answer>): LookUp<Answer> {
  const byRevision = new WeakMap<object, WeakMap<Type, Map<string, Answer>>>();
  return (registry, type, name) => {
    let byType = byRevision.get(registry.revision);
    if (!byType) byRevision.set(registry.revision, (byType = new WeakMap()));
    let byName = byType.get(type);
    if (!byName && !isSettled(type)) return lookUp(registry, type, name);
    if (!byName) byType.set(type, (byName = new Map()));
    let answer = byName.get(name);
    if (!answer) byName.set(name, (answer = lookUp(registry, type, name)));
    return answer;
  };
}
