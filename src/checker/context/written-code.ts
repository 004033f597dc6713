import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { nodesAround, nodesIn, type Walked } from '../../parser/walk.js';

/** Each search takes time that grows with the script, and no real script has this many mistakes. */
const MOST_SEARCHES = 2_000;

function changedName(node: Walked): Syntax.Expression[] {
  if (node.kind === 'assignment') return [node.target];
  if (node.kind === 'increment') return [node.operand];
  return node.kind === 'call' ? node.arguments.filter(({ modifier }) => modifier).map(({ value }) => value) : [];
}

/** A script's syntax tree, for the rules that must look around the node that they were given. */
export class WrittenCode {
  #searchesLeft = MOST_SEARCHES;
  #changes: Map<string, Span[]> | undefined;

  constructor(readonly root: Syntax.Node = { span: { start: 0, end: 0 } }) {}

  /** The innermost first. */
  around(span: Span): Walked[] {
    return this.#searchesLeft-- > 0 ? nodesAround(this.root, span) : [];
  }

  /** Where a plain name is assigned, stepped, or passed by `ref` or `out`. */
  changesOf(name: string): readonly Span[] {
    if (!this.#changes) {
      this.#changes = new Map();
      for (const node of nodesIn(this.root)) {
        for (const target of changedName(node).filter((one) => one.kind === 'name')) {
          const { text, span } = target.name;
          if (!this.#changes.get(text)?.push(span)) this.#changes.set(text, [span]);
        }
      }
    }
    return this.#changes.get(name) ?? [];
  }
}
