// Calls whose function depends on the exact type of the object.
import { isPartOfValue, reference, referenceToCopy } from '../checker/tree/build.js';
import { asVariable, ownVersionOf, takesVariable } from '../checker/tree/dispatch.js';
import { isScriptFunction, isScriptStruct } from '../checker/tree/symbols.js';
import type { Call, Place } from '../checker/tree/tree.js';
import type { Location } from '../diagnostics/source-file.js';
import type { Delegate, Value } from '../runtime/value.js';
import { Box } from '../types/boxing.js';
import type { Method } from '../types/members.js';
import { isPolymorphic } from '../types/relations.js';
import { isScriptObject, type ScriptObject } from '../types/script-object.js';
import type { Substitution, Type } from '../types/type.js';
import type { Builders, Compiler } from './basics/compiler.js';
import { type Evaluator, FIRST_PARAMETER_SLOT, type Frame, nothing, type Steps } from './basics/frame.js';
import { defineNode } from './basics/nodes.js';
import { TypeMemo } from './basics/type-memo.js';
import { Routine } from './routine.js';

interface Target {
  readonly routine: Routine;
  /** For a struct's method, which takes the variable. */
  readonly asReceiver: typeof asVariable | undefined;
}

/** The targets of one call, by the exact type of its object. */
export class Dispatch {
  readonly #targets = new TypeMemo((type) => this.#find(type) ?? null);

  constructor(
    readonly builders: Builders,
    readonly method: Method,
    readonly substitution: Substitution,
  ) {}

  /** Undefined where a library member has no version of the script's. */
  targetFor(type: Type): Target | undefined {
    return this.#targets.answerFor(type) ?? undefined;
  }

  /** The same for a library member, whose object may be no script's. `values` are the object and the arguments. */
  prepare(values: readonly Value[]): { readonly routine: Routine; readonly values: Value[] } | undefined {
    const [self, ...args] = values;
    const target = self instanceof Box || isScriptObject(self) ? this.targetFor(self.type) : undefined;
    return target && { routine: target.routine, values: [target.asReceiver?.(self) ?? self, ...args] };
  }

  #find(type: Type): Target | undefined {
    const { builders, method, substitution } = this;
    const own = ownVersionOf(type, method, substitution);
    const bound = own ?? (isScriptFunction(method) ? { target: method, substitution } : undefined);
    if (!bound) return undefined;
    return {
      routine: Routine.of(builders, bound.target.code, bound.substitution),
      asReceiver: takesVariable(bound.target) ? asVariable : undefined,
    };
  }
}

/** Whether the call may run another function than the one that it names. */
export function isDispatched(compiler: Compiler, { method, isDirect, receiverType }: Call): boolean {
  if (!method.isVirtual || isDirect) return false;
  const type = compiler.resolve(receiverType);
  return isScriptFunction(method) || isPolymorphic(type) || type.definition.options.scriptClass !== undefined;
}

const CHANGEABLE = ['local', 'element', 'field', 'variable'];

/** Where a type parameter turns out to be a script's struct, its method is known, and must get the variable. */
export function onKnownStruct(compiler: Compiler, node: Call, substitution: Substitution): Call {
  const { receiver, method } = node;
  const type = receiver?.type.kind === 'parameter' ? compiler.resolve(receiver.type) : undefined;
  if (!receiver || !type || !isScriptStruct(type) || !method.isVirtual) return node;
  const own = ownVersionOf(type, method, substitution);
  if (!own || !takesVariable(own.target)) return node;
  const isVariable = CHANGEABLE.includes(receiver.kind) && !isPartOfValue(receiver);
  const variable = isVariable ? reference(receiver as Place) : referenceToCopy(receiver);
  return { ...node, method: own.target, substitution: own.substitution, receiver: variable };
}

const callOnObject = defineNode(
  (
    { beginCall, endCall, failOnNull },
    dispatch: Dispatch,
    [first, second, third]: Steps,
    addRest: ((callee: Frame, frame: Frame) => void) | undefined,
    location: Location,
    ofSelf: Location,
  ): Evaluator =>
    (frame) => {
      const self = (first(frame) as ScriptObject | Box | null) ?? failOnNull(ofSelf);
      const { routine, asReceiver } = dispatch.targetFor(self.type) as Target;
      const callee = routine.newFrame(asReceiver === undefined ? self : asReceiver(self), second(frame), third(frame));
      addRest?.(callee, frame);
      beginCall(location);
      try {
        return endCall(routine.hotBody === undefined ? routine.countedBody()(callee) : routine.hotBody(callee));
      } catch (thrown) {
        throw routine.abandon(thrown, location);
      }
    },
);

export function callVirtual(dispatch: Dispatch, args: Steps, location: Location, ofSelf: Location): Evaluator {
  const [first, second = nothing, third = nothing, ...rest] = args;
  const addRest = (callee: Frame, frame: Frame): void => {
    for (let index = 0; index < rest.length; index++) callee[FIRST_PARAMETER_SLOT + 3 + index] = rest[index](frame);
  };
  return callOnObject(dispatch, [first, second, third], rest.length > 0 ? addRest : undefined, location, ofSelf);
}

/** A library member that gives way to the version of a script's class. */
export function orOwnVersion(dispatch: Dispatch, native: Delegate): Delegate {
  return (...values) => {
    const own = dispatch.prepare(values);
    return own ? own.routine.enterWith(own.values) : native(...values);
  };
}
