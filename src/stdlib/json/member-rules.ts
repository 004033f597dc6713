// What attributes say of a member, a constructor or a type.
import type { Value } from '../../runtime/value.js';
import type { JsonOptions, NamingPolicy, ValueOptions } from './json-options.js';

export interface Rules extends ValueOptions {
  readonly name?: string | null;
  readonly isIgnored?: boolean;
  /** Whether it counts even as a field, or without being public. */
  readonly isIncluded?: boolean;
  readonly order?: number;
  readonly mustBePresent?: boolean;
  readonly refusesNull?: boolean;
  /** Held as `object`. */
  readonly defaultValue?: Value;
  /** Whether it is a dictionary that takes the names which no other member has. */
  readonly takesTheRest?: boolean;
  readonly isChosenConstructor?: boolean;
  /** Whether only the members with an attribute count. */
  readonly isOptIn?: boolean;
  readonly namingPolicy?: NamingPolicy | null;
  readonly refusesUnknownNames?: boolean;
}

export type Library = 'System.Text.Json' | 'Newtonsoft.Json' | 'both';

/** The value of an attribute or of a converter. Each library overlooks those of the other. */
export class JsonMark {
  constructor(
    readonly library: Library,
    public rules: Rules,
  ) {}

  change(changes: Rules): void {
    this.rules = { ...this.rules, ...changes };
  }
}

export function rulesOf(attributes: readonly Value[] | undefined, options: JsonOptions): Rules {
  const other: Library = options.isNewtonsoft ? 'System.Text.Json' : 'Newtonsoft.Json';
  let rules: Rules = {};
  for (const mark of attributes ?? []) {
    if (mark instanceof JsonMark && mark.library !== other) rules = { ...rules, ...mark.rules };
  }
  // Stored data has one form, so that adding an attribute for another program loses nothing.
  return options.isLossless ? { name: rules.name, isIgnored: rules.isIgnored } : rules;
}
