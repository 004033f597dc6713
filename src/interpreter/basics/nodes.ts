// V8 keeps one record of what a function meets for all closures of it. So it cannot inline the children of a node while
// other nodes of that kind have other children. Hot code is therefore built again, from fresh copies of the factories.
import type { NodeCopier } from '../../runtime/environment.js';
import { ScriptException } from '../../runtime/failures.js';
import { fromHalves, highOf, isSmall, loosen, POWERS_OF_TWO, tighten } from '../../runtime/loose-long.js';
import { meter } from '../../runtime/meter.js';
import { afterCleanUp, iteratorOf } from '../../runtime/steps.js';
import { Cell } from '../../runtime/value.js';
import { ScriptObject } from '../../types/script-object.js';
import { beginCall, endCall } from './call-depth.js';
import { BREAK, CONTINUE, RESULT_SLOT, RETURN, SUSPENDED } from './frame.js';
import { ItemRef, StructFieldRef } from './item-ref.js';
import { failOnNull, located, refuelAt } from './unwinding.js';

const KIT = {
  BREAK,
  CONTINUE,
  RETURN,
  SUSPENDED,
  RESULT_SLOT,
  Cell,
  ItemRef,
  ScriptException,
  ScriptObject,
  StructFieldRef,
  POWERS_OF_TWO,
  afterCleanUp,
  beginCall,
  endCall,
  failOnNull,
  fromHalves,
  highOf,
  isSmall,
  iteratorOf,
  located,
  loosen,
  meter,
  refuelAt,
  tighten,
} as const;

/** What a factory has in place of imports. */
export type Kit = typeof KIT;

/** A copy takes some microseconds, which a run pays for. The rest of a larger function keeps the shared code. */
const MOST_COPIES_AT_ONCE = 2_000;

let rebuilding: { readonly copier: NodeCopier; copiesLeft: number } | undefined;

/**
 * Declares a kind of node by the factory of its closure. A copy is made from the factory's source, so that must name
 * nothing outside itself but JavaScript's globals. A lint rule holds it to that.
 */
export function defineNode<Args extends unknown[], Made extends object>(
  factory: (kit: Kit, ...args: Args) => Made,
): (...args: Args) => Made {
  return (...args) =>
    rebuilding && rebuilding.copiesLeft-- > 0 ? rebuilding.copier.make(factory, [KIT, ...args]) : factory(KIT, ...args);
}

/** Counts the calls of a function, or the turns of a loop, until it is worth rebuilding. */
export class Warmth {
  #usesLeft: number;
  #countedSince = performance.now();

  private constructor(private readonly copier: NodeCopier) {
    this.#usesLeft = copier.hotAfter;
  }

  /** For what is being compiled. Undefined where the host makes no copies, or it is being rebuilt already. */
  static start(): Warmth | undefined {
    return meter.nodeCopier && !rebuilding ? new Warmth(meter.nodeCopier) : undefined;
  }

  /** Counts a use, and tells whether it is time to rebuild. */
  isDue(): boolean {
    return --this.#usesLeft <= 0;
  }

  /** Builds with fresh copies. Undefined if the uses came too slowly or it cannot be done now, and then the count starts over. */
  rebuild<T>(build: () => T): T | undefined {
    const { copier } = this;
    const [since, now] = [this.#countedSince, performance.now()];
    this.#usesLeft = copier.hotAfter;
    this.#countedSince = now;
    if (now - since > copier.hotWithin || copier.room <= 0) return undefined;
    rebuilding = { copier, copiesLeft: Math.min(copier.room, MOST_COPIES_AT_ONCE) };
    try {
      return build();
    } catch (thrown) {
      // Deep in a recursion the stack may have no room for it, which must not fail the run.
      if (thrown instanceof RangeError) return undefined;
      throw thrown;
    } finally {
      rebuilding = undefined;
    }
  }
}
