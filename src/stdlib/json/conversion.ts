import { type ExceptionName, fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { fullNameOf } from '../../types/behavior.js';
import type { Registry } from '../../types/registry.js';
import type { Type } from '../../types/type.js';
import { BYTES_PER_NODE, depthLimitOf, describeNode, type JsonNode, type RawTexts } from './json-node.js';
import type { JsonOptions } from './json-options.js';

/** How the values of one type become JSON and come back. Neither function is given null. */
export interface Converter {
  readonly write: (value: never, conversion: Conversion) => JsonNode;
  /** Undefined for JSON of another form. */
  readonly read: (node: NonNullable<JsonNode>, conversion: Conversion) => Value | undefined;
  /** Adds to a value that exists. False if it cannot, and so has to be replaced. */
  readonly populate?: (target: never, node: NonNullable<JsonNode>, conversion: Conversion) => boolean;
  /** What JSON's null becomes, for a struct that can stand for it. */
  readonly nullValue?: Value;
  /** The same for a class, each of whose objects is new. */
  readonly makeNull?: () => Value;
}

export type ConverterSource = (type: Type, conversion: Conversion) => Converter;

/** A name in an object, or a position in a list. */
type Step = string | number;

function describeStep(step: Step): string {
  if (typeof step === 'number') return `[${step}]`;
  return /^[\p{L}\d_]+$/u.test(step.slice(0, 100)) ? `.${step}` : `['${step}']`;
}

/** One walk through a value or a JSON tree, which knows where it is. */
export class Conversion {
  readonly rawTexts: RawTexts = new Map();
  /** For `printJson`. */
  readonly unescaped = new Set<string>();
  readonly #path: Step[] = [];
  readonly #converters = new Map<Type, Converter>();

  /** The value that is being written at each depth. */
  readonly #open: Value[] = [];
  /** With what the attributes of the member in hand add. */
  options: JsonOptions;

  constructor(
    readonly registry: Registry,
    readonly givenOptions: JsonOptions,
    readonly converterSource: ConverterSource,
  ) {
    this.options = givenOptions;
  }

  write(value: Value, type: Type): JsonNode {
    meter.tick();
    meter.allocate(BYTES_PER_NODE);
    const depth = this.#path.length;
    const limit = depthLimitOf(this.options);
    if (depth >= limit) {
      const problem = `A possible object cycle was detected: the value holds itself, or nests more than ${limit} deep.`;
      this.fail('JsonException', problem);
    }
    if (value === null || (this.options.cycles && this.#isOpen(value, depth))) return null;
    this.#open[depth] = value;
    return this.#converterOf(type).write(value as never, this);
  }

  /** For a part of the value in hand. */
  omitsAsCycle(part: Value, { cycles } = this.options): boolean {
    return cycles === 'omit' && this.#isOpen(part, this.#path.length + 1);
  }

  #isOpen(value: Value, depth: number): boolean {
    return typeof value === 'object' && this.#open.slice(0, depth).includes(value);
  }

  read(node: JsonNode, type: Type): Value {
    meter.tick();
    const { isNewtonsoft } = this.options;
    if (node === null && type.admitsNull) return (isNewtonsoft && this.#converterOf(type).makeNull?.()) || null;
    const converter = this.#converterOf(type);
    const value = node === null ? converter.nullValue : converter.read(node, this);
    if (value !== undefined) return value;
    // Newtonsoft.Json takes an empty text for nothing, where it is no value.
    return node === '' && isNewtonsoft && type.admitsNull ? null : this.mismatch(node, type);
  }

  /** False if there is nothing to add to, or the JSON has another form. */
  populate(target: Value, node: JsonNode, type: Type): boolean {
    meter.tick();
    if (target === null || node === null) return false;
    return this.#converterOf(type).populate?.(target as never, node, this) ?? false;
  }

  at<T>(step: Step, action: () => T, options = this.options): T {
    const outer = this.options;
    this.#path.push(step);
    this.options = options;
    const result = action();
    this.options = outer;
    this.#path.pop();
    return result;
  }

  mismatch(node: JsonNode, type: Type, typeName: ExceptionName = 'JsonException'): never {
    const problem = `The JSON value could not be converted to ${fullNameOf(type)}.`;
    const hint = `The data holds ${describeNode(node)}, but the script asks for ${type}.`;
    return this.fail(typeName, problem, hint);
  }

  refuse(type: Type, reason: string, hint?: string): never {
    return this.fail('NotSupportedException', `A value of type ${type} cannot be kept as JSON: ${reason}.`, hint);
  }

  fail(typeName: ExceptionName, problem: string, hint?: string): never {
    const isRenamed = this.options.isNewtonsoft && typeName !== 'JsonReaderException';
    return fail(
      isRenamed ? 'JsonSerializationException' : typeName,
      `${problem} Path: $${this.#path.map(describeStep).join('')}.`,
      hint,
    );
  }

  #converterOf(type: Type): Converter {
    let converter = this.#converters.get(type);
    if (!converter) this.#converters.set(type, (converter = this.converterSource(type.nonNullable, this)));
    return converter;
  }
}
