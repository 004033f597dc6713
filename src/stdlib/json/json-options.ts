import type { Value } from '../../runtime/value.js';

export interface NamingPolicy {
  readonly convert: (name: string) => string;
}

/** What a text may hold beyond strict JSON. */
export interface JsonSyntax {
  readonly allowsTrailingCommas?: boolean;
  readonly skipsComments?: boolean;
  readonly refusesRepeatedNames?: boolean;
  /** Without it, or at 0, the usual limit holds. */
  readonly maxDepth?: number;
  /** Whether text and members follow the rules of Newtonsoft.Json, which also has its own exceptions. */
  readonly isNewtonsoft?: boolean;
}

/** Which characters of a string are written as escapes, and how. */
export type Escaper = (text: string) => string;

export interface JsonLayout extends Pick<JsonSyntax, 'maxDepth' | 'isNewtonsoft'> {
  readonly isIndented?: boolean;
  readonly indentSize?: number;
  readonly indentCharacter?: number;
  readonly newLine?: string;
  readonly escaper?: Escaper | null;
}

export interface EnumNaming {
  readonly namingPolicy?: NamingPolicy | null;
  readonly refusesNumbers?: boolean;
  /** The name that an attribute gives to one of the values. */
  readonly givenName?: (name: string) => string | null | undefined;
}

/** The options that an attribute can also set, for one member or one type. */
export interface ValueOptions {
  /** Present where enums are written by name. */
  readonly enumNames?: EnumNaming;
  /** Whether `"12"` is read as a number. */
  readonly readsQuotedNumbers?: boolean;
  readonly writesQuotedNumbers?: boolean;
  /** Whether `"NaN"` and `"Infinity"` count as numbers. */
  readonly allowsNamedNumbers?: boolean;
  /** The members that are not written, by their value. */
  readonly omitsNulls?: boolean;
  readonly omitsDefaults?: boolean;
  /** Whether a member that the JSON lacks is set to its default. */
  readonly fillsDefaults?: boolean;
  /** Whether a list or an object that a member holds already is added to, and not replaced. */
  readonly populates?: boolean;
  /** What becomes of an object that is met again inside itself. Without it, that is an error. */
  readonly cycles?: 'null' | 'omit';
  readonly dateFormat?: string | null;
  readonly writesUnixTime?: boolean;
}

export interface JsonOptions extends JsonSyntax, JsonLayout, ValueOptions {
  /** Whether public fields and the elements of tuples count, beside properties. */
  readonly includeFields: boolean;
  /** Whether what .NET would not read back as it was is kept, or else refused. */
  readonly isLossless: boolean;
  /** Whether the names of members are read in any letter case. */
  readonly ignoresCase?: boolean;
  /** Gives a member's name in JSON. */
  readonly namingPolicy?: NamingPolicy | null;
  /** Whether the policy also applies to a name that an attribute gives. */
  readonly renamesGivenNames?: boolean;
  readonly keyPolicy?: NamingPolicy | null;
  /** The enums that a converter for one type has written by name. */
  readonly enumNamesByType?: ReadonlyMap<Value, EnumNaming>;
  readonly omitsReadOnlyProperties?: boolean;
  readonly omitsReadOnlyFields?: boolean;
  /** Whether JSON must have each `required` member. */
  readonly enforcesRequired?: boolean;
  readonly refusesUnknownNames?: boolean;
  /** What a value without a type is read as, in Newtonsoft.Json. */
  readonly untypedDates?: 'None' | 'DateTime' | 'DateTimeOffset';
  readonly untypedFractions?: 'Double' | 'Decimal';
  readonly timeZones?: 'Local' | 'Utc' | 'Unspecified' | 'RoundtripKind';
}
