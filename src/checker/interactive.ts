// The statements of an entry in the REPL, which stand at the top level.
import type * as Syntax from '../parser/syntax.js';
import { VoidType } from '../types/core-types.js';
import type { Type } from '../types/type.js';
import type { Context } from './context/context.js';
import { finishCode } from './functions/functions.js';
import { assign, evaluate, local } from './tree/build.js';
import { FunctionCode, type VariableSymbol } from './tree/symbols.js';
import type { Statement } from './tree/tree.js';

/** The last expression of an entry, whose value is shown. */
export interface ShownValue {
  readonly type: Type;
  readonly code: FunctionCode;
}

/** What `out var n` or `var (a, b)` declares at the top level stays for later entries. */
function keepLocals(context: Context, span: Syntax.Node['span']): Statement[] {
  const { container } = context.at;
  return [...context.scope.symbols.values()].flatMap((symbol) => {
    if (symbol.kind !== 'local' || container.members.has(symbol.name)) return [];
    const { name, type } = symbol;
    const variable: VariableSymbol = {
      kind: 'variable',
      name,
      type,
      span,
      container,
      isStatic: true,
      access: 'mutable',
    };
    container.add(variable);
    return [evaluate(assign({ kind: 'variable', type, symbol: variable, span }, local(symbol, span)))];
  });
}

export function entryCode(context: Context, { span }: Syntax.Node): FunctionCode {
  return Object.assign(new FunctionCode('the entry', context.script, span), { waiting: 'entry' as const });
}

export function checkEntryStatement(outer: Context, code: FunctionCode, syntax: Syntax.Statement): void {
  const context = outer.inFunction(code, VoidType);
  finishCode(context, [context.statement(syntax), ...keepLocals(context, syntax.span)]);
}

export function checkShownValue(outer: Context, syntax: Syntax.ExpressionStatement): ShownValue {
  const context = outer.inFunction(entryCode(outer, syntax), VoidType);
  const value = context.settle(context.operand(syntax.expression));
  const result = local({ kind: 'local', name: '', type: value.type }, syntax.span);
  const statements = [evaluate(assign(result, value)), ...keepLocals(context, syntax.span)];
  return { type: value.type, code: finishCode(context, [...statements, { kind: 'return', value: result }]) };
}
