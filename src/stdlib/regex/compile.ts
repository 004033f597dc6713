import { meter } from '../../runtime/meter.js';
import { failUnsupported } from './options.js';
import { parsePattern } from './parse-pattern.js';
import { Instruction, type Operation, type Program, startRegister } from './program.js';
import type { Conditional, Look, Node, Repeat } from './syntax.js';
import type { UnitSet } from './unit-set.js';

/** Patterns are also compiled outside any run, where no other limit holds. */
const MOST_PARTS = 250_000;
const BYTES_PER_INSTRUCTION = 128;

function requireSize(parts: number): void {
  if (parts <= MOST_PARTS) return;
  failUnsupported('a pattern this large', 'Shorten it, or lower the counts in { } that repeat a group.');
}

function canBeEmpty(node: Node): boolean {
  meter.tick();
  switch (node.kind) {
    case 'unit':
      return false;
    case 'sequence':
      return node.items.every(canBeEmpty);
    case 'choice':
      return node.branches.some(canBeEmpty);
    case 'capture':
    case 'atomic':
      return canBeEmpty(node.body);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    default:
      return true;
  }
}

class Compiler {
  readonly instructions: Instruction[] = [];
  rowCount = 0;
  #parts = 0;
  #direction = 1;
  #loopRegisters: readonly number[] = [];

  constructor(public registerCount: number) {}

  emit(operation: Operation, fields: Partial<Instruction> = {}): Instruction {
    meter.allocate(BYTES_PER_INSTRUCTION);
    const instruction = Object.assign(new Instruction(operation), fields);
    instruction.direction = this.#direction;
    this.instructions.push(instruction);
    return instruction;
  }

  compile(node: Node): void {
    meter.tick();
    requireSize(++this.#parts);
    switch (node.kind) {
      case 'unit':
        return void this.emit('unit', { set: node.set });
      case 'anchor':
        return void this.emit('anchor', { anchor: node.anchor });
      case 'backreference':
        return void this.emit('backreference', { group: node.group, ignoresCase: node.ignoresCase });
      case 'sequence':
        return (this.#direction > 0 ? node.items : [...node.items].reverse()).forEach((item) => this.compile(item));
      case 'choice':
        return this.#branches(node.branches);
      case 'capture':
        return this.#capture(node.group, node.body);
      case 'atomic':
        return this.#commitTo(node.body, this.#direction, this.#save('saveChoices'));
      case 'look':
        return this.#look(node);
      case 'conditional':
        return this.#conditional(node);
      case 'repeat':
        return node.body.kind === 'unit' ? this.#run(node.body.set, node) : this.#loop(node);
    }
  }

  #emitChoice(operation: Operation, fields: Partial<Instruction> = {}): Instruction {
    const row = this.rowCount;
    this.rowCount += 1 + this.#loopRegisters.length;
    return this.emit(operation, { ...fields, row, loopRegisters: this.#loopRegisters });
  }

  #save(operation: 'savePosition' | 'saveChoices'): number {
    return this.emit(operation, { register: this.registerCount++ }).register;
  }

  /** Points a jump at the next instruction. */
  #land(jump: Instruction): void {
    jump.target = this.instructions.length;
  }

  #branches(branches: readonly Node[]): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const otherwise = this.#emitChoice('preferNext');
      this.compile(branch);
      const exit = this.emit('jump');
      this.#land(otherwise);
      return exit;
    });
    this.compile(branches[branches.length - 1]);
    for (const exit of exits) this.#land(exit);
  }

  #capture(group: number, body: Node): void {
    const register = this.#save('savePosition');
    this.compile(body);
    this.emit('capture', { group, register });
  }

  /** Matches `body` once, never to try it another way. */
  #commitTo(body: Node, direction: number, choicesRegister: number): void {
    const outer = { direction: this.#direction, loopRegisters: this.#loopRegisters };
    this.#direction = direction;
    this.#loopRegisters = [];
    this.compile(body);
    this.#direction = outer.direction;
    this.#loopRegisters = outer.loopRegisters;
    this.emit('dropChoices', { register: choicesRegister });
  }

  /** Goes on from the same position if `body` matches, and otherwise takes the jump that it returns. */
  #test(body: Node, direction: number): Instruction {
    const register = this.#save('savePosition');
    const choicesRegister = this.#save('saveChoices');
    const otherwise = this.#emitChoice('preferNext');
    this.#commitTo(body, direction, choicesRegister);
    this.emit('restorePosition', { register });
    return otherwise;
  }

  #look({ body, isBehind, isNegated }: Look): void {
    const otherwise = this.#test(body, isBehind ? -1 : 1);
    const onMatch = this.emit(isNegated ? 'fail' : 'jump');
    this.#land(otherwise);
    if (!isNegated) this.emit('fail');
    this.#land(onMatch);
  }

  #conditional({ test, yes, no }: Conditional): void {
    const otherwise =
      typeof test === 'number' ? this.emit('jumpIfUncaptured', { group: test }) : this.#test(test, this.#direction);
    this.compile(yes);
    const exit = this.emit('jump');
    this.#land(otherwise);
    this.compile(no);
    this.#land(exit);
  }

  #run(set: UnitSet, { min, max, isLazy }: Repeat): void {
    if (min > 0) this.emit('units', { set, count: min });
    if (max > min) this.#emitChoice(isLazy ? 'lazyRun' : 'greedyRun', { set, count: max - min });
  }

  /** Counted turns are written out, so that an instruction and a position say all about a state. */
  #loop({ body, min, max, isLazy }: Repeat): void {
    const exits: Instruction[] = [];
    const mayBeEmpty = canBeEmpty(body);
    const writtenTurns = max === Infinity ? Math.max(min, 1) : max;
    let lastTurn = 0;
    for (let turn = 1; turn <= writtenTurns; turn++) {
      if (turn > min) exits.push(this.#emitChoice(isLazy ? 'preferTarget' : 'preferNext'));
      lastTurn = this.instructions.length;
      if (mayBeEmpty && turn >= min && turn < max) exits.push(this.#turnThatMayBeEmpty(body));
      else this.compile(body);
    }
    if (max === Infinity) this.#emitChoice(isLazy ? 'preferNext' : 'preferTarget', { target: lastTurn });
    for (const exit of exits) this.#land(exit);
  }

  /** In .NET an empty turn counts, and is the last. Returns the jump out of the loop. */
  #turnThatMayBeEmpty(body: Node): Instruction {
    const register = this.#save('savePosition');
    const outer = this.#loopRegisters;
    this.#loopRegisters = [...outer, register];
    this.compile(body);
    this.#loopRegisters = outer;
    return this.emit('jumpIfUnmoved', { register });
  }
}

export function compilePattern(pattern: string, options: number): Program {
  requireSize(pattern.length);
  const { root, groups } = parsePattern(pattern, options);
  const compiler = new Compiler(startRegister(groups.numbers.length));
  compiler.compile(root);
  compiler.emit('accept');
  const { instructions, registerCount, rowCount } = compiler;
  return {
    instructions,
    groups,
    registerCount,
    rowCount,
    readsCaptures: instructions.some(
      ({ operation }) => operation === 'backreference' || operation === 'jumpIfUncaptured',
    ),
    readsSearchStart: instructions.some(({ anchor }) => anchor === 'searchStart'),
  };
}
