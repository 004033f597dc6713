import type { UnitSet } from './unit-set.js';

export type Anchor =
  | 'textStart'
  | 'textEnd'
  /** The end, or just before a final `\n`. */
  | 'lastLineEnd'
  | 'lineStart'
  | 'lineEnd'
  | 'searchStart'
  | 'wordEdge'
  | 'notWordEdge';

export interface Repeat {
  readonly kind: 'repeat';
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
}

export interface Look {
  readonly kind: 'look';
  readonly body: Node;
  readonly isBehind: boolean;
  readonly isNegated: boolean;
}

export interface Conditional {
  readonly kind: 'conditional';
  /** A group that must have captured, or a pattern that must match here. */
  readonly test: number | Node;
  readonly yes: Node;
  readonly no: Node;
}

/** A group is given by its place in the GroupTable. */
export type Node =
  | { readonly kind: 'unit'; readonly set: UnitSet }
  | { readonly kind: 'anchor'; readonly anchor: Anchor }
  | { readonly kind: 'sequence'; readonly items: readonly Node[] }
  | { readonly kind: 'choice'; readonly branches: readonly Node[] }
  | { readonly kind: 'capture'; readonly group: number; readonly body: Node }
  | { readonly kind: 'atomic'; readonly body: Node }
  | { readonly kind: 'backreference'; readonly group: number; readonly ignoresCase: boolean }
  | Repeat
  | Look
  | Conditional;
