import type { Span } from '../../diagnostics/source-file.js';

export interface Node {
  readonly span: Span;
}

/** An identifier, without a leading `@`. */
export interface Name extends Node {
  readonly text: string;
}

/** `int`, `void`, `var`, `List<int>`, or `System.Text.StringBuilder` (with the qualifier `System`, `Text`). */
export interface NamedType extends Node {
  readonly kind: 'named';
  readonly qualifier: readonly Name[];
  /** The `Tree<int>` of `Tree<int>.Node`. */
  readonly owner?: NamedType;
  readonly name: Name;
  readonly typeArguments: readonly TypeSyntax[];
}

/** As in C#, `int[][,]` is an array of rank 1 whose element is `int[,]`. */
export interface ArrayType extends Node {
  readonly kind: 'array';
  readonly element: TypeSyntax;
  readonly rank: number;
}

export interface NullableType extends Node {
  readonly kind: 'nullable';
  readonly inner: TypeSyntax;
}

export interface TupleType extends Node {
  readonly kind: 'tuple';
  readonly elements: readonly { readonly type: TypeSyntax; readonly name?: Name }[];
}

/** Stands for text that the parser has already reported, so that checking goes on without a second message. */
export interface Invalid extends Node {
  readonly kind: 'invalid';
}

export type TypeSyntax = NamedType | ArrayType | NullableType | TupleType | Invalid;
