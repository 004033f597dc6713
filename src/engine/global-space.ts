import { ErrorType } from '../checker/tree/placeholder-types.js';
import type { VariableSymbol } from '../checker/tree/symbols.js';
import { type Diagnostic, error, hasErrors, type Hint, warning } from '../diagnostics/diagnostic.js';
import { closestName } from '../diagnostics/suggest.js';
import type { SharedVariable } from '../interpreter/initialization.js';
import { Cell, type Value } from '../runtime/value.js';
import { defaultOf } from '../types/behavior.js';
import { isSameType } from '../types/relations.js';
import type { Type } from '../types/type.js';
import { renamingFix } from './renaming.js';
import type { Script } from './script.js';

interface Global extends SharedVariable {
  readonly type: Type;
  /** The script that declared it; absent for one that the host provides. */
  declaredBy?: string;
}

const sharedIn = (script: Script): VariableSymbol[] =>
  script.checked.variables.filter((variable) => variable.sharing && variable.type !== ErrorType);

/** The variables that scripts share through `global` and `extern`. Their values outlive reloads. */
export class GlobalSpace {
  readonly #globals = new Map<string, Global>();

  /** Offers a service that scripts import with `extern`. */
  provide(name: string, type: Type, value: Value): void {
    this.#globals.set(name, { type, cell: new Cell(value), hasValue: true });
  }

  /** What the host provides, by name. */
  provided(): Map<string, { readonly type: Type; readonly cell: Cell }> {
    return new Map([...this.#globals].filter(([, global]) => global.declaredBy === undefined));
  }

  /**
   * Connects newly compiled scripts, broken ones too, to the shared variables; it runs nothing. `staying` are the
   * running scripts that none of them replaces. A script that gets an error here must not be initialised.
   */
  link(incoming: readonly Script[], staying: readonly Script[] = []): Map<Script, Diagnostic[]> {
    const inUse = new Set(staying.flatMap(sharedIn).map(({ name }) => name));
    const workingFirst = incoming.toSorted((a, b) => Number(a.hasErrors) - Number(b.hasErrors));
    for (const script of workingFirst) this.#declareGlobalsOf(script, inUse);

    const results = new Map(incoming.map((script) => [script, this.#connect(script)]));
    const runnable = incoming.filter((script) => !script.hasErrors && !hasErrors(results.get(script) ?? []));
    for (const script of runnable) this.#chooseInitializers(script, runnable);
    for (const script of runnable) results.get(script)?.push(...this.#orphansIn(script, incoming));
    return results;
  }

  #declareGlobalsOf(script: Script, inUse: Set<string>): void {
    for (const { name, type, sharing } of sharedIn(script)) {
      if (sharing !== 'global' || inUse.has(name)) continue;
      inUse.add(name);
      const existing = this.#globals.get(name);
      if (existing && existing.declaredBy === undefined) continue;
      if (existing && isSameType(existing.type, type)) existing.declaredBy = script.file.name;
      else if (!existing || !script.hasErrors) {
        const cell = new Cell(defaultOf(type));
        this.#globals.set(name, { type, cell, hasValue: false, declaredBy: script.file.name });
      }
    }
  }

  #connect(script: Script): Diagnostic[] {
    const diagnostics: Diagnostic[] = [];
    for (const variable of sharedIn(script)) {
      const { name, type, span } = variable;
      const global = this.#globals.get(name);
      if (!global) {
        diagnostics.push(
          error('unknown-extern', span, `No script declares \`${name}\`.`, this.#hintFor(script, variable)),
        );
      } else if (!isSameType(global.type, type)) {
        const message = `\`${name}\` has the type \`${global.type}\` in ${global.declaredBy ?? 'the bot'}, not \`${type}\`.`;
        diagnostics.push(error('global-type', span, message, 'Use the same type in both places, or another name.'));
      } else {
        // Each script gets its own copy of a service, so that assigning to it harms no other.
        const isProvided = global.declaredBy === undefined;
        const shared = isProvided ? { cell: new Cell(global.cell.value), hasValue: true } : global;
        script.initialization.share(variable, shared);
      }
    }
    return diagnostics;
  }

  #hintFor({ file }: Script, { name, type }: VariableSymbol): Hint {
    const service = [...this.provided()].find(([, provided]) => provided.type === type)?.[0];
    const meant = service ?? closestName(name, this.#globals.keys());
    if (!meant) return `Declare it in one script with \`global ${type} ${name};\`.`;
    const hint = service ? `The bot's \`${type}\` is named \`${service}\`.` : `Did you mean \`${meant}\`?`;
    return { hint, fix: renamingFix(file, name, meant) };
  }

  #chooseInitializers(script: Script, runnable: readonly Script[]): void {
    for (const variable of sharedIn(script)) {
      const global = this.#globals.get(variable.name);
      if (!global || global.hasValue || !variable.initializer) continue;
      const isChosen = runnable.some(({ initialization }) => initialization === global.source?.initialization);
      if (!isChosen) global.source = { initialization: script.initialization, variable };
    }
  }

  /** Imports whose first value is stuck in a script that cannot run. */
  #orphansIn(script: Script, incoming: readonly Script[]): Diagnostic[] {
    return sharedIn(script).flatMap(({ name, span }) => {
      const global = this.#globals.get(name);
      if (!global || global.hasValue || global.source) return [];
      const broken = incoming.find((other) => sharedIn(other).some((its) => its.name === name && its.initializer));
      if (!broken) return [];
      const message = `\`${name}\` lacks its first value, because ${broken.file.name} has an error.`;
      return [warning('global-without-value', span, message, 'Mend that script.')];
    });
  }
}
