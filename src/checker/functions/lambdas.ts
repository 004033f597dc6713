import type * as Syntax from '../../parser/syntax.js';
import { BoolType, VoidType } from '../../types/core-types.js';
import { isSameType } from '../../types/relations.js';
import { resultTypeOf, TaskType, taskTypeFor } from '../../types/task-types.js';
import type { Type } from '../../types/type.js';
import type { Context, PendingReturn } from '../context/context.js';
import { commonTypeOf, converts } from '../fitting/convertibility.js';
import { signatureOf } from '../fitting/inference.js';
import { aOrAn } from '../fitting/mismatch.js';
import { requireIdle } from '../names/idle-attributes.js';
import { resolveType } from '../names/type-names.js';
import { evaluate, invalid } from '../tree/build.js';
import { canComplete } from '../tree/flow.js';
import type { Flexible, Operand } from '../tree/operand.js';
import { ErrorType, isBroken, NoType } from '../tree/placeholder-types.js';
import { FunctionCode } from '../tree/symbols.js';
import type { Expression, Return, Statement } from '../tree/tree.js';
import { beginAsync } from './awaiting.js';
import { hasEffect } from './expression-statements.js';
import { finishCode } from './functions.js';
import { declareParameters, declareRangeVariables } from './parameters.js';
import { closingBrace, endOfBody, returnedValue } from './returns.js';

/** `Func` or `Action`, for a function that is given no other type. */
export function naturalDelegateType(
  context: Context,
  parameterTypes: readonly Type[],
  returnType: Type,
): Type | undefined {
  const types = returnType === VoidType ? parameterTypes : [...parameterTypes, returnType];
  return context.registry.findType(returnType === VoidType ? 'Action' : 'Func', types.length)?.of(...types);
}

/** The body, checked for one list of parameter types. Its messages are held back until it is the one chosen. */
class Trial {
  readonly #context: Context;
  readonly #returns: PendingReturn[] = [];
  readonly #prelude: Statement[] = [];
  readonly #body: Statement;

  constructor(
    readonly outer: Context,
    readonly syntax: Syntax.Lambda,
    readonly parameterTypes: readonly Type[],
  ) {
    const { body, span } = syntax;
    const code = new FunctionCode('lambda', outer.script, span, outer.code);
    const context = (this.#context = outer.inFunction(code, this.#returns).with({ diagnostics: [] }));
    if (syntax.isAsync) code.waiting = 'async';
    if (--outer.script.lambdaTrialsLeft < 0) throw new RangeError('Too many lambda trials.');
    this.#declareParameters();
    if (body.kind === 'block') {
      this.#body = context.statement(body);
    } else {
      const statement: Return = (this.#body = { kind: 'return' });
      this.#returns.push({ statement, value: context.operand(body), span: body.span });
    }
  }

  #declareParameters(): void {
    const { parameters } = this.syntax;
    const typed = this.parameterTypes.map((type, index) => ({ type, modifier: parameters.at(index)?.modifier }));
    if (!parameters.at(0)?.rangeVariables) return declareParameters(this.#context, parameters, typed);
    for (const [index, { rangeVariables = [] }] of parameters.entries())
      this.#prelude.push(...declareRangeVariables(this.#context, rangeVariables, typed[index].type));
  }

  get #values(): Operand[] {
    return this.#returns.flatMap(({ value }) => value ?? []);
  }

  returnType(): Type | undefined {
    const type = this.#typeOfReturns();
    if (!this.syntax.isAsync) return type;
    return this.#returns.length === 0 ? TaskType : type && taskTypeFor(type);
  }

  #typeOfReturns(): Type | undefined {
    const values = this.#values;
    const inner = values.length === 1 && values[0].kind === 'flexible' ? values[0].asFunction : undefined;
    if (inner?.parameterTypes) {
      const result = inner.returnTypeFor(inner.parameterTypes);
      return result && naturalDelegateType(this.outer, inner.parameterTypes, result);
    }
    if (values.length > 0) return commonTypeOf(this.outer.registry, values);
    return this.#returns.length > 0 || canComplete(this.#body) ? VoidType : undefined;
  }

