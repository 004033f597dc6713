// Pasted code often leans on a DLL, whose names nothing here knows.
import type { Hint } from '../../diagnostics/diagnostic.js';
import type { Context } from '../context/context.js';
import { isNamespaceRoot, isOwnNamespace, pathOf } from './type-lookup.js';

/** These start like .NET's own namespaces, but come in DLLs of their own. */
const DESKTOP_NAMESPACE = /^(?:System\.(?:Windows|Drawing|Speech|Media|Data|Management)|Microsoft\.(?:Win32|Data))\b/;

function isForeign(context: Context, path: readonly string[]): boolean {
  if (DESKTOP_NAMESPACE.test(path.join('.'))) return true;
  return path.length > 0 && !isNamespaceRoot(context, path[0]) && !isOwnNamespace(context, path);
}

/** Adds to the hint for an unknown name, if the script names such a library in a `using` or in `qualifier`. */
export function withForeignLibraries(
  context: Context,
  hint: Hint | undefined,
  qualifier: readonly string[] = [],
): Hint | undefined {
  const guess = typeof hint === 'object' ? hint : undefined;
  if (guess?.fix?.isCertain) return hint;
  const imported = context.script.usings.flatMap(({ target, isStatic, alias }) => {
    return target.kind === 'named' && !isStatic && !alias ? [pathOf(target)] : [];
  });
  const foreign = (qualifier.length > 0 ? [qualifier] : imported).filter((path) => isForeign(context, path));
  if (foreign.length === 0) return hint;
  const names = foreign.slice(0, 3).map((path) => `\`${path.join('.')}\``);
  const signpost = `If it comes from ${names.join(' or ')}, that is not supported: scripts cannot load a DLL.`;
  return { ...guess, hint: `${signpost} ${guess?.hint ?? 'Have `programs` start a program that does.'}` };
}
