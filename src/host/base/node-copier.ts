import type { Script } from 'node:vm';
import type { NodeCopier } from '../../runtime/environment.js';

/** V8 takes about as long to optimise a fresh closure as the shared one takes for this many calls. */
const HOT_AFTER = 25_000;
/** A handler that only adds up to that over a stream would gain nothing, and take the room of what is hot. */
const HOT_WITHIN_MILLISECONDS = 2_000;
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
    readonly hotWithin = HOT_WITHIN_MILLISECONDS,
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
