import { spanning } from '../../diagnostics/source-file.js';
import type { BinaryOperator, Expression } from '../syntax.js';

/** From the loosest to the tightest. */
const LEVELS = [
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>', '>=', 'is', 'as'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['switch', 'with'],
  ['..'],
];

const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));

/** -1 for what is no operator. */
export function precedenceOf(operator: string): number {
  return PRECEDENCE.get(operator) ?? -1;
}

/** Builds the tree for a flat run of operands and operators, without recursion. */
export class OperatorStack {
  readonly #waiting: { readonly left: Expression; readonly operator: BinaryOperator }[] = [];

  constructor(public current: Expression) {}

  /** Applies the waiting operators that bind at least as tightly as this one, and returns its left operand. */
  operandFor(operator: string): Expression {
    // `??` alone groups to the right.
    return this.#reduce(precedenceOf(operator) + Number(operator === '??'));
  }

  push(operator: BinaryOperator, right: Expression): void {
    this.#waiting.push({ left: this.operandFor(operator), operator });
    this.current = right;
  }

  finish(): Expression {
    return this.#reduce(0);
  }

  #reduce(loosest: number): Expression {
    for (let top = this.#waiting.at(-1); top && precedenceOf(top.operator) >= loosest; top = this.#waiting.at(-1)) {
      const { left, operator } = top;
      const right = this.current;
      this.current = { kind: 'binary', operator, left, right, span: spanning(left.span, right.span) };
      this.#waiting.pop();
    }
    return this.current;
  }
}
