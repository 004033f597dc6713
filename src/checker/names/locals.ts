import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Type } from '../../types/type.js';
import { assignmentFix } from '../advice/statement-advice.js';
import type { Context } from '../context/context.js';
import type { ScopedSymbol } from '../context/scope.js';
import { local } from '../tree/build.js';
import { ErrorType } from '../tree/placeholder-types.js';
import type { LocalSymbol } from '../tree/symbols.js';
import type { Local } from '../tree/tree.js';

type LocalFacts = Pick<LocalSymbol, 'isByReference' | 'needsDefault' | 'readOnlyReason'>;

/** As in C#, a name cannot be used again in the same function while it is in reach. */
export function addToScope(context: Context, name: Syntax.Name, symbol: ScopedSymbol): void {
  for (const scope of context.scope.outward()) {
    if (scope.code !== context.code) break;
    const namesake = scope.symbols.get(name.text);
    if (!namesake || scope.ofEarlierSections?.has(namesake)) continue;
    const hint = 'Choose another name, or leave out the type to change the one that exists.';
    context.error('duplicate-name', name.span, `There is a \`${name.text}\` here already.`, {
      hint,
      fix: assignmentFix(context, name),
    });
    break;
  }
  context.scope.symbols.set(name.text, symbol);
  context.noteDeclaration(name.span, symbol);
}

/** A local that no name leads to. */
export function hiddenLocal(context: Context, name: string, type: Type, facts: LocalFacts = {}): LocalSymbol {
  const symbol: LocalSymbol = { kind: 'local', name, type, owner: context.code, ...facts };
  context.scope.locals.push(symbol);
  return symbol;
}

export function declareLocal(context: Context, name: Syntax.Name, type: Type, facts: LocalFacts = {}): LocalSymbol {
  const symbol = hiddenLocal(context, name.text, type, facts);
  addToScope(context, name, symbol);
  return symbol;
}

/** A variable that an expression declares, as `out int n` or a pattern does. `_` declares none. */
export function declareInExpression(context: Context, name: Syntax.Name, type: Type, facts: LocalFacts = {}): Local {
  const all = { needsDefault: true, ...facts };
  const symbol = name.text === '_' ? hiddenLocal(context, '_', type, all) : declareLocal(context, name, type, all);
  return local(symbol, name.span);
}

export function useLocal(context: Context, symbol: LocalSymbol, span: Span): Local {
  if (symbol.owner !== context.code) {
    symbol.isCaptured = true;
    context.code.outerLocals.add(symbol);
  }
  return local(symbol, span);
}

export function findInScope(context: Context, name: string): ScopedSymbol | undefined {
  for (let scope: typeof context.scope | undefined = context.scope; scope; scope = scope.parent) {
    const symbol = scope.symbols.get(name);
    if (symbol) return symbol;
  }
  return undefined;
}

/** A local can be read in its own first value once that has assigned it, as in `int n = Get(out n) ? n : 1`. */
export function noteAssignment(context: Context, target: Syntax.Expression): void {
  const symbol = target.kind === 'name' ? context.scope.symbols.get(target.name.text) : undefined;
  if (symbol?.kind !== 'local' || symbol.type === ErrorType) return;
  if (context.scope.upcoming.delete(symbol.name)) symbol.needsDefault = true;
}
