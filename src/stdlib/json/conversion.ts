import { type ExceptionName, fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { fullNameOf } from '../../types/behavior.js';
import type { Registry } from '../../types/registry.js';
import type { Type } from '../../types/type.js';
import { BYTES_PER_NODE, describeNode, type JsonNode, MAX_DEPTH, type RawTexts } from './json-node.js';

export interface JsonOptions {
  /** Whether public fields and the elements of tuples count, beside properties. */
  readonly includeFields: boolean;
  /** Whether what .NET would not read back as it was is kept, or else refused. */
  readonly isLossless: boolean;
  readonly isIndented?: boolean;
  /** Whether the names of members are read in any letter case. */
  readonly ignoresCase?: boolean;
  /** Whether `"12"` is read as a number. */
  readonly readsQuotedNumbers?: boolean;
  /** Gives a member's name in JSON. */
  readonly namingPolicy?: { readonly convert: (name: string) => string } | null;
  /** Present where enums are written by name. */
  readonly enumNames?: Pick<JsonOptions, 'namingPolicy'>;
  /** The members that are not written, by their value. */
  readonly omits?: 'null' | 'default';
}

/** How the values of one type become JSON and come back. Neither function is given null. */
export interface Converter {
  readonly write: (value: never, conversion: Conversion) => JsonNode;
  /** Undefined for JSON of another form. */
  readonly read: (node: NonNullable<JsonNode>, conversion: Conversion) => Value | undefined;
  /** What JSON's null becomes, for a struct that can stand for it. */
  readonly nullValue?: Value;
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

  constructor(
    readonly registry: Registry,
    readonly options: JsonOptions,
    readonly converterSource: ConverterSource,
  ) {}

  write(value: Value, type: Type): JsonNode {
    meter.tick();
    meter.allocate(BYTES_PER_NODE);
    if (this.#path.length >= MAX_DEPTH) {
      const problem = `A possible object cycle was detected: the value holds itself, or nests more than ${MAX_DEPTH} deep.`;
      this.fail('JsonException', problem);
    }
    return value === null ? null : this.#converterOf(type).write(value as never, this);
  }

  read(node: JsonNode, type: Type): Value {
    meter.tick();
    if (node === null && type.admitsNull) return null;
    const converter = this.#converterOf(type);
    const value = node === null ? converter.nullValue : converter.read(node, this);
    return value === undefined ? this.mismatch(node, type) : value;
  }

  at<T>(step: Step, action: () => T): T {
    this.#path.push(step);
    const result = action();
    this.#path.pop();
    return result;
  }

  mismatch(node: JsonNode, type: Type): never {
    const problem = `The JSON value could not be converted to ${fullNameOf(type)}.`;
    const hint = `The data holds ${describeNode(node)}, but the script asks for ${type}.`;
    return this.fail('JsonException', problem, hint);
  }

  refuse(type: Type, reason: string, hint?: string): never {
    return this.fail('NotSupportedException', `A value of type ${type} cannot be kept as JSON: ${reason}.`, hint);
  }

  fail(typeName: ExceptionName, problem: string, hint?: string): never {
    return fail(typeName, `${problem} Path: $${this.#path.map(describeStep).join('')}.`, hint);
  }

  #converterOf(type: Type): Converter {
    let converter = this.#converters.get(type);
    if (!converter) this.#converters.set(type, (converter = this.converterSource(type.nonNullable, this)));
    return converter;
  }
}
