import { temporary } from '../../checker/tree/build.js';
import type { FunctionCode, LocalSymbol } from '../../checker/tree/symbols.js';
import type { Expression, Local, Statement } from '../../checker/tree/tree.js';
import type { Location, Span } from '../../diagnostics/source-file.js';
import type { Value } from '../../runtime/value.js';
import type { Substitution, Type } from '../../types/type.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, type Resumable, type Steps } from './frame.js';

/** How each kind of node reaches the others, so that their files need not import one another in a circle. */
export interface Builders {
  expression(compiler: Compiler, node: Expression, isUsed: boolean): Evaluator;
  statement(compiler: Compiler, node: Statement): Steps;
  resumable(compiler: Compiler, node: Statement): Resumable;
}

/** Stands for a slot that is no variable's. */
interface Purpose {
  readonly purpose: string;
}

const SIGNAL: Purpose = { purpose: 'signal' };

/** Turns one function's typed tree into closures, for one set of type arguments. */
export class Compiler {
  readonly #slots = new Map<object, number>();
  readonly #spares = new Map<Expression, Local>();

  constructor(
    readonly builders: Builders,
    readonly code: FunctionCode,
    readonly substitution: Substitution,
  ) {}

  get frameSize(): number {
    return FIRST_PARAMETER_SLOT + this.#slots.size;
  }

  /** Slots are handed out in the order of asking. */
  slotOf(symbol: LocalSymbol | Purpose): number {
    if (!this.#slots.has(symbol)) this.#slots.set(symbol, this.frameSize);
    return this.#slots.get(symbol) as number;
  }

  /** For what a resumable node must remember. It starts as null. */
  newSlot(): number {
    return this.slotOf({ purpose: 'state' });
  }

  /** A suspended body leaves its wait here. It is resumed with null here, or with an exception to throw. */
  get signalSlot(): number {
    return this.slotOf(SIGNAL);
  }

  /** A variable for the node's own use. It is the same when a loop is rebuilt, since frames have their size by then. */
  spareFor(node: Expression): Local {
    const spare = this.#spares.get(node) ?? temporary(node.type, node.span);
    this.#spares.set(node, spare);
    return spare;
  }

  /** The type with this function's type arguments filled in. */
  resolve(type: Type): Type {
    return type.substitute(this.substitution);
  }

  locate({ span }: { readonly span: Span }): Location {
    return { file: this.code.file, span };
  }

  /** `T` is the caller's word for how the node's type is held. */
  value<T = Value>(node: Expression): Evaluator<T> {
    return this.builders.expression(this, node, true) as Evaluator<T>;
  }

  /** For an expression whose value nothing uses. */
  effect(node: Expression): Evaluator {
    return this.builders.expression(this, node, false);
  }

  statement(node: Statement): Steps {
    return this.builders.statement(this, node);
  }
}

/** Whether its slot holds a Ref to the value, not the value. */
export const isIndirect = (symbol: LocalSymbol): boolean => symbol.isCaptured === true || symbol.isByReference === true;
