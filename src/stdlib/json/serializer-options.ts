import { fail } from '../../runtime/failures.js';
import { construct, type MemberDeclaration, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import { List } from '../containers/list.js';
import { toLower } from '../text/letter-case.js';
import type { JsonOptions } from './conversion.js';
import { JSON_NAMESPACE } from './json-node.js';

class NamingPolicy {
  constructor(readonly convert: (name: string) => string) {}
}

/** In `URLValue`, the `V` starts the next word. */
const LEADING_CAPITALS = /^\p{Lu}(?:\p{Lu}(?=\p{Lu}|$))*/u;
const BETWEEN_WORDS = /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;

const CAMEL_CASE = new NamingPolicy((name) => name.replace(LEADING_CAPITALS, toLower));
const SNAKE_CASE = new NamingPolicy((name) => toLower(name.replace(BETWEEN_WORDS, '_')));

export const DOTNET_DEFAULTS: JsonOptions = { includeFields: false, isLossless: false };
const WEB_DEFAULTS: JsonOptions = {
  ...DOTNET_DEFAULTS,
  ignoresCase: true,
  readsQuotedNumbers: true,
  namingPolicy: CAMEL_CASE,
};

class EnumNames {
  constructor(readonly namingPolicy: NamingPolicy | null) {}
}

export class SerializerOptions {
  readonly converters = new List<EnumNames>();

  constructor(
    public settings: JsonOptions,
    public isReadOnly = false,
  ) {}

  change(changes: Partial<JsonOptions>): void {
    if (this.isReadOnly) {
      fail(
        'InvalidOperationException',
        'This JsonSerializerOptions instance is read-only or has already been used in serialization or deserialization.',
        'Change a copy: new JsonSerializerOptions(options) { … }.',
      );
    }
    this.settings = { ...this.settings, ...changes };
  }
}

/** As in .NET, options cannot change once they have been used. */
export function useOptions(options: SerializerOptions | null): JsonOptions {
  if (!options) return DOTNET_DEFAULTS;
  if (!options.isReadOnly) options.change({ enumNames: options.converters.items.at(0) ?? undefined });
  options.isReadOnly = true;
  return options.settings;
}

function setting(
  signature: string,
  doc: string,
  name: keyof JsonOptions,
  unset: false | null = false,
): MemberDeclaration {
  return property(
    signature,
    doc,
    ({ settings }: SerializerOptions) => settings[name] ?? unset,
    (options: SerializerOptions, value: unknown) => options.change({ [name]: value }),
  );
}

function optionsMembers(): MemberDeclaration[] {
  const webDoc = 'As web services write JSON: names in camelCase, read in any case, and numbers that may be in quotes.';
  const general = new SerializerOptions(DOTNET_DEFAULTS, true);
  const web = new SerializerOptions(WEB_DEFAULTS, true);
  return [
    construct('()', 'The usual options.', () => new SerializerOptions(DOTNET_DEFAULTS)),
    construct('(JsonSerializerDefaults defaults)', 'The usual options, or those for the web.', (defaults: number) => {
      return new SerializerOptions(DEFAULTS[defaults] === 'Web' ? WEB_DEFAULTS : DOTNET_DEFAULTS);
    }),
    construct(
      '(JsonSerializerOptions options)',
      'A copy that can be changed.',
      ({ settings, converters }: SerializerOptions) => {
        const copy = new SerializerOptions(settings);
        copy.converters.insertAll(0, converters.items);
        return copy;
      },
    ),
    property('static JsonSerializerOptions Default', 'The usual options.', () => general),
    property('static JsonSerializerOptions Web', webDoc, () => web),
    property(
      'IList<JsonConverter> Converters',
      'Add a `JsonStringEnumConverter` here to write enums by name.',
      (options: SerializerOptions) => options.converters,
    ),
    property(
      'JsonIgnoreCondition DefaultIgnoreCondition',
      'Which members are left out when JSON is written.',
      ({ settings }: SerializerOptions) => OMITTED.indexOf(settings.omits),
      (options: SerializerOptions, condition: number) => {
        if (condition === CONDITIONS.indexOf('Always'))
          fail('ArgumentException', "The value cannot be 'JsonIgnoreCondition.Always'.");
        options.change({ omits: OMITTED[condition] });
      },
    ),
    setting('bool WriteIndented', 'Whether JSON is written on several lines, for people to read.', 'isIndented'),
    setting('bool PropertyNameCaseInsensitive', 'Whether names are read in any letter case.', 'ignoresCase'),
    setting('bool IncludeFields', 'Whether public fields count, beside properties.', 'includeFields'),
    setting(
      'JsonNamingPolicy PropertyNamingPolicy',
      'How the names of members are written in JSON.',
      'namingPolicy',
      null,
    ),
  ];
}

const SERIALIZATION_NAMESPACE = `${JSON_NAMESPACE}.Serialization`;
const CONDITIONS = ['Never', 'Always', 'WhenWritingDefault', 'WhenWritingNull'];
const OMITTED: readonly JsonOptions['omits'][] = [undefined, undefined, 'default', 'null'];

export const JsonIgnoreConditionType = defineEnum('JsonIgnoreCondition', CONDITIONS, {
  doc: 'When a member is left out of JSON.',
  namespace: SERIALIZATION_NAMESPACE,
});

export const JsonConverterType = defineClass('JsonConverter', {
  doc: 'Another way to write some values. `JsonStringEnumConverter` is the only one.',
  namespace: SERIALIZATION_NAMESPACE,
  isBase: true,
});

export const JsonStringEnumConverterType = defineClass('JsonStringEnumConverter', {
  doc: 'Writes and reads enums by name, as `"Gold"` in place of `2`.',
  namespace: SERIALIZATION_NAMESPACE,
  instanceOf: EnumNames,
  supertypes: () => [JsonConverterType],
  members: () => [
    construct(
      '(JsonNamingPolicy? namingPolicy = null)',
      'One to add to `Converters`.',
      (policy: NamingPolicy | null) => new EnumNames(policy),
    ),
  ],
});

const DEFAULTS = ['General', 'Web'];

export const JsonSerializerDefaultsType = defineEnum('JsonSerializerDefaults', DEFAULTS, {
  doc: 'What a new `JsonSerializerOptions` starts from.',
  namespace: JSON_NAMESPACE,
});

export const JsonNamingPolicyType = defineClass('JsonNamingPolicy', {
  doc: 'A way to write the names of members in JSON.',
  namespace: JSON_NAMESPACE,
  instanceOf: NamingPolicy,
  members: () => [
    property('static JsonNamingPolicy CamelCase', '`UserName` becomes `userName`.', () => CAMEL_CASE),
    property('static JsonNamingPolicy SnakeCaseLower', '`UserName` becomes `user_name`.', () => SNAKE_CASE),
  ],
});

export const JsonSerializerOptionsType = defineClass('JsonSerializerOptions', {
  doc: 'How `JsonSerializer` writes and reads.',
  namespace: JSON_NAMESPACE,
  instanceOf: SerializerOptions,
  members: optionsMembers,
});
