// Works out a generic function's type arguments from the arguments of a call.
import type { Registry } from '../../types/registry.js';
import { ancestorOf, isSameType, itemTypeOf, mentions } from '../../types/relations.js';
import type { DelegateSignature, Type } from '../../types/type.js';
import { areTuplesOfOneSize, typeConverts, widestOf } from './convertibility.js';
import type { FunctionValue, Operand } from '../tree/operand.js';
import { ErrorType } from '../tree/placeholder-types.js';

type BoundKind = 'exact' | 'lower' | 'upper';

export interface InferenceInput {
  readonly operand: Operand;
  readonly parameterType: Type;
  readonly isByReference: boolean;
}

export function signatureOf(type: Type): DelegateSignature | undefined {
  return type.definition.options.invoke?.(...type.typeArguments);
}

const OPPOSITE: Readonly<Record<BoundKind, BoundKind>> = { exact: 'exact', lower: 'upper', upper: 'lower' };

class Inference {
  readonly fixed = new Map<Type, Type>();
  readonly #bounds = new Map<Type, { kind: BoundKind; type: Type }[]>();
  #functions: { value: FunctionValue; signature: DelegateSignature }[] = [];

  constructor(
    readonly registry: Registry,
    readonly typeParameters: readonly Type[],
  ) {
    for (const parameter of typeParameters) this.#bounds.set(parameter, []);
  }

  addOperand(operand: Operand, target: Type, kind: BoundKind): void {
    if (operand.kind === 'flexible') {
      const signature = signatureOf(target);
      if (operand.asFunction && signature) return this.#addFunction(operand.asFunction, signature);
      if (operand.tupleElements?.length === target.typeArguments.length && target.kind === 'tuple') {
        return operand.tupleElements.forEach((element, index) =>
          this.addOperand(element, target.typeArguments[index], kind),
        );
      }
      const item = itemTypeOf(target);
      if (item) operand.itemTypes?.forEach((type) => this.#addBound(type, item, kind));
    }
    this.#addBound(operand.type, target, kind);
  }

  /** Each lambda is tried as soon as the types of its parameters are known, and may tell those of the next. */
  solve(): boolean {
    for (;;) {
      const ready = this.#functions.find(({ signature }) => {
        return this.#unfixedIn(signature.parameters).every((parameter) => this.#bounds.get(parameter)?.length);
      });
      if (!ready) break;
      this.#functions = this.#functions.filter((waiting) => waiting !== ready);
      const { parameters, returnType } = ready.signature;
      if (!this.#unfixedIn(parameters).every((parameter) => this.#fix(parameter))) return false;
      if (this.#unfixedIn([returnType]).length === 0) continue;
      const returned = ready.value.returnTypeFor(parameters.map((parameter) => parameter.substitute(this.fixed)));
      if (returned) this.#addBound(returned, returnType, 'lower');
    }
    return this.#unfixedIn(this.typeParameters).every((parameter) => this.#fix(parameter));
  }

  #addFunction(value: FunctionValue, signature: DelegateSignature): void {
    if ((value.parameterCount ?? signature.parameters.length) !== signature.parameters.length) return;
    value.parameterTypes?.forEach((type, index) => this.#addBound(type, signature.parameters[index], 'exact'));
    this.#functions.push({ value, signature });
  }

  #unfixedIn(types: readonly Type[]): Type[] {
    return this.typeParameters.filter((parameter) => {
      return !this.fixed.has(parameter) && types.some((type) => mentions(type, (part) => part === parameter));
    });
  }

  #addBound(type: Type, target: Type, kind: BoundKind): void {
    if (!target.isOpen || (type.kind === 'special' && type !== ErrorType)) return;
    const bounds = this.#bounds.get(target);
    if (bounds) return void bounds.push({ kind, type });
    if (type === ErrorType) return target.typeArguments.forEach((argument) => this.#addBound(type, argument, kind));
    if (target.kind === 'nullable') return this.#addBound(type.nonNullable, target.nonNullable, kind);

    const isTuple = areTuplesOfOneSize(type, target);
    const match = isTuple ? type : ancestorOf(type, target.definition);
    match?.typeArguments.forEach((argument, index) => {
      const { variance } = target.definition.typeParameters[index].definition.options;
      const varies = variance !== undefined && argument.isReferenceType;
      const inner = isTuple || (varies && variance === 'out') ? kind : varies ? OPPOSITE[kind] : 'exact';
      this.#addBound(argument, target.typeArguments[index], inner);
    });
  }

  #fix(parameter: Type): boolean {
    const bounds = this.#bounds.get(parameter) ?? [];
    const satisfiesAll = (candidate: Type): boolean => {
      return bounds.every(({ kind, type }) => {
        if (kind === 'exact') return isSameType(type, candidate) || type === ErrorType || candidate === ErrorType;
        return kind === 'lower'
          ? typeConverts(this.registry, type, candidate)
          : typeConverts(this.registry, candidate, type);
      });
    };
    const candidates = bounds.map(({ type }) => type).filter(satisfiesAll);
    const chosen = widestOf(this.registry, candidates);
    if (chosen) this.fixed.set(parameter, chosen);
    return chosen !== undefined;
  }
}

/** `fixed` holds what was found even where not all was, which is enough to check a lambda for its own mistakes. */
export function inferTypeArguments(
  registry: Registry,
  typeParameters: readonly Type[],
  inputs: readonly InferenceInput[],
): { readonly isComplete: boolean; readonly fixed: ReadonlyMap<Type, Type> } {
  const inference = new Inference(registry, typeParameters);
  for (const { operand, parameterType, isByReference } of inputs) {
    inference.addOperand(operand, parameterType, isByReference ? 'exact' : 'lower');
  }
  return { isComplete: inference.solve(), fixed: inference.fixed };
}
