import type { ConstantSymbol, FunctionCode, FunctionSymbol, LocalSymbol } from '../tree/symbols.js';

export type ScopedSymbol = LocalSymbol | ConstantSymbol | FunctionSymbol;

/** The names that one block, loop or function declares. */
export class Scope {
  readonly symbols = new Map<string, ScopedSymbol>();
  readonly locals: LocalSymbol[] = [];
  /** Declared further down in this block, or in the statement that is being checked. */
  readonly upcoming = new Set<string>();

  constructor(
    readonly code: FunctionCode,
    readonly parent?: Scope,
  ) {}

  /** This scope, then those around it. */
  *outward(): Generator<Scope> {
    yield this;
    for (let scope = this.parent; scope; scope = scope.parent) yield scope;
  }
}
