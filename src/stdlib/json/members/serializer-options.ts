import { fail, failOutOfRange } from '../../../runtime/failures.js';
import type { Value } from '../../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineClass, defineEnum } from '../../../types/define.js';
import type { Type } from '../../../types/type.js';
import { DEEPEST, JSON_NAMESPACE, MAX_DEPTH, SERIALIZATION_NAMESPACE } from '../json-node.js';
import type { JsonOptions, NamingPolicy } from '../json-options.js';
import { CAMEL_CASE } from '../naming-policies.js';
import { flag, setting, type Setting, settingProperty, Settings } from '../settings.js';
import { IGNORE_CONDITIONS, NUMBER_HANDLING, rulesOfCondition, rulesOfNumberHandling } from './attributes.js';
import type { Encoder } from './encoders.js';

export const DOTNET_DEFAULTS: JsonOptions = { includeFields: false, isLossless: false, enforcesRequired: true };

/** What each setting has been set to, by its name. */
type Chosen = Readonly<Record<string, Value>>;

const WEB: Chosen = {
  PropertyNameCaseInsensitive: true,
  PropertyNamingPolicy: CAMEL_CASE,
  NumberHandling: NUMBER_HANDLING.AllowReadingFromString,
};

const IGNORE_CYCLES = {};

export class SerializerOptions extends Settings {
  isReadOnly = false;

  constructor(chosen: Chosen = {}) {
    super(DOTNET_DEFAULTS);
    for (const one of optionSettings()) if (one.name in chosen) this.set(one, chosen[one.name]);
  }

  override set(changed: Setting, value: Value): void {
    if (this.isReadOnly) {
      fail(
        'InvalidOperationException',
        'This JsonSerializerOptions instance is read-only or has already been used in serialization or deserialization.',
        'Change a copy: new JsonSerializerOptions(options) { … }.',
      );
    }
    super.set(changed, value);
  }
}

/** As in .NET, options cannot change once they have been used. */
export function useOptions(given: SerializerOptions | null): JsonOptions {
  if (!given) return DOTNET_DEFAULTS;
  if (!given.isReadOnly) given.options = given.withConverters('System.Text.Json');
  given.isReadOnly = true;
  return given.options;
}

function fixed(chosen: Chosen): SerializerOptions {
  const options = new SerializerOptions(chosen);
  useOptions(options);
  return options;
}

let forTheWeb: SerializerOptions | undefined;

export const webOptions = (): SerializerOptions => (forTheWeb ??= fixed(WEB));

function ignoring(condition: number): Partial<JsonOptions> {
  const { isIgnored, omitsNulls, omitsDefaults } = rulesOfCondition(condition);
  if (isIgnored) fail('ArgumentException', "The value cannot be 'JsonIgnoreCondition.Always'.");
  return { omitsNulls, omitsDefaults };
}

function indentSize(size: number): Partial<JsonOptions> {
  if (size < 0 || size > 127) failOutOfRange('value', 'Indentation size must be between 0 and 127.');
  return { indentSize: size };
}

function indentCharacter(character: number): Partial<JsonOptions> {
  if (!' \t'.includes(String.fromCharCode(character))) failOutOfRange('value', 'Indent with spaces or with tabs.');
  return { indentCharacter: character };
}

function newLine(text: string): Partial<JsonOptions> {
  if (text !== '\n' && text !== '\r\n') failOutOfRange('value', 'A new line is "\\n" or "\\r\\n".');
  return { newLine: text };
}

const COMMENT_HANDLING = ['Disallow', 'Skip', 'Allow'];

/** Those that `JsonDocumentOptions` has too, the one for comments under another name. */
export function syntaxSettings(commentsName: string): Setting[] {
  return [
    flag('AllowTrailingCommas', 'Whether a comma may follow the last item.', 'allowsTrailingCommas'),
    setting(
      `JsonCommentHandling ${commentsName}`,
      'Whether comments are skipped, or refused.',
      0,
      (handling: number) => {
        if (handling > 1) failOutOfRange('value', 'Comments cannot be kept.', 'Use JsonCommentHandling.Skip.');
        return { skipsComments: COMMENT_HANDLING[handling] === 'Skip' };
      },
    ),
    setting(
      'int MaxDepth',
      `How deep JSON may nest, up to ${DEEPEST}. 0 stands for ${MAX_DEPTH}.`,
      0,
      (maxDepth: number) => {
        return maxDepth < 0 ? failOutOfRange('value', 'Max depth must be positive.') : { maxDepth };
      },
    ),
    setting(
      'bool AllowDuplicateProperties',
      'Whether a name may come twice in an object.',
      true,
      (isAllowed: boolean) => ({
        refusesRepeatedNames: !isAllowed,
      }),
    ),
  ];
}

