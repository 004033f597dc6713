// The usual part of mXparser's syntax, which `$math(…)$` has, as C# that calculates in `double`.
import { Unfit } from '../export/fields.js';
import { call } from './csharp.js';

/** Text as it was written, or the code of a `string` that is known only in a run. */
export type Part = string | { readonly code: string };

const MOST_TOKENS = 200;

/** By name and number of arguments. */
const FUNCTIONS = new Map(
  Object.entries({
    'floor 1': 'Math.Floor',
    'ceil 1': 'Math.Ceiling',
    'round 2': 'Round',
    'abs 1': 'Math.Abs',
    'sgn 1': '(double)Math.Sign',
    'sqrt 1': 'Math.Sqrt',
    'exp 1': 'Math.Exp',
    'ln 1': 'Math.Log',
    'lg 1': 'Math.Log10',
    'log10 1': 'Math.Log10',
    'log2 1': 'Math.Log2',
    'sin 1': 'Math.Sin',
    'cos 1': 'Math.Cos',
    'tan 1': 'Math.Tan',
  }),
);
const CONSTANTS = new Map(Object.entries({ pi: 'Math.PI', e: 'Math.E' }));
const COMPARISONS = new Map(
  Object.entries({ '=': '==', '==': '==', '!=': '!=', '<>': '!=', '<': '<', '>': '>', '<=': '<=', '>=': '>=' }),
);

const isInteger = (code: string): boolean => /^[-(]*\d+\)*$/.test(code);
/** So that 1 / 2 is a half. */
const asDouble = (code: string): string => (isInteger(code) ? code.replace(/\d+/, '$&.0') : code);

class Formula {
  #next = 0;

  constructor(private readonly tokens: readonly Part[]) {}

  whole(): string {
    const code = this.#comparison();
    return this.#next === this.tokens.length ? code : this.#refuse();
  }

  #comparison(): string {
    const left = this.#sum();
    const operator = this.#take(...COMPARISONS.keys());
    return operator ? `(${left} ${COMPARISONS.get(operator)} ${this.#sum()} ? 1.0 : 0.0)` : left;
  }

  #sum(): string {
    return this.#chain(['+', '-'], () => this.#chain(['*', '/', '#'], () => this.#signed()));
  }

  #chain(operators: readonly string[], operand: () => string): string {
    let code = operand();
    for (let operator; (operator = this.#take(...operators));) {
      const right = operand();
      code = `${isInteger(right) ? asDouble(code) : code} ${operator.replace('#', '%')} ${right}`;
    }
    return code;
  }

  #signed(): string {
    if (this.#take('+')) return this.#signed();
    if (this.#take('-')) return `-${this.#signed().replace(/^-.*/, '($&)')}`;
    const base = this.#operand();
    return this.#take('^') ? call('Math.Pow', base, this.#signed()) : base;
  }

  #operand(): string {
    const token = this.tokens[this.#next++] ?? this.#refuse();
    if (typeof token !== 'string') return call('Number', token.code);
    if (/^\.?\d/.test(token)) return this.#number(Number(token));
    if (token === '(') return `(${this.#closed(this.#comparison())})`;
    if (!this.#take('(')) return CONSTANTS.get(token) ?? this.#refuse();
    const args = [this.#comparison()];
    while (this.#take(',', ';')) args.push(this.#comparison());
    return this.#closed(this.#call(token, args.map(asDouble)));
  }

  #number(value: number): string {
    if (!Number.isFinite(value)) this.#refuse();
    return value > 2 ** 31 - 1 ? `${value}d` : String(value);
  }

  #call(name: string, args: readonly string[]): string {
    const [first, second, third] = args;
    if (name === 'min' || name === 'max') {
      return args.reduce((all, one) => call(name === 'min' ? 'Math.Min' : 'Math.Max', all, one));
    }
    if (name === 'mod' && args.length === 2) return `((${first}) % (${second}))`;
    if (name === 'if' && args.length === 3) return `(${first} != 0 ? ${second} : ${third})`;
    return call(FUNCTIONS.get(`${name} ${args.length}`) ?? this.#refuse(), ...args);
  }

  #closed(code: string): string {
    return this.#take(')') ? code : this.#refuse();
  }

  #take(...wanted: string[]): string | undefined {
    const found = wanted.find((one) => one === this.tokens[this.#next]);
    if (found) this.#next++;
    return found;
  }

  #refuse(): never {
    throw new Unfit('its formula has something that the import does not know');
  }
}

export function formulaOf(parts: readonly Part[]): string {
  const tokensIn = (text: string): string[] =>
    text.match(/\d+(?:\.\d+)?(?:e[-+]?\d+)?|\.\d+|\w+|[<>=!]=|<>|\S/gi) ?? [];
  const tokens = parts.flatMap((part): Part[] => (typeof part === 'string' ? tokensIn(part) : [part]));
  if (tokens.length > MOST_TOKENS) throw new Unfit('its formula is too long');
  return new Formula(tokens).whole();
}
