// The memory limit holds for one run, but a script's variables keep what each run has added.
import type { Script } from '../../../engine/script.js';
import { cellOf } from '../../../interpreter/variables.js';
import { meter } from '../../../runtime/meter.js';
import type { Cell } from '../../../runtime/value.js';
import { heapHasRoomFor, heapNow } from '../runs/heap.js';
import { estimateBytes } from './estimate-bytes.js';

const BYTES_BETWEEN_LOOKS = 512 * 1024;
/** For what a run takes without telling the meter. */
const BYTES_A_RUN = 1024;

// As shares of the heap.
const CROWDED = 0.5;
/** So that the script to blame is paused before other scripts' runs fail for lack of room. */
const RESERVE = 0.1;
const LARGE_VARIABLE = 1 / 16;
const REGROWTH = 1 / 50;

/** A running script, by its name. */
export type Suspects = ReadonlyMap<string, Script>;

export interface Culprit {
  readonly name: string;
  readonly variable?: string;
}

export const isHeapCrowded = (): boolean => heapNow().share > CROWDED;

/** An object that the bot keeps for a script between its runs. It counts as a variable of this name. */
export const keptObjects = new WeakMap<Script, { readonly variable: string; readonly cell: Cell }>();

function holdingsOf(script: Script): { readonly variable: string; readonly cell: Cell }[] {
  const kept = keptObjects.get(script);
  const variables = script.checked.variables.map((variable) => ({ variable: variable.name, cell: cellOf(variable) }));
  return kept ? [...variables, kept] : variables;
}

/** Lets go of what a paused script holds. Its globals stay, since other scripts use them. */
export function emptyVariables({ checked }: Script): void {
  for (const variable of checked.variables) if (!variable.sharing) cellOf(variable).value = null;
}

/** Finds the script whose variables are filling the heap. While there is room, a run costs it a few additions. */
export class MemoryWatch {
  /** What each script has allocated since the last culprit was found, garbage included. */
  readonly #allocated = new Map<string, number>();
  /** A global outlives the pause of its script, and is blamed again only for growing further. */
  readonly #blamedAt = new WeakMap<Cell, number>();
  #meterReading = meter.bytesEver;
  #untilLook = BYTES_BETWEEN_LOOKS;
  /** Until the heap has room again, so that one guess does not lead to the next. */
  #hasBlamed = false;

  constructor(readonly suspects: () => Suspects) {}

  afterRunOf(name: string): Culprit | undefined {
    const bytes = meter.bytesEver - this.#meterReading + BYTES_A_RUN;
    this.#meterReading = meter.bytesEver;
    this.#allocated.set(name, (this.#allocated.get(name) ?? 0) + bytes);
    this.#untilLook -= bytes;
    if (this.#untilLook > 0) return undefined;
    this.#untilLook = BYTES_BETWEEN_LOOKS;

    const heap = heapNow();
    this.#hasBlamed &&= heap.share >= CROWDED;
    if (heap.share < CROWDED) return undefined;
    const culprit = this.#holderOfLargest(heap.bytes) ?? this.#lastResort(heap.bytes);
    if (!culprit) return undefined;
    this.#hasBlamed = true;
    this.#allocated.clear();
    return culprit;
  }

  /** A lambda's captured variables and a long chain of objects cannot be measured. */
  #lastResort(heapBytes: number): Culprit | undefined {
    if (this.#hasBlamed || heapHasRoomFor(() => RESERVE * heapBytes)) return undefined;
    return this.#busiest(this.suspects().keys());
  }

  #busiest(names: Iterable<string>): Culprit | undefined {
    const bytesOf = (name: string): number => this.#allocated.get(name) ?? 0;
    const [name] = [...names].sort((a, b) => bytesOf(b) - bytesOf(a));
    return name === undefined ? undefined : { name };
  }

  #holderOfLargest(heapBytes: number): Culprit | undefined {
    const uses = [...this.suspects()].flatMap(([name, script]) =>
      holdingsOf(script).map((holding) => ({ name, ...holding })),
    );
    const [largest] = uses
      .map((use) => ({ ...use, share: estimateBytes(use.cell.value) / heapBytes }))
      .filter(({ cell, share }) => share > Math.max(LARGE_VARIABLE, (this.#blamedAt.get(cell) ?? 0) + REGROWTH))
      .sort((a, b) => b.share - a.share);
    if (!largest) return undefined;
    this.#blamedAt.set(largest.cell, largest.share);
    // Of the scripts that share a global, the one that fills it has most likely allocated most.
    const holder = this.#busiest(uses.filter(({ cell }) => cell === largest.cell).map(({ name }) => name));
    return holder && { ...holder, variable: largest.variable };
  }
}
