// A backtracker that remembers its dead ends. V8's RegExp and re2js cannot be stopped at a run's limit,
// and re2js has no lookahead, backreferences, atomic groups or lists of captures.
import { meter } from '../../runtime/meter.js';
import { anchorHolds } from './anchors.js';
import { DeadEnds } from './dead-ends.js';
import { IntStack } from './int-stack.js';
import { endRegister, type Instruction, type Program, startRegister } from './program.js';
import { casesOf } from './unicode.js';

export interface Found {
  readonly start: number;
  readonly end: number;
  /** A group, a start and an end for each capture, the latest first. */
  readonly captures: readonly number[];
}

const UNSET = -1;
/** The origin of a fork whose second way has been taken too. */
const EXHAUSTED = -1;

// No script runs during a search, so all searches can share these.
/** For each open choice: its instruction, the position it began at, the position it has reached, and `undo`'s height. */
const choices = new IntStack();
/** For each change to a register: the register and its former value. */
const undo = new IntStack();

/** Finds one program's matches in one text. */
export class Matcher {
  readonly #registers: number[];
  #deadEnds: DeadEnds;
  #searchStart = 0;
  #next = 0;
  #position = 0;

  constructor(
    readonly program: Program,
    readonly text: string,
  ) {
    meter.tick(1 + (program.registerCount >> 4));
    meter.allocateItems(0, program.registerCount);
    this.#registers = new Array<number>(program.registerCount).fill(UNSET);
    this.#deadEnds = new DeadEnds(program, text.length);
  }

