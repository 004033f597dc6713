import type { VariableSymbol } from '../../../checker/tree/symbols.js';
import { INTEGER_RANGES, isIntegerKind } from '../../../runtime/numeric-kinds.js';
import type { Value } from '../../../runtime/value.js';
import { formatterOf } from '../../../types/behavior.js';
import { BoolType, StringType } from '../../../types/core-types.js';
import type { Type } from '../../../types/type.js';
import { textReaderOf } from '../handlers/read-text.js';
import type { ParameterOptions } from './attributes.js';

export type ParameterKind = 'string' | 'integer' | 'number' | 'bool' | 'enum';

/** A value as tas.toml and JSON hold it. An enum's is its name. */
export type PlainValue = string | number | boolean;

export function kindOf({ nonNullable: type }: Type): ParameterKind | undefined {
  if (type === StringType) return 'string';
  if (type === BoolType) return 'bool';
  if (type.kind === 'enum') return 'enum';
  if (!type.numeric || type.numeric === 'char') return undefined;
  return isIntegerKind(type.numeric) ? 'integer' : 'number';
}

/** TOML and JSON are read into doubles, which hold no larger whole number exactly. */
function rangeOf({ nonNullable: { numeric, kind } }: Type): readonly [number, number] {
  if (!numeric || kind === 'enum' || !isIntegerKind(numeric)) return [-Infinity, Infinity];
  const [lowest, highest] = INTEGER_RANGES[numeric].map(Number);
  return [Math.max(lowest, Number.MIN_SAFE_INTEGER), Math.min(highest, Number.MAX_SAFE_INTEGER)];
}

function rangeWords(min: number, max: number): string {
  if (max === Infinity) return min === -Infinity ? '' : ` of ${min} or more`;
  return min === -Infinity ? ` of ${max} or less` : ` from ${min} to ${max}`;
}

/** A script's variable that tas.toml can set. */
export class Parameter {
  readonly name: string;
  /** From the attribute and the type together. */
  readonly min: number;
  readonly max: number;

  constructor(
    readonly variable: VariableSymbol,
    readonly options: ParameterOptions,
    readonly kind: ParameterKind,
  ) {
    const [lowest, highest] = rangeOf(variable.type);
    this.name = variable.name;
    this.min = Math.max(options.min, lowest);
    this.max = Math.min(options.max, highest);
  }

  get choices(): string[] | undefined {
    const { enumeration } = this.variable.type.nonNullable.definition.options;
    return enumeration && [...enumeration.values].map(([name]) => name);
  }

  /** Ends the sentence "It must be…". */
  get wanted(): string {
    switch (this.kind) {
      case 'string':
        return this.options.isFilePath ? "a path in single quotes, like 'C:\\Stream\\list.txt'" : 'text in quotes';
      case 'bool':
        return 'true or false';
      case 'enum':
        return `one of "${this.choices?.join('", "')}"`;
      default:
        return `a ${this.kind === 'integer' ? 'whole number' : 'number'}${rangeWords(this.min, this.max)}`;
    }
  }

  /** Undefined if it is not what is wanted. */
  read(written: unknown): Value {
    return this.#admits(written) ? textReaderOf(this.variable.type)?.read(String(written)) : undefined;
  }

  toPlain(value: Value): PlainValue | null {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    const text = formatterOf(this.variable.type)(value);
    return this.kind === 'enum' ? text : Number(text);
  }

  #admits(written: unknown): boolean {
    switch (this.kind) {
      case 'bool':
        return typeof written === 'boolean';
      case 'string':
      case 'enum':
        // In double quotes, TOML reads the \t of "C:\tools" as a tab.
        return typeof written === 'string' && !(this.options.isFilePath && /\p{Cc}/u.test(written));
      default:
        return typeof written === 'number' && written >= this.min && written <= this.max;
    }
  }
}

/** An exact match comes first, then one in any letter case. */
export function findParameter(parameters: readonly Parameter[], name: string): Parameter | undefined {
  const lower = name.toLowerCase();
  return parameters.find((one) => one.name === name) ?? parameters.find((one) => one.name.toLowerCase() === lower);
}
