/** Makes closures that share no code with any other, so that V8 learns about each on its own. */
export interface NodeCopier {
  /** How many calls of a function, or turns of a loop, prove it hot. */
  readonly hotAfter: number;
  /** They must come within this many milliseconds. */
  readonly hotWithin: number;
  /** How many more closures it will make. */
  readonly room: number;
  /** What a fresh copy of the factory gives. The factory uses nothing but its arguments and JavaScript's globals. */
  make<Args extends unknown[], Made extends object>(factory: (...args: Args) => Made, args: Args): Made;
}

/** All that the language needs from outside. */
export interface Environment {
  /** Milliseconds since 1970, for `DateTime.Now`. */
  now(): number;
  /** From 0 up to 1, for whatever a script does not seed itself. */
  random(): number;
  /** Whether `RandomNumberGenerator` draws on `random` too. Unless this says so, it does if that is not `Math.random`. */
  readonly isSeeded?: boolean;
  /** Takes what `Console.Write` prints, line ends included. */
  write(text: string): void;
  warn(text: string): void;
  /** The operating system, by Node's name for it, like `win32`. */
  readonly platform?: string;
  /** Bytes in use. With it, the memory limit forgives short-lived garbage and sees what estimates miss. */
  heapUsed?(): number;
  /** With it, hot code is rebuilt, and runs several times as fast. */
  readonly nodeCopier?: NodeCopier;
  /** What earlier runs, with no real wait between them and this one, have used of the time limit. */
  readonly secondsSpent?: number;
  /** Whether the process can take this much more. The amount is asked for again if garbage is swept meanwhile. */
  hasRoomFor?(bytes: () => number): boolean;
}

export interface Limits {
  readonly seconds: number;
  readonly callDepth: number;
  readonly megabytes: number;
  readonly stringLength: number;
  readonly containerItems: number;
}

export const DEFAULT_LIMITS: Limits = {
  seconds: 2,
  callDepth: 1_000,
  megabytes: 256,
  stringLength: 16 * 1024 * 1024,
  containerItems: 10_000_000,
};
