// The way into a script from outside.
import type { FunctionCode } from '../checker/tree/symbols.js';
import type { WaitingDelegate } from '../runtime/waiting/fiber.js';
import type { Substitution } from '../types/type.js';
import type { Builders } from './basics/compiler.js';
import { compileExpression } from './expressions.js';
import { resumableStatement } from './resumable-statements.js';
import { Routine } from './routine.js';
import { compileStatement } from './statements.js';

export const BUILDERS: Builders = {
  expression: compileExpression,
  statement: compileStatement,
  resumable: resumableStatement,
};

const entries = new WeakMap<FunctionCode, WaitingDelegate>();

/** A function that is not a local one. */
export function entryInto({ code }: { readonly code: FunctionCode }, substitution?: Substitution): WaitingDelegate {
  if (substitution?.size) return Routine.of(BUILDERS, code, substitution).asDelegate([]);
  if (!entries.has(code)) entries.set(code, Routine.of(BUILDERS, code, new Map()).asDelegate([]));
  return entries.get(code) as WaitingDelegate;
}
