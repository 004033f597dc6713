import { convertNumber } from '../runtime/numeric-conversions.js';
import type { Value } from '../runtime/value.js';
import { ARRAY_DEFINITIONS, orNull } from './core-types.js';
import type { Parameter } from './members.js';
import { tupleOf } from './tuples.js';
import type { Type, TypeDefinition } from './type.js';

const TOKEN = /"[^"]*"|'[^']'|-?\d+(?:\.\d+)?|\w+|\S/g;
const PARAMETER_MODIFIERS = ['ref', 'out', 'params', 'this'] as const;

export type TypeFinder = (name: string, arity: number) => TypeDefinition | undefined;

/** Reads the parts of a declared signature from left to right. A fault in one is the declarer's, so it throws. */
export class SignatureReader {
  readonly #tokens: string[];
  #position = 0;

  constructor(
    readonly signature: string,
    readonly findType: TypeFinder,
  ) {
    this.#tokens = signature.match(TOKEN) ?? [];
  }

  fault(problem: string): never {
    throw new Error(`The signature "${this.signature}" ${problem}.`);
  }

  next(): string {
    return this.#tokens[this.#position++] ?? this.fault('ends too soon');
  }

  accept(token: string): boolean {
    if (this.#tokens[this.#position] !== token) return false;
    this.#position++;
    return true;
  }

  expect(token: string): void {
    if (!this.accept(token)) this.fault(`lacks a "${token}"`);
  }

  skipTo(token: string): void {
    while (this.#tokens[this.#position] !== token) this.next();
  }

  end(): void {
    if (this.#position < this.#tokens.length) this.fault(`has a stray "${this.next()}"`);
  }

  type(): Type {
    let type = this.accept('(') ? this.#tuple() : this.#named();
    for (;;) {
      if (this.accept('?')) type = orNull(type);
      else if (this.accept('[')) type = this.#arrayOf(type);
      else return type;
    }
  }

  parameters(open: string, close: string): Parameter[] {
    this.expect(open);
    return this.accept(close) ? [] : this.#listUntil(close, () => this.#parameter());
  }

  #listUntil<T>(close: string, readItem: () => T): T[] {
    const items = [readItem()];
    while (this.accept(',')) items.push(readItem());
    this.expect(close);
    return items;
  }

  #named(): Type {
    const name = this.next();
    const typeArguments = this.accept('<') ? this.#listUntil('>', () => this.type()) : [];
    const definition = this.findType(name, typeArguments.length);
    return definition?.of(...typeArguments) ?? this.fault(`names ${name}, which is not registered`);
  }

  #tuple(): Type {
    const names: string[] = [];
    const elements = this.#listUntil(')', () => {
      const type = this.type();
      names.push(/^\w/.test(this.#tokens[this.#position]) ? this.next() : '');
      return type;
    });
    return tupleOf(elements, names);
  }

  #arrayOf(element: Type): Type {
    let commas = 0;
    while (this.accept(',')) commas++;
    this.expect(']');
    return ARRAY_DEFINITIONS[commas].of(element);
  }

  #parameter(): Parameter {
    const modifier = PARAMETER_MODIFIERS.find((word) => this.accept(word));
    const type = this.type();
    const isMarkedNullable = this.#tokens[this.#position - 1] === '?';
    const name = this.next();
    const optional = this.accept('=') ? this.#defaultValue(type) : undefined;
    const isByReference = modifier === 'ref' || modifier === 'out';
    const refusesNull = type.isReferenceType && !isMarkedNullable && !isByReference && optional?.value !== null;
    return { name, type, modifier, optional, refusesNull };
  }

  #defaultValue(type: Type): Parameter['optional'] {
    const text = this.next();
    if (text === 'nameof') {
      const [quotes] = this.accept('(') ? this.#listUntil(')', () => this.next()) : this.fault('lacks a "("');
      return { text: `nameof(${quotes})`, value: null, quotes };
    }
    if (!this.accept('.')) return { text, value: this.#literal(text, type.nonNullable) };
    const name = this.next();
    const value = type.definition.options.enumeration?.values.get(name) ?? this.fault(`has no value ${name}`);
    return { text: `${text}.${name}`, value };
  }

  #literal(text: string, type: Type): Value {
    if (text === 'null') return null;
    if (text === 'default') return undefined;
    if (text === 'true' || text === 'false') return text === 'true';
    if (text.startsWith('"')) return text.slice(1, -1);
    if (text.startsWith("'")) return text.charCodeAt(1);
    if (!type.numeric || Number.isNaN(Number(text))) this.fault(`has a default of ${text} for a ${type}`);
    return convertNumber('double', type.numeric, false)(Number(text));
  }
}
