import type { GroupTable } from './group-table.js';
import type { Anchor } from './syntax.js';
import { UnitSet } from './unit-set.js';

export type Operation =
  /** Takes one unit of `set`. */
  | 'unit'
  /** Takes exactly `count` units of `set`. */
  | 'units'
  /** Takes up to `count` units of `set`: as many as will do, or as few. */
  | 'greedyRun'
  | 'lazyRun'
  /** Goes on, and to `target` if that fails; or the other way round. */
  | 'preferNext'
  | 'preferTarget'
  | 'jump'
  | 'anchor'
  | 'savePosition'
  | 'restorePosition'
  /** Jumps if the position is still the one saved. */
  | 'jumpIfUnmoved'
  | 'saveChoices'
  /** Gives up the choices made since `saveChoices`. */
  | 'dropChoices'
  /** Captures from the saved position to here. */
  | 'capture'
  | 'jumpIfUncaptured'
  | 'backreference'
  | 'fail'
  | 'accept';

const NO_UNITS = new UnitSet();
const NO_LOOPS: readonly number[] = [];

/** All operations share one shape, which keeps the matcher's loop fast. */
export class Instruction {
  set = NO_UNITS;
  anchor: Anchor = 'textStart';
  /** -1 inside a lookbehind. */
  direction = 1;
  count = 0;
  target = 0;
  register = 0;
  group = 0;
  ignoresCase = false;
  /** The first of its rows among the DeadEnds, if it makes a choice. */
  row = 0;
  /** Where the current turn began, for each loop around it that an empty turn ends. */
  loopRegisters = NO_LOOPS;

  constructor(readonly operation: Operation) {}
}

/** The first registers hold the start and the end of each group's latest capture. */
export const startRegister = (group: number): number => 2 * group;
export const endRegister = (group: number): number => 2 * group + 1;

export interface Program {
  readonly instructions: readonly Instruction[];
  readonly groups: GroupTable;
  readonly registerCount: number;
  readonly rowCount: number;
  /** Whether what was captured can decide if the rest matches. */
  readonly readsCaptures: boolean;
  readonly readsSearchStart: boolean;
}