  fits(wanted: Type): boolean {
    const returnType = this.syntax.isAsync && wanted !== VoidType ? resultTypeOf(wanted) : wanted;
    if (!returnType) return false;
    const { body } = this.syntax;
    const values = this.#values;
    if (returnType === VoidType) return body.kind === 'block' ? values.length === 0 : hasEffect(body);
    if (this.#typeOfReturns() === VoidType || values.length < this.#returns.length) return false;
    return values.every((value) => converts(this.outer.registry, value, returnType));
  }

  finish(returnType: Type): FunctionCode {
    const context = this.#context;
    const { isAsync, span } = this.syntax;
    const returned = isAsync ? beginAsync(context.code, returnType) : returnType;
    if (isBroken(returned) && !isBroken(returnType)) {
      context.error(
        'async-return',
        span,
        `An \`async\` lambda gives back a \`Task\`, but ${aOrAn(returnType)} is needed here.`,
      );
    }
    const code = finishCode(context, [...this.#prelude, ...this.#statements(returned)]);
    this.outer.at.diagnostics.push(...context.at.diagnostics);
    this.outer.code.closures.add(code);
    return code;
  }

  #statements(returnType: Type): Statement[] {
    const context = this.#context;
    const { body } = this.syntax;
    if (body.kind !== 'block' && returnType === VoidType) {
      const [value] = this.#values;
      if (!hasEffect(body) && !isBroken(value.type))
        context.error('no-effect', body.span, 'This works out a value, but nothing here takes one.');
      return [
        evaluate(value.kind === 'flexible' && body.kind === 'throw' ? value.as(VoidType) : context.settle(value)),
      ];
    }
    for (const { statement, value, span } of this.#returns)
      statement.value = returnedValue(context, value, returnType, span);
    if (body.kind !== 'block') return [this.#body];
    if (
      this.#typeOfReturns() === VoidType &&
      returnType !== VoidType &&
      !isBroken(returnType) &&
      this.#returns.length === 0
    ) {
      const message = `This lambda must give back ${aOrAn(returnType)}.`;
      context.error('return-value', closingBrace(body), message, 'Add a `return`.');
      return [this.#body];
    }
    return [this.#body, ...endOfBody(context, this.#body, returnType, closingBrace(body))];
  }
}

function writtenParameterTypes(context: Context, { parameters }: Syntax.Lambda): Type[] | undefined {
  const special = parameters.find(({ modifier, defaultValue }) => modifier ?? defaultValue);
  if (special) {
    const message = "A lambda's parameter cannot have `ref`, `out`, `params` or a default.";
    context.error('unsupported', special.span, message, 'Write a named function.');
  }
  for (const { attributes = [] } of parameters) requireIdle(context, attributes, 'on a parameter');
  const types = parameters.flatMap(({ type }) => (type ? resolveType(context, type) : []));
  return types.length === parameters.length ? types : undefined;
}

export function checkLambda(context: Context, syntax: Syntax.Lambda): Flexible {
  const { span } = syntax;
  const parameterCount = syntax.parameters.length;
  const written = writtenParameterTypes(context, syntax);
  const trials: Trial[] = [];
  const trialFor = (offered: readonly Type[]): Trial => {
    const types = written ?? offered;
    const known = trials.find((trial) => trial.parameterTypes.every((type, index) => type === types[index]));
    return known ?? trials[trials.push(new Trial(context, syntax, types)) - 1];
  };
  const takes = (types: readonly Type[]): boolean => {
    if (types.length !== parameterCount) return false;
    return (written ?? []).every((type, index) => isBroken(type) || isSameType(type, types[index]));
  };

  const as = (target: Type): Expression => {
    const signature = signatureOf(target);
    if (signature && takes(signature.parameters)) {
      const code = trialFor(signature.parameters).finish(signature.returnType);
      return isBroken(target) ? invalid(span) : { kind: 'closure', type: target, code, span };
    }
    (trials.at(0) ?? trialFor(syntax.parameters.map(() => ErrorType))).finish(ErrorType);
    if (isBroken(target)) return invalid(span);
    if (!signature) {
      const hint = target === BoolType ? 'For "at least", write `>=`.' : undefined;
      return context.error('type-mismatch', span, `This is a lambda, but ${aOrAn(target)} is needed here.`, hint);
    }
    return context.error('type-mismatch', span, `This lambda must take \`(${signature.parameters.join(', ')})\`.`);
  };

  const natural = (types: readonly Type[]): Expression => {
    const returnType = trialFor(types).returnType();
    const type = returnType && naturalDelegateType(context, types, returnType);
    if (type) return as(type);
    as(ErrorType);
    const message = 'There is no telling what this lambda gives back.';
    return context.error('no-type', span, message, 'Write its type out, like `Func<int, string>`.');
  };

  return {
    kind: 'flexible',
    type: NoType,
    span,
    description: 'a lambda',
    fits(target) {
      const signature = signatureOf(target);
      if (!signature || !takes(signature.parameters)) return false;
      return trialFor(signature.parameters).fits(signature.returnType);
    },
    as,
    natural: written && (() => natural(written)),
    asFunction: { parameterCount, parameterTypes: written, returnTypeFor: (types) => trialFor(types).returnType() },
  };
}
