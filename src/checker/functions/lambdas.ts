import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { BoolType, VoidType } from '../../types/core-types.js';
import { DelegateType, unnamedDelegateOf } from '../../types/delegates.js';
import type { Parameter } from '../../types/members.js';
import { isSameType } from '../../types/relations.js';
import { resultTypeOf, TaskType, taskTypeFor } from '../../types/task-types.js';
import type { DelegateSignature, Type } from '../../types/type.js';
import { adviseAtLeast } from '../advice/comparison-advice.js';
import type { Context, PendingReturn } from '../context/context.js';
import { commonTypeOf, converts } from '../fitting/convertibility.js';
import { signatureOf } from '../fitting/inference.js';
import { aOrAn } from '../fitting/mismatch.js';
import { requireIdle } from '../names/idle-attributes.js';
import { resolveReturnType } from '../names/type-names.js';
import { evaluate, invalid } from '../tree/build.js';
import { canComplete } from '../tree/flow.js';
import type { Flexible, Operand } from '../tree/operand.js';
import { ErrorType, isBroken, NoType } from '../tree/placeholder-types.js';
import { FunctionCode } from '../tree/symbols.js';
import type { Expression, Return, Statement } from '../tree/tree.js';
import { beginAsync } from './awaiting.js';
import { hasEffect } from './expression-statements.js';
import { finishCode } from './functions.js';
import { assumedResult, isOptionalResult } from './optional-results.js';
import { checkParameters, declareParameters, declareRangeVariables } from './parameters.js';
import { closingBrace, endOfBody, returnedValue } from './returns.js';

/** `Func` or `Action`, for a function that is given no other type. */
export function naturalDelegateType(
  context: Context,
  parameterTypes: readonly Type[],
  returnType: Type,
): Type | undefined {
  const types = returnType === VoidType ? parameterTypes : [...parameterTypes, returnType];
  return context.registry.findLibraryType(returnType === VoidType ? 'Action' : 'Func', types.length)?.of(...types);
}

export function passingOf(parameter: Pick<Syntax.Parameter, 'modifier'> | undefined): 'ref' | 'out' | undefined {
  const modifier = parameter?.modifier;
  return modifier === 'ref' || modifier === 'out' ? modifier : undefined;
}

/** `` `(string, out int)` ``, for a message. */
export function describeInputs({ parameters, declared }: DelegateSignature): string {
  const inputs = parameters.map((type, index) => [passingOf(declared?.[index]), type].filter(Boolean).join(' '));
  return `\`(${inputs.join(', ')})\``;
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
    const given = this.#typeOfReturns();
    const isOptional =
      given && this.syntax.body.kind !== 'block' && hasEffect(this.syntax.body) && isOptionalResult(this.#values[0]);
    const type = isOptional ? assumedResult(this.outer, given) : given;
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

/** Undefined unless each has its type written. */
function writtenParameters(context: Context, { parameters, isAsync }: Syntax.Lambda): Parameter[] | undefined {
  const report = (span: Span, message: string): void => void context.error('bad-parameter', span, message);
  for (const parameter of parameters) {
    const { modifier, defaultValue, type, span } = parameter;
    if (isAsync && passingOf(parameter)) report(span, `An \`async\` lambda cannot have a \`${modifier}\` parameter.`);
    else if (modifier === 'this') report(span, "A lambda's parameter cannot have `this`.");
    else if (!type && (defaultValue || modifier === 'params'))
      report(span, 'This parameter needs its type written out.');
  }
  const typed = parameters.filter((parameter): parameter is Syntax.Parameter => parameter.type !== undefined);
  for (const { type, attributes = [] } of parameters) if (!type) requireIdle(context, attributes, 'on a parameter');
  const checked = checkParameters(context, typed, (_, check) => check());
  return typed.length === parameters.length ? checked : undefined;
}

export function checkLambda(context: Context, syntax: Syntax.Lambda): Flexible {
  const { span, parameters, ignoresParameters } = syntax;
  const declared = writtenParameters(context, syntax);
  const written = declared?.map(({ type }) => type);
  const writtenResult = syntax.returnType && resolveReturnType(context, syntax.returnType);
  const trials: Trial[] = [];
  const trialFor = (offered: readonly Type[]): Trial => {
    const types = written ?? offered;
    const known = trials.find((trial) => trial.parameterTypes.every((type, index) => type === types[index]));
    return known ?? trials[trials.push(new Trial(context, syntax, types)) - 1];
  };
  const returnTypeFor = (types: readonly Type[]): Type | undefined => writtenResult ?? trialFor(types).returnType();
  const agrees = (own: Type | undefined, wanted: Type): boolean => !own || isBroken(own) || isSameType(own, wanted);
  const takes = (signature: DelegateSignature): boolean => {
    if (ignoresParameters) return !signature.declared?.some(({ modifier }) => modifier === 'out');
    if (signature.parameters.length !== parameters.length) return false;
    return signature.parameters.every((type, index) => {
      return agrees(written?.[index], type) && passingOf(parameters[index]) === passingOf(signature.declared?.[index]);
    });
  };

  const as = (target: Type): Expression => {
    if (target === DelegateType && declared) return natural(declared);
    const signature = signatureOf(target);
    if (signature && takes(signature) && agrees(writtenResult, signature.returnType)) {
      const code = trialFor(signature.parameters).finish(signature.returnType);
      return isBroken(target) ? invalid(span) : { kind: 'closure', type: target, code, span };
    }
    (trials.at(0) ?? trialFor(parameters.map(() => ErrorType))).finish(ErrorType);
    if (isBroken(target)) return invalid(span);
    if (!signature) {
      const hint = target === BoolType ? adviseAtLeast(context, syntax) : undefined;
      return context.error('type-mismatch', span, `This is a lambda, but ${aOrAn(target)} is needed here.`, hint);
    }
    const need = takes(signature) ? `give back \`${signature.returnType}\`` : `take ${describeInputs(signature)}`;
    return context.error('type-mismatch', span, `This lambda must ${need}.`);
  };

  const natural = (own: readonly Parameter[]): Expression => {
    const types = own.map(({ type }) => type);
    const returnType = returnTypeFor(types);
    const isPlain = own.every(({ modifier, optional }) => !modifier && !optional);
    const type =
      returnType && (isPlain ? naturalDelegateType(context, types, returnType) : unnamedDelegateOf(own, returnType));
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
      if (!signature) return target === DelegateType && declared !== undefined;
      if (!takes(signature) || !agrees(writtenResult, signature.returnType)) return false;
      return trialFor(signature.parameters).fits(signature.returnType);
    },
    as,
    natural: declared && (() => natural(declared)),
    asFunction: {
      parameterCount: ignoresParameters ? undefined : parameters.length,
      parameterTypes: written,
      returnTypeFor,
    },
  };
}
