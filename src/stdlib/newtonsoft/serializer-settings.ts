// `JsonSerializerSettings`, and the objects of `JsonSerializer`, which have the same properties.
import { failArgument, failOutOfRange } from '../../runtime/failures.js';
import type { Text } from '../../runtime/value.js';
import { construct, type MemberDeclaration, method, property } from '../../types/declare.js';
import { defineClass, defineEnum } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { gather } from '../containers/container.js';
import { List } from '../containers/list.js';
import { type ConverterMark, optionsOfConverters } from '../json/converter-types.js';
import { DEEPEST, MAX_DEPTH } from '../json/json-node.js';
import type { JsonOptions } from '../json/json-options.js';
import { setting, settingProperty, Settings } from '../json/settings.js';
import { ISO_FORMAT } from '../time/json-forms.js';
import { ESCAPERS, NEWTONSOFT_DEFAULTS, NEWTONSOFT_NAMESPACE } from './defaults.js';
import { optionsOfResolver } from './naming.js';

class SerializerSettings extends Settings {}

/** An enum, each of whose names stands for some options. */
export interface Choice {
  readonly name: string;
  readonly doc: string;
  readonly meanings: Readonly<Record<string, Partial<JsonOptions>>>;
  readonly usual?: number;
}

const byOwnName = (option: keyof JsonOptions, ...names: string[]): Choice['meanings'] =>
  Object.fromEntries(names.map((name) => [name, { [option]: name }]));

const FORMATTING: Choice = {
  name: 'Formatting',
  doc: 'Whether JSON is written on several lines, for people to read.',
  meanings: { None: { isIndented: false }, Indented: { isIndented: true } },
};

/** Those that `[JsonProperty]` has too. */
export const MEMBER_CHOICES: readonly Choice[] = [
  {
    name: 'NullValueHandling',
    doc: 'Whether members that are null are left out.',
    meanings: { Include: { omitsNulls: false }, Ignore: { omitsNulls: true } },
  },
  {
    name: 'DefaultValueHandling',
    doc: 'Whether members that have their default are left out, and whether missing ones are set to it.',
    meanings: {
      Include: { omitsDefaults: false, fillsDefaults: false },
      Ignore: { omitsDefaults: true, fillsDefaults: false },
      Populate: { omitsDefaults: false, fillsDefaults: true },
      IgnoreAndPopulate: { omitsDefaults: true, fillsDefaults: true },
    },
  },
  {
    name: 'ReferenceLoopHandling',
    doc: 'What becomes of an object that holds itself.',
    meanings: { Error: { cycles: undefined }, Ignore: { cycles: 'omit' }, Serialize: { cycles: undefined } },
  },
  {
    name: 'ObjectCreationHandling',
    doc: 'Whether a list or an object that a member holds already is added to, or replaced.',
    meanings: { Auto: { populates: true }, Reuse: { populates: true }, Replace: { populates: false } },
  },
];

export const MISSING_MEMBERS: Choice = {
  name: 'MissingMemberHandling',
  doc: 'Whether a name that the class lacks is refused.',
  meanings: { Ignore: { refusesUnknownNames: false }, Error: { refusesUnknownNames: true } },
};

const CHOICES: readonly Choice[] = [
  FORMATTING,
  ...MEMBER_CHOICES,
  MISSING_MEMBERS,
  {
    name: 'DateParseHandling',
    doc: 'What text that looks like a time becomes, where no type is asked for.',
    meanings: byOwnName('untypedDates', 'None', 'DateTime', 'DateTimeOffset'),
    usual: 1,
  },
  {
    name: 'DateTimeZoneHandling',
    doc: 'The zone into which a `DateTime` is brought.',
    meanings: byOwnName('timeZones', 'Local', 'Utc', 'Unspecified', 'RoundtripKind'),
    usual: 3,
  },
  {
    name: 'DateFormatHandling',
    doc: 'Times are written as in `2024-03-09T18:30:00Z`.',
    meanings: { IsoDateFormat: {} },
  },
  {
    name: 'FloatParseHandling',
    doc: 'What a number with a fraction becomes, where no type is asked for.',
    meanings: byOwnName('untypedFractions', 'Double', 'Decimal'),
  },
  {
    name: 'StringEscapeHandling',
    doc: 'Which characters are written as escapes.',
    meanings: Object.fromEntries(Object.entries(ESCAPERS).map(([name, escaper]) => [name, { escaper }])),
  },
];

