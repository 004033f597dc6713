// Goes through a syntax tree, whatever its kinds of node.
import type { Span } from '../diagnostics/source-file.js';
import type * as Syntax from './syntax.js';

/** The nodes that have a `kind` and that anyone looks for. */
export type Walked = Syntax.Expression | Syntax.Statement | Syntax.Declaration;

/** Parts without a `kind`, such as arguments, are passed through. */
function childrenOf(part: object, found: Walked[] = []): Walked[] {
  for (const child of Object.values(part) as unknown[]) {
    if (typeof child !== 'object' || !child || child === (part as Syntax.Node).span) continue;
    if ('kind' in child && 'span' in child) found.push(child as Walked);
    else childrenOf(child, found);
  }
  return found;
}

/** All that is inside a node, each before its own parts. */
export function* nodesIn(root: Syntax.Node): Generator<Walked> {
  const pending = childrenOf(root).reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

export const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The nodes that enclose a span, the innermost first. */
export function nodesAround(root: Syntax.Node, span: Span): Walked[] {
  const path: Walked[] = [];
  const inside = (node: Syntax.Node): Walked | undefined =>
    childrenOf(node).findLast((one) => encloses(one.span, span));
  for (let node = inside(root); node; node = inside(node)) path.push(node);
  return path.reverse();
}

export function withoutParentheses(syntax: Syntax.Expression): Syntax.Expression {
  return syntax.kind === 'parenthesized' ? withoutParentheses(syntax.operand) : syntax;
}
