// Edits to an expression as the script spells it. Brackets are added only where they are needed.
import { type Edit, surround } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import type { Walked } from '../../parser/walk.js';
import type { Context } from '../context/context.js';

const PRIMARY_KINDS = [
  ...['name', 'member', 'call', 'element', 'this', 'parenthesized', 'new', 'newArray', 'tuple'],
  ...['integer', 'real', 'string', 'char', 'bool', 'interpolation', 'default', 'checked', 'unchecked'],
];
const PREFIXED_KINDS = ['unary', 'cast', 'await', 'increment', 'conditionalAccess'];
const ARITHMETIC = ['+', '-', '*', '/', '%'];

/** An expression, and the nodes around it from the innermost. */
export class Written {
  constructor(
    readonly node: Walked,
    readonly around: readonly Walked[],
    readonly text: string,
  ) {}

  get parent(): Walked | undefined {
    return this.around.at(0);
  }

  get #isPrimary(): boolean {
    return PRIMARY_KINDS.includes(this.node.kind);
  }

  get #isOperand(): boolean {
    return this.#isPrimary || PREFIXED_KINDS.includes(this.node.kind);
  }

  /** Whether a dot, a call or square brackets follow it. */
  get isContinued(): boolean {
    const { parent, node } = this;
    if (parent?.kind === 'call') return parent.callee === node;
    return parent !== undefined && parent.kind !== 'assignment' && 'target' in parent && parent.target === node;
  }

  /** A cast, or `await`. */
  prefixed(prefix: string): Edit[] {
    const [open, close] = this.#isOperand ? ['', ''] : ['(', ')'];
    return this.isContinued ? this.wrapped(`(${prefix}${open}`, `${close})`) : this.wrapped(prefix + open, close);
  }

  /** A member, like `.ToString()`. */
  followedBy(member: string): Edit[] {
    return this.#isPrimary ? this.wrapped('', member) : this.wrapped('(', `)${member}`);
  }

  /** An operator and its right side, like ` != 0`. */
  operatedOn(rest: string): Edit[] {
    const { node, parent } = this;
    const isTight = this.#isOperand || (node.kind === 'binary' && ARITHMETIC.includes(node.operator));
    const [open, close] = isTight ? ['', ''] : ['(', ')'];
    const isLogical = parent?.kind === 'binary' && ['&&', '||'].includes(parent.operator) && !rest.includes('??');
    const isInside = ['binary', 'unary', 'cast'].includes(parent?.kind ?? '') && !isLogical;
    return isInside ? this.wrapped(`(${open}`, `${close}${rest})`) : this.wrapped(open, close + rest);
  }

  wrapped(before: string, after: string): Edit[] {
    return surround(this.node.span, before, after);
  }
}

/** Undefined where the checker has made the value up, and the script has no expression of exactly that span. */
export function writtenAt({ script }: Pick<Context, 'script'>, span: Span): Written | undefined {
  const [node, ...around] = script.written.around(span) as (Walked | undefined)[];
  if (node?.span.start !== span.start || node.span.end !== span.end) return undefined;
  // What follows `?.` cannot be wrapped by itself.
  const isPartial = around.some((one) => one?.kind === 'conditionalAccess' && one.access.span.start === span.start);
  return isPartial ? undefined : new Written(node, around as Walked[], script.file.textOf(span));
}

/** Where some text, like an operator, stands between two nodes. */
export function spanBetween({ script }: Context, left: Span, right: Span, text: string): Span | undefined {
  const between = script.file.textOf({ start: left.end, end: right.start });
  const start = left.end + between.indexOf(text);
  return between.trim() === text ? { start, end: start + text.length } : undefined;
}
