// A script's function as a JavaScript function, which library members can call.
import type { Failure } from '../runtime/failures.js';
import type { Delegate, Value } from '../runtime/value.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, type FrameMaker } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';

/** What a delegate needs of its routine. */
interface Callee {
  readonly hotBody: Evaluator | undefined;
  readonly newFrame: FrameMaker;
  countedBody(): Evaluator;
  enterWith(values: readonly Value[]): Value;
  abandon(thrown: unknown, location: undefined): Failure;
}

/** Takes the cells that the function captures. */
export type DelegateMaker = (cells: readonly Value[]) => Delegate;

const makerOfShort = defineNode(
  ({ beginCall, endCall }, routine: Callee, firstCellSlot: number): DelegateMaker =>
    (cells) =>
    (a = null, b = null) => {
      const callee = routine.newFrame(a, b, null);
      for (let index = 0; index < cells.length; index++) callee[firstCellSlot + index] = cells[index];
      beginCall(undefined);
      try {
        return endCall(routine.hotBody === undefined ? routine.countedBody()(callee) : routine.hotBody(callee));
      } catch (thrown) {
        throw routine.abandon(thrown, undefined);
      }
    },
);

export function delegateMaker(routine: Callee, parameterCount: number): DelegateMaker {
  if (parameterCount <= 2) return makerOfShort(routine, FIRST_PARAMETER_SLOT + parameterCount);
  return (cells) =>
    (...args) =>
      routine.enterWith([...args.slice(0, parameterCount), ...cells]);
}
