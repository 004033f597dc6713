import type { Expression } from './expressions.js';
import type { Invalid, Name, Node, TypeSyntax } from './types.js';

/** `5`, `null`, `Rank.Gold`. A bare or dotted name lands here too; the checker finds out whether it is a type. */
export interface ConstantPattern extends Node {
  readonly kind: 'constant';
  readonly value: Expression;
}

export interface RelationalPattern extends Node {
  readonly kind: 'relational';
  readonly operator: '<' | '<=' | '>' | '>=';
  readonly value: Expression;
}

/** `int`, `int n`, `var x`, `User { IsVip: true } u`, `{ }`, `(1, _)`, `Score(var name, > 5)`. */
export interface ShapePattern extends Node {
  readonly kind: 'shape';
  readonly type?: TypeSyntax;
  readonly positional?: readonly Pattern[];
  /** The path has several names in `{ Name.Length: 3 }`. */
  readonly properties?: readonly { readonly path: readonly Name[]; readonly pattern: Pattern }[];
  readonly name?: Name;
}

/** `["add", var name, .. var rest]`. */
export interface ListPattern extends Node {
  readonly kind: 'list';
  readonly elements: readonly (Pattern | SlicePattern)[];
  readonly name?: Name;
}

export interface SlicePattern extends Node {
  readonly kind: 'slice';
  readonly pattern?: Pattern;
}

export interface DiscardPattern extends Node {
  readonly kind: 'discard';
}

export interface NotPattern extends Node {
  readonly kind: 'not';
  readonly pattern: Pattern;
}

export interface CombinedPattern extends Node {
  readonly kind: 'and' | 'or';
  readonly left: Pattern;
  readonly right: Pattern;
}

/** `var (a, b)` is written as the positional pattern `(var a, var b)`. Plain parentheses leave no node. */
export type Pattern =
  | ConstantPattern
  | RelationalPattern
  | ShapePattern
  | ListPattern
  | DiscardPattern
  | NotPattern
  | CombinedPattern
  | Invalid;