function optionSettings(): Setting[] {
  return [
    ...syntaxSettings('ReadCommentHandling'),
    flag('WriteIndented', 'Whether JSON is written on several lines, for people to read.', 'isIndented'),
    setting('int IndentSize', 'How many characters each level is indented by.', 2, indentSize),
    setting('char IndentCharacter', 'A space or a tab.', ' '.charCodeAt(0), indentCharacter),
    setting('string NewLine', 'What ends a line of indented JSON.', '\n', newLine),
    flag('PropertyNameCaseInsensitive', 'Whether names are read in any letter case.', 'ignoresCase'),
    flag('IncludeFields', 'Whether public fields count, beside properties.', 'includeFields'),
    flag('IgnoreNullValues', 'Whether members that are null are left out.', 'omitsNulls'),
    flag('IgnoreReadOnlyProperties', 'Whether properties without a setter are left out.', 'omitsReadOnlyProperties'),
    flag('IgnoreReadOnlyFields', 'Whether `readonly` fields are left out.', 'omitsReadOnlyFields'),
    setting(
      'JsonIgnoreCondition DefaultIgnoreCondition',
      'Which members are left out when JSON is written.',
      0,
      ignoring,
    ),
    setting(
      'JsonNamingPolicy PropertyNamingPolicy',
      'How the names of members are written in JSON.',
      null,
      (namingPolicy: NamingPolicy | null) => ({ namingPolicy }),
    ),
    setting(
      'JsonNamingPolicy DictionaryKeyPolicy',
      'How the keys of dictionaries are written in JSON.',
      null,
      (keyPolicy: NamingPolicy | null) => ({ keyPolicy }),
    ),
    setting('JsonNumberHandling NumberHandling', 'Whether numbers may be in quotes.', 0, rulesOfNumberHandling),
    setting(
      'JavaScriptEncoder Encoder',
      'Which characters are written as escapes.',
      null,
      (encoder: Encoder | null) => ({ escaper: encoder?.escaper }),
    ),
    setting(
      'ReferenceHandler ReferenceHandler',
      'What becomes of an object that holds itself.',
      null,
      (handler: Value) => ({ cycles: handler ? 'null' : undefined }),
    ),
    setting(
      'JsonUnmappedMemberHandling UnmappedMemberHandling',
      'Whether a name that the class lacks is refused.',
      0,
      (handling: number) => ({ refusesUnknownNames: handling !== 0 }),
    ),
    setting(
      'JsonObjectCreationHandling PreferredObjectCreationHandling',
      'Whether what a member holds is added to, or replaced.',
      0,
      (handling: number) => ({ populates: handling !== 0 }),
    ),
  ];
}

function optionsMembers(): MemberDeclaration[] {
  const webDoc = 'As web services write JSON: names in camelCase, read in any case, and numbers that may be in quotes.';
  const general = fixed({});
  return [
    construct('()', 'The usual options.', () => new SerializerOptions()),
    construct('(JsonSerializerDefaults defaults)', 'The usual options, or those for the web.', (defaults: number) => {
      return new SerializerOptions(DEFAULTS[defaults] === 'Web' ? WEB : {});
    }),
    construct('(JsonSerializerOptions options)', 'A copy that can be changed.', (original: SerializerOptions) =>
      new SerializerOptions().copyFrom(original),
    ),
    property('static JsonSerializerOptions Default', 'The usual options.', () => general),
    property('static JsonSerializerOptions Web', webDoc, webOptions),
    property(
      'IList<JsonConverter> Converters',
      'Add a `JsonStringEnumConverter` here to write enums by name.',
      (options: SerializerOptions) => options.converters,
    ),
    property(
      'bool IsReadOnly',
      'Whether they have been used, and so cannot change.',
      (options: SerializerOptions) => options.isReadOnly,
    ),
    method(
      'void MakeReadOnly(bool populateMissingResolver = false)',
      'Stops them from changing.',
      (options: SerializerOptions) => void useOptions(options),
    ),
    ...optionSettings().map(settingProperty),
  ];
}

const DEFAULTS = ['General', 'Web'];

export const OPTION_TYPES: readonly Type[] = [
  defineClass('JsonSerializerOptions', {
    doc: 'How `JsonSerializer` writes and reads.',
    namespace: JSON_NAMESPACE,
    instanceOf: SerializerOptions,
    members: optionsMembers,
  }),
  defineEnum('JsonSerializerDefaults', DEFAULTS, {
    doc: 'What a new `JsonSerializerOptions` starts from.',
    namespace: JSON_NAMESPACE,
  }),
  defineEnum('JsonCommentHandling', COMMENT_HANDLING, {
    doc: 'What becomes of comments in JSON.',
    namespace: JSON_NAMESPACE,
  }),
  defineEnum('JsonIgnoreCondition', IGNORE_CONDITIONS, {
    doc: 'When a member is left out of JSON.',
    namespace: SERIALIZATION_NAMESPACE,
  }),
  defineEnum('JsonNumberHandling', NUMBER_HANDLING, {
    doc: 'Whether numbers may be in quotes.',
    namespace: SERIALIZATION_NAMESPACE,
    isFlags: true,
  }),
  defineEnum('JsonUnmappedMemberHandling', ['Skip', 'Disallow'], {
    doc: 'What becomes of a name that the class lacks.',
    namespace: SERIALIZATION_NAMESPACE,
  }),
  defineEnum('JsonObjectCreationHandling', ['Replace', 'Populate'], {
    doc: 'What becomes of a list or an object that a member holds already.',
    namespace: SERIALIZATION_NAMESPACE,
  }),
  defineClass('ReferenceHandler', {
    doc: 'What becomes of an object that holds itself.',
    namespace: SERIALIZATION_NAMESPACE,
    members: () => [
      property('static ReferenceHandler IgnoreCycles', 'It is written as null the second time.', () => IGNORE_CYCLES),
    ],
  }),
];
