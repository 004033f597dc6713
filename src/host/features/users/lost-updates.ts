// Warns where a stored value is read before a wait and written back after it. Another call may have changed it between.
import { waitsItself } from '../../../checker/tree/can-wait.js';
import { canComplete } from '../../../checker/tree/flow.js';
import { partsOf, type TreeNode } from '../../../checker/tree/parts.js';
import { type FunctionCode, isScriptFunction, type LocalSymbol } from '../../../checker/tree/symbols.js';
import type { Call, If } from '../../../checker/tree/tree.js';
import { type Diagnostic, warning } from '../../../diagnostics/diagnostic.js';
import type { Script } from '../../../engine/script.js';
import { OneAtATime } from '../../core/handlers/lines.js';

const ACCESS = /^(Get|Set)((?:Global)?Datum)$/;
/** Nearly every script has no wait, and need not be walked. */
const MAY_WAIT = /\b(?:await|Sleep|Result|Wait\w*|GetResult)\b/;

/** One `GetDatum`. Its place is whose value it is, and the key, as the script spells them. */
interface Read {
  readonly place: string;
}

/** Follows one function from top to bottom. */
class Walk {
  readonly warnings: Diagnostic[] = [];
  /** The function keeps others out by itself. */
  isGuarded = false;
  readonly #reads: Read[] = [];
  readonly #readsIn = new Map<LocalSymbol, readonly Read[]>();
  #stale: ReadonlySet<Read> = new Set();

  constructor(private readonly code: FunctionCode) {}

  /** Gives the reads that the node's value comes from. */
  visit(node: TreeNode): readonly Read[] {
    if (node.kind === 'local') return this.#readsIn.get(node.symbol) ?? [];
    if (node.kind === 'if') return this.#visitIf(node);
    const ofParts = partsOf(node).map((part) => this.visit(part));
    const sources = [...new Set(ofParts.flat())];
    if (node.kind === 'assign' && node.target.kind === 'local') this.#readsIn.set(node.target.symbol, sources);
    this.isGuarded ||=
      node.kind === 'intrinsic'
        ? node.name === 'enterLock'
        : node.kind === 'call' && String(node.receiverType) === 'SemaphoreSlim';
    if (node.kind !== 'invoke' && waitsItself(node, this.code)) this.#stale = new Set(this.#reads);
    return node.kind === 'call' ? this.#visitCall(node, sources, ofParts.at(-1)) : sources;
  }

  #visitIf({ condition, then, otherwise }: If): readonly Read[] {
    this.visit(condition);
    const before = this.#stale;
    const afterBranches = [then, otherwise].flatMap((branch) => {
      this.#stale = before;
      if (branch) this.visit(branch);
      return !branch || canComplete(branch) ? [...this.#stale] : [];
    });
    this.#stale = new Set(afterBranches);
    return [];
  }

  #visitCall(call: Call, sources: readonly Read[], ofLastArgument: readonly Read[] = []): readonly Read[] {
    const [, verb, noun] = (call.method.native && ACCESS.exec(call.method.name)) || [];
    if (!verb || !call.receiver) return sources;
    const [whose, key] = [call.receiver, call.arguments[0]].map(({ span }) => this.code.file.textOf(span));
    const read = { place: `${noun === 'Datum' ? whose : ''} ${key}` };
    if (verb === 'Get') {
      this.#reads.push(read);
      return [read];
    }
    if (ofLastArgument.some((source) => source.place === read.place && this.#stale.has(source))) {
      const message = `${key} was read before a wait, so this overwrites whatever was stored under it meanwhile.`;
      const hint = 'Read it again after the wait, or put `[OneAtATime]` on the handler.';
      this.warnings.push(warning('lost-update', call.span, message, hint));
    }
    return [];
  }
}

/** The functions that only handlers with `[OneAtATime]` call, and those handlers. */
function linedUp({ functions }: Script): Set<FunctionCode> {
  const reach = (node: TreeNode | undefined, found: Set<FunctionCode>): void => {
    if (!node) return;
    const code =
      node.kind === 'closure' ? node.code : node.kind === 'call' && isScriptFunction(node.method) && node.method.code;
    if (code && !found.has(code)) reach(code.body, found.add(code));
    for (const part of partsOf(node)) reach(part, found);
  };
  const [lined, others] = [new Set<FunctionCode>(), new Set<FunctionCode>()];
  for (const { code, attributes } of functions.filter((one) => one.attributes.length > 0)) {
    const found = attributes.some(({ value }) => value instanceof OneAtATime) ? lined : others;
    reach(code.body, found.add(code));
  }
  return new Set([...lined].filter((code) => !others.has(code)));
}

export function findLostUpdates(script: Script): Diagnostic[] {
  const { text } = script.file;
  if (script.hasErrors || !text.includes('Datum') || !MAY_WAIT.test(text)) return [];
  const safe = linedUp(script);
  return script.checked.scope.codes.flatMap((code) => {
    const walk = new Walk(code);
    if (code.body && !safe.has(code)) walk.visit(code.body);
    return walk.isGuarded ? [] : walk.warnings;
  });
}
