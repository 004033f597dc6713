import type { Span } from '../../diagnostics/source-file.js';
import type { Method } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Expression } from '../tree/tree.js';
import type { Candidate } from './applicability.js';

/** The methods of one name that a call can choose from. */
export interface MethodGroup {
  readonly kind: 'methods';
  readonly name: string;
  readonly span: Span;
  /** The type's own, then those of each base type, then extensions. The first level with one that fits decides. */
  readonly levels: readonly (readonly Candidate[])[];
  readonly receiver?: Expression;
  /** The receiver's type, or the type before the dot. */
  readonly receiverType: Type;
  /** Whether the receiver is written before a dot, and so is the first argument of an extension method. */
  readonly takesExtensions?: boolean;
  readonly typeArguments: readonly Type[];
}

export function groupOf(methods: readonly Method[], owner: Type, span: Span, receiver?: Expression): MethodGroup {
  const levels = [methods.map((method) => ({ method, substitution: owner.substitution }))];
  return { kind: 'methods', name: methods[0].name, span, levels, receiver, receiverType: owner, typeArguments: [] };
}
