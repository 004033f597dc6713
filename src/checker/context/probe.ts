// What the checker tells an editor about one place in a script.
import type { Span } from '../../diagnostics/source-file.js';
import type { Type } from '../../types/type.js';
import type { Attempt } from '../fitting/applicability.js';
import type { MethodGroup } from '../fitting/method-group.js';
import type { MemberSymbol } from '../tree/symbols.js';
import type { ScopedSymbol } from './scope.js';

export type Named = ScopedSymbol | MemberSymbol | Type;

export interface Reachable {
  readonly name: string;
  readonly symbol: Named;
  readonly owner?: Type;
}

export interface ProbedCall {
  readonly group: MethodGroup;
  /** The overloads that fit best, if any fits. */
  readonly best: readonly Attempt[];
}

/** A lambda's body can be checked several times. The last answer is the one that holds. */
export class Probe {
  /** What could be written at the offset. */
  reachable?: readonly Reachable[];
  /** What the name at the offset stands for. */
  meant?: { readonly span: Span; readonly symbol: Named; readonly owner?: Type };
  /** The name of each thing that the script declares. */
  readonly declarations = new Map<Named, Span>();
  readonly calls: ProbedCall[] = [];

  constructor(readonly offset: number) {}
}
