import { fail } from '../../runtime/failures.js';
import { construct, type MemberDeclaration, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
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

export class SerializerOptions {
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
  if (options) options.isReadOnly = true;
  return options?.settings ?? DOTNET_DEFAULTS;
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
      ({ settings }: SerializerOptions) => new SerializerOptions(settings),
    ),
    property('static JsonSerializerOptions Default', 'The usual options.', () => general),
    property('static JsonSerializerOptions Web', webDoc, () => web),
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
