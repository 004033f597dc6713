import { seededRandom } from '../../../src/host/base/seeded-random.js';
import { LITERALS } from './values.js';

/** The source of every choice, and the variables that the current program has asked for. */
export class Draft {
  #declarations = [];
  #names = 0;
  /** Whether the current program is async, and puts waits into its operands. */
  waits = false;
  #random;

  constructor(seed) {
    this.#random = seededRandom(seed);
  }

  below(limit) {
    return Math.floor(this.#random() * limit);
  }

  chance(share) {
    return this.#random() < share;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Calls one of the functions. */
  either(...makers) {
    return this.pick(makers)();
  }

  several(most, make) {
    return Array.from({ length: 1 + this.below(most) }, make);
  }

  name() {
    return `v${this.#names++}`;
  }

  /** A constant of exactly that type, or `null` for a nullable one. */
  literal(type) {
    if (type.endsWith('?')) return this.chance(0.3) ? 'null' : this.literal(type.slice(0, -1));
    const digits = (most) => this.several(most, () => this.below(10)).join('');
    const suffix = { float: 'f', double: 'd', decimal: 'm' }[type];
    if (suffix && this.chance(0.25)) return `${digits(9)}.${digits(12)}${suffix}`;
    if (type === 'long' && this.chance(0.2)) return `${digits(18)}L`;
    const literal = this.pick(LITERALS[type]);
    return /^\(\w+\)./.test(literal) ? `(${literal})` : literal;
  }

  /** Unlike a literal, the compiler cannot work it out. */
  variable(type, value = this.literal(type)) {
    const name = this.name();
    this.#declarations.push(`${type} ${name} = ${value};`);
    return name;
  }

  /** Ends the current program. */
  finish(statements) {
    this.#names = 0;
    const start = this.waits ? 'async Task' : 'void';
    this.waits = false;
    return `${start} Main() { ${[...this.#declarations.splice(0), statements].join(' ')} }`;
  }
}
