import type { FunctionCode, LocalSymbol } from '../../checker/tree/symbols.js';

const known = new WeakMap<FunctionCode, readonly LocalSymbol[]>();

function isInside(code: FunctionCode, outer: FunctionCode | undefined): boolean {
  return code.parent !== undefined && (code.parent === outer || isInside(code.parent, outer));
}

/** The variables of enclosing functions that must be handed to this one: its own, and those of the closures it uses. */
export function capturesOf(code: FunctionCode): readonly LocalSymbol[] {
  if (!code.parent) return [];
  let captures = known.get(code);
  if (!captures) {
    const reached = new Set([code]);
    for (const one of reached) for (const closure of one.closures) reached.add(closure);
    const used = new Set([...reached].flatMap((one) => [...one.outerLocals]));
    known.set(code, (captures = [...used].filter(({ owner }) => isInside(code, owner))));
  }
  return captures;
}
