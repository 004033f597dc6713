import { isBroken } from '../../../../checker/tree/placeholder-types.js';
import { containerOf, type FunctionSymbol, isScriptFunction } from '../../../../checker/tree/symbols.js';
import { error, warning } from '../../../../diagnostics/diagnostic.js';
import type { Span } from '../../../../diagnostics/source-file.js';
import type { Script } from '../../../../engine/script.js';
import { entryInto } from '../../../../interpreter/functions.js';
import { Cell, type Value } from '../../../../runtime/value.js';
import { callDelegate, type Waiting } from '../../../../runtime/waiting/fiber.js';
import { BoolType } from '../../../../types/core-types.js';
import { CONSTRUCTOR, describeMethod } from '../../../../types/members.js';
import { lineageOf } from '../../../../types/relations.js';
import type { Type } from '../../../../types/type.js';
import type { Binder } from '../../../core/handlers/binder.js';
import { currentRun } from '../../../core/runs/run.js';
import { keptObjects } from '../../../core/scripts/memory-watch.js';

export const CLASS_NAME = 'CPHInline';

/** The class `CPHInline` of one script, and the object of it that lasts from `Init` to `Dispose`. */
export class Program {
  readonly #object = new Cell(null);

  constructor(
    readonly script: Script,
    private readonly type: Type,
    private readonly keepsFields: boolean,
  ) {
    keptObjects.set(script, { variable: CLASS_NAME, cell: this.#object });
  }

  get hasObject(): boolean {
    return this.#object.value !== null;
  }

  /** Those of this name that can be called without arguments. */
  method(name: string): FunctionSymbol | undefined {
    const owners = name === CONSTRUCTOR ? [this.type] : lineageOf(this.type);
    const members = owners.flatMap((type) => containerOf(type)?.named(name) ?? []);
    return members
      .filter(isScriptFunction)
      .find(({ parameters, typeParameters }) => parameters.length + typeParameters.length === 0);
  }

  /** Inside a run. A method that gives no `bool`, or that is not there, counts as true. */
  *call(name: string): Waiting<boolean> {
    const object = yield* this.ready();
    const result = yield* this.#invoke(name, object);
    if (!this.keepsFields) yield* this.#invoke('Dispose', object);
    return result !== false;
  }

  /** Inside a run. */
  *ready(): Waiting {
    if (this.hasObject) return this.#object.value;
    const object = yield* callDelegate(entryInto(this.method(CONSTRUCTOR) as FunctionSymbol));
    if (this.keepsFields) this.#object.value ??= object;
    const forget = (): void => {
      if (this.#object.value === object) this.forget();
    };
    try {
      yield* this.#invoke('Init', object);
    } catch (thrown) {
      forget();
      throw thrown;
    }
    // What `Init` has stored or sent is undone with its run, so it must run again.
    if (this.method('Init')) currentRun().participants.push({ abandon: forget });
    return object;
  }

  /** Inside a run. */
  *dispose(): Waiting {
    const object = this.#object.value;
    this.forget();
    return yield* this.#invoke('Dispose', object);
  }

  forget(): void {
    this.#object.value = null;
  }

  *#invoke(name: string, object: Value): Waiting {
    const method = this.method(name);
    if (!method) return undefined;
    const result = yield* callDelegate(entryInto(method), ...(method.isStatic ? [] : [object]));
    return method.returnType === BoolType ? result : undefined;
  }
}

/** Undefined once the binder has been told what is wrong. */
export function findProgram({ script, diagnostics }: Binder, keepsFields: boolean): Program | undefined {
  const type = script.checked.scope.types.find(({ name }) => name === CLASS_NAME)?.of();
  const refuse = (message: string, hint: string, span: Span = { start: 0, end: 0 }): undefined => {
    if (!script.checked.hasSyntaxErrors) diagnostics.push(error('entry-point', span, message, hint));
  };
  if (!type) {
    return refuse(`An action needs a class \`${CLASS_NAME}\`.`, 'Put `public bool Execute()` in a class of that name.');
  }
  const program = new Program(script, type, keepsFields);
  if (!program.method(CONSTRUCTOR)) {
    return refuse(
      `The bot cannot make a \`${CLASS_NAME}\`.`,
      'Make it a plain class, whose constructor takes nothing.',
    );
  }
  const own = containerOf(type)?.named('Execute').find(isScriptFunction);
  const execute = program.method('Execute');
  if (own && execute?.returnType !== BoolType && !isBroken(own.returnType)) {
    const message = `\`${describeMethod(own)}\` is not the shape that an action needs.`;
    return refuse(message, 'Write it as `public bool Execute()`.', own.span);
  }
  if (!execute && !script.hasErrors) {
    const hint = 'Add it, unless this file only has methods for `CPH.ExecuteMethod`.';
    diagnostics.push(warning('entry-point', { start: 0, end: 0 }, 'This action has no `bool Execute()`.', hint));
  }
  return program;
}
