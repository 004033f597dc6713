import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import type { ConstantSymbol, FunctionCode, FunctionSymbol, LocalSymbol } from '../tree/symbols.js';

export type ScopedSymbol = LocalSymbol | ConstantSymbol | FunctionSymbol;

/** What `goto` can go to. */
export interface Label {
  readonly symbol: symbol;
  /** From where: a jump does not pass a `using` declaration of the label's block. */
  readonly reach: Span;
  readonly finallyBlock?: Syntax.Block;
  isUsed?: boolean;
}

/** The names that one block, loop or function declares. */
export class Scope {
  readonly symbols = new Map<string, ScopedSymbol>();
  readonly locals: LocalSymbol[] = [];
  /** Declared further down in this block, or in the statement that is being checked. */
  readonly upcoming = new Set<string>();
  labels: Map<string, Label> | undefined;
  /** In a `switch`: a later section may declare these again. */
  ofEarlierSections?: ReadonlySet<ScopedSymbol>;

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