export function meaningOfChoice({ name, meanings }: Choice, value: number): Partial<JsonOptions> {
  return Object.values(meanings)[value] ?? failOutOfRange('value', `${value} is no value of ${name}.`);
}

export function formatted(options: JsonOptions, formatting: number): JsonOptions {
  return { ...options, ...meaningOfChoice(FORMATTING, formatting) };
}

/** What a call was given: settings, a serializer, converters or nothing. */
export type GivenSettings = Settings | readonly ConverterMark[] | null;

export function optionsOf(given: GivenSettings): JsonOptions {
  if (given instanceof Settings) return given.withConverters('Newtonsoft.Json');
  return given?.length
    ? { ...NEWTONSOFT_DEFAULTS, ...optionsOfConverters(given, 'Newtonsoft.Json') }
    : NEWTONSOFT_DEFAULTS;
}

function depthOptions(maxDepth: number | null): Partial<JsonOptions> {
  if (maxDepth !== null && maxDepth <= 0) failArgument('ArgumentException', 'value', 'Value must be positive.');
  return { maxDepth: maxDepth ?? DEEPEST };
}

function settingMembers(): MemberDeclaration[] {
  const settings = [
    ...CHOICES.map((choice) =>
      setting(`${choice.name} ${choice.name}`, choice.doc, choice.usual ?? 0, (value: number) =>
        meaningOfChoice(choice, value),
      ),
    ),
    setting('IContractResolver ContractResolver', 'How the names of members are written.', null, optionsOfResolver),
    setting(
      'string DateFormatString',
      'How times are written, as in `yyyy-MM-dd`.',
      ISO_FORMAT,
      (dateFormat: Text) => ({ dateFormat }),
    ),
    setting('int? MaxDepth', `How deep JSON may nest, up to ${DEEPEST}.`, MAX_DEPTH, depthOptions),
  ];
  return [
    ...settings.map(settingProperty),
    property(
      'IList<JsonConverter> Converters',
      'Add a `StringEnumConverter` here to write enums by name.',
      ({ converters }: Settings) => converters,
      (given: Settings, converters: Iterable<ConverterMark> | null) => {
        given.converters = converters instanceof List ? converters : new List(gather(converters ?? []));
      },
    ),
  ];
}

export function serializerObjectMembers(): MemberDeclaration[] {
  const doc = 'Settings for `FromObject` and `ToObject` of Newtonsoft.Json.';
  const create = (given: Settings | null): Settings =>
    given ? new Settings(given.options).copyFrom(given) : new Settings(NEWTONSOFT_DEFAULTS);
  return [
    construct('()', doc, () => create(null)),
    method('static JsonSerializer Create(JsonSerializerSettings? settings = null)', doc, create),
    method('static JsonSerializer CreateDefault(JsonSerializerSettings? settings = null)', doc, create),
    ...settingMembers(),
  ];
}

export const SETTINGS_TYPES: readonly Type[] = [
  defineClass('JsonSerializerSettings', {
    doc: 'How `JsonConvert` writes and reads.',
    namespace: NEWTONSOFT_NAMESPACE,
    instanceOf: SerializerSettings,
    members: () => [
      construct('()', 'The usual settings.', () => new SerializerSettings(NEWTONSOFT_DEFAULTS)),
      construct('(JsonSerializerSettings original)', 'A copy.', (original: Settings) =>
        new SerializerSettings(NEWTONSOFT_DEFAULTS).copyFrom(original),
      ),
      ...settingMembers(),
    ],
  }),
  ...CHOICES.map(({ name, doc, meanings }) =>
    defineEnum(name, Object.keys(meanings), { doc, namespace: NEWTONSOFT_NAMESPACE }),
  ),
];