  /** The first match that starts at `from` or later. `\G` stands for `searchStart`. */
  find(from: number, searchStart = from): Found | undefined {
    const { program, text } = this;
    const [first] = program.instructions;
    const isAnchored = first.operation === 'anchor' && (first.anchor === 'textStart' || first.anchor === 'searchStart');
    const lastStart = isAnchored ? Math.min(from, text.length) : text.length;
    const needsUnit = first.operation === 'unit' || first.operation === 'units';
    this.#searchStart = searchStart;
    if (program.readsSearchStart) this.#deadEnds = new DeadEnds(program, text.length);
    try {
      for (let start = from; start <= lastStart; start++) {
        if (--meter.fuel < 0) meter.refuel();
        if (needsUnit && !this.#accepts(first, start)) continue;
        if (this.#matchesAt(start)) return { start, end: this.#position, captures: this.#takeCaptures() };
        this.#undoTo(0);
      }
      return undefined;
    } finally {
      this.#undoTo(0);
      choices.clear();
      undo.clear();
    }
  }

  #matchesAt(start: number): boolean {
    const { instructions } = this.program;
    this.#next = 0;
    this.#position = start;
    for (;;) {
      if (--meter.fuel < 0) meter.refuel();
      const instruction = instructions[this.#next++];
      if (instruction.operation === 'accept') return true;
      if (!this.#perform(instruction) && !this.#backtrack()) return false;
    }
  }

  #perform(instruction: Instruction): boolean {
    const position = this.#position;
    switch (instruction.operation) {
      case 'unit':
        this.#position += instruction.direction;
        return this.#accepts(instruction, position);
      case 'units':
        return this.#takeUnits(instruction);
      case 'greedyRun':
      case 'lazyRun':
      case 'preferNext':
      case 'preferTarget':
        return this.#choose(instruction);
      case 'jump':
        this.#next = instruction.target;
        return true;
      case 'anchor':
        return anchorHolds(instruction.anchor, this.text, position, this.#searchStart);
      case 'savePosition':
        this.#assign(instruction.register, position);
        return true;
      case 'capture':
        this.#capture(instruction.group, this.#registers[instruction.register], position);
        return true;
      case 'restorePosition':
        this.#position = this.#registers[instruction.register];
        return true;
      case 'jumpIfUnmoved':
        if (this.#registers[instruction.register] === position) this.#next = instruction.target;
        return true;
      case 'saveChoices':
        this.#assign(instruction.register, choices.height);
        return true;
      case 'dropChoices':
        choices.height = this.#registers[instruction.register];
        return true;
      case 'jumpIfUncaptured':
        if (this.#registers[endRegister(instruction.group)] === UNSET) this.#next = instruction.target;
        return true;
      case 'backreference':
        return this.#takeCaptured(instruction);
      default:
        return false;
    }
  }

  #accepts({ set, direction }: Instruction, position: number): boolean {
    const index = direction > 0 ? position : position - 1;
    return index >= 0 && index < this.text.length && set.has(this.text.charCodeAt(index));
  }

  #takeUnits(instruction: Instruction): boolean {
    for (let taken = 0; taken < instruction.count; taken++) {
      meter.tick();
      if (!this.#accepts(instruction, this.#position)) return false;
      this.#position += instruction.direction;
    }
    return true;
  }

  #takeCaptured({ group, direction, ignoresCase }: Instruction): boolean {
    const { text } = this;
    const start = this.#registers[startRegister(group)];
    const length = this.#registers[endRegister(group)] - start;
    const here = direction > 0 ? this.#position : this.#position - length;
    if (start === UNSET || here < 0 || here + length > text.length) return false;
    for (let offset = 0; offset < length; offset++) {
      meter.tick();
      const wanted = text.charCodeAt(start + offset);
      const found = text.charCodeAt(here + offset);
      if (wanted !== found && !(ignoresCase && casesOf(wanted).includes(found))) return false;
    }
    this.#position += direction * length;
    return true;
  }

  #choose(instruction: Instruction): boolean {
    const origin = this.#position;
    if (this.#isDeadEnd(instruction, origin)) return false;
    if (instruction.operation === 'greedyRun') {
      while (this.#canExtend(instruction, origin, this.#position)) this.#position += instruction.direction;
    }
    this.#keepChoice(origin);
    if (instruction.operation === 'preferTarget') this.#next = instruction.target;
    return true;
  }

  #keepChoice(origin: number): void {
    choices.push(this.#next);
    choices.push(origin);
    choices.push(this.#position);
    choices.push(undo.height);
  }

  /** A run without a maximum has the same future wherever it began, so each position that it passes is a state. */
  #canExtend(run: Instruction, origin: number, position: number): boolean {
    if (--meter.fuel < 0) meter.refuel();
    if (!this.#accepts(run, position)) return false;
    if (run.count === Infinity) return !this.#isDeadEnd(run, position + run.direction);
    return Math.abs(position - origin) < run.count;
  }

  /** Resumes at the latest choice that has a way left. */
  #backtrack(): boolean {
    while (choices.height > 0) {
      if (--meter.fuel < 0) meter.refuel();
      this.#undoTo(choices.pop());
      this.#position = choices.pop();
      const origin = choices.pop();
      this.#next = choices.pop();
      const instruction = this.program.instructions[this.#next - 1];
      if (instruction.operation === 'greedyRun') {
        if (this.#shorten(instruction, origin)) return true;
      } else if (instruction.operation === 'lazyRun') {
        if (this.#lengthen(instruction, origin)) return true;
      } else if (origin === EXHAUSTED) {
        this.#markDeadEnd(instruction, this.#position);
      } else {
        this.#keepChoice(EXHAUSTED);
        if (instruction.operation === 'preferNext') this.#next = instruction.target;
        return true;
      }
    }
    return false;
  }

  #shorten(run: Instruction, origin: number): boolean {
    const isEmpty = this.#position === origin;
    if (isEmpty || run.count === Infinity) this.#markDeadEnd(run, this.#position);
    if (isEmpty) return false;
    this.#position -= run.direction;
    this.#keepChoice(origin);
    return true;
  }

  #lengthen(run: Instruction, origin: number): boolean {
    if (this.#canExtend(run, origin, this.#position)) {
      this.#position += run.direction;
      this.#keepChoice(origin);
      return true;
    }
    for (let passed = this.#position; run.count === Infinity && passed !== origin; passed -= run.direction) {
      meter.tick();
      this.#markDeadEnd(run, passed);
    }
    this.#markDeadEnd(run, origin);
    return false;
  }

  /** What can follow a choice also depends on how many of the loops around it are in a turn that is still empty. */
  #rowOf({ row, loopRegisters }: Instruction, position: number): number {
    let emptyTurns = 0;
    for (const register of loopRegisters) if (this.#registers[register] === position) emptyTurns++;
    return row + emptyTurns;
  }

  #isDeadEnd(choice: Instruction, position: number): boolean {
    return this.#deadEnds.has(this.#rowOf(choice, position), position);
  }

  #markDeadEnd(choice: Instruction, position: number): void {
    this.#deadEnds.add(this.#rowOf(choice, position), position);
  }

  #assign(register: number, value: number): void {
    undo.push(register);
    undo.push(this.#registers[register]);
    this.#registers[register] = value;
  }

  #capture(group: number, from: number, to: number): void {
    this.#assign(startRegister(group), Math.min(from, to));
    this.#assign(endRegister(group), Math.max(from, to));
  }

  #undoOne(): void {
    const value = undo.pop();
    this.#registers[undo.pop()] = value;
  }

  #undoTo(height: number): void {
    while (undo.height > height) this.#undoOne();
  }

  /** Undoing the match brings each of its captures back in turn. */
  #takeCaptures(): number[] {
    const registers = this.#registers;
    const groupCount = this.program.groups.numbers.length;
    const captures: number[] = [];
    while (undo.height > 0) {
      meter.tick();
      const register = undo.peek(1);
      const group = register >> 1;
      if (group < groupCount && register === endRegister(group)) {
        meter.allocateItems(captures.length, 3);
        captures.push(group, registers[startRegister(group)], registers[register]);
      }
      this.#undoOne();
    }
    return captures;
  }
}
