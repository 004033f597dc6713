import type { Script } from 'node:vm';
import type { NodeCopier } from '../../runtime/environment.js';

/** A fresh closure runs slowly until V8 has optimised it, which takes about this many calls too. */
const HOT_AFTER = 10_000;
/** In the whole process. */
const MOST_COPIES = 20_000;
/** V8 never inlines a function into another from the same script text, as `a + b + c` needs. So several take turns. */
const SCRIPTS_PER_FACTORY = 4;

/** Copies the interpreter's own fixed functions by evaluating their source again. No script's text is involved. */
export class VmNodeCopier implements NodeCopier {
  readonly #scripts = new Map<object, Script[]>();
  readonly #collected = new FinalizationRegistry(() => this.room++);

  constructor(
    readonly hotAfter = HOT_AFTER,
    public room = MOST_COPIES,
  ) {}

  make<Args extends unknown[], Made extends object>(factory: (...args: Args) => Made, args: Args): Made {
    const copy = this.#nextScript(factory).runInThisContext() as typeof factory;
    const made = copy(...args);
    this.room--;
    this.#collected.register(made, undefined);
    return made;
  }

  #nextScript(factory: object): Script {
    const { Script } = process.getBuiltinModule('node:vm');
    const scripts = this.#scripts.get(factory) ?? [];
    this.#scripts.set(factory, scripts);
    const reused = scripts.length < SCRIPTS_PER_FACTORY ? undefined : scripts.shift();
    // Under one name, V8 would take the same text for the same script.
    const script = reused ?? new Script(`'use strict'; (${String(factory)})`, { filename: `node ${scripts.length}` });
    scripts.push(script);
    return script;
  }
}

export const NODE_COPIER = new VmNodeCopier();
