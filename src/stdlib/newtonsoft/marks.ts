// Newtonsoft.Json's own attributes and converters. Those that System.Text.Json has too are declared there.
import type { Text, Value } from '../../runtime/value.js';
import { box } from '../../types/boxing.js';
import { construct, type MemberDeclaration, perSite, property } from '../../types/declare.js';
import { defineAttribute } from '../../types/define-attribute.js';
import { defineClass, defineEnum } from '../../types/define.js';
import type { Type } from '../../types/type.js';
import { CONVERTER_OPTIONS, ConverterMark, converterNamed } from '../json/converter-types.js';
import type { EnumNaming, NamingPolicy } from '../json/json-options.js';
import { JsonMark, type Rules } from '../json/member-rules.js';
import { attributeSetting } from '../json/members/attributes.js';
import { CAMEL_CASE } from '../json/naming-policies.js';
import { NEWTONSOFT_NAMESPACE } from './defaults.js';
import { type NamingStrategy, policyNamed } from './naming.js';
import { tryConvertScalar } from './scalars.js';
import { type Choice, meaningOfChoice, MEMBER_CHOICES, MISSING_MEMBERS } from './serializer-settings.js';

const mark = (rules: Rules): JsonMark => new JsonMark('Newtonsoft.Json', rules);

const REQUIRED = ['Default', 'AllowNull', 'Always', 'DisallowNull'];

function rulesOfRequired(value: number): Rules {
  const name = REQUIRED[value];
  return {
    mustBePresent: name === 'AllowNull' || name === 'Always',
    refusesNull: name === 'Always' || name === 'DisallowNull',
  };
}

const choiceSetting = (choice: Choice, prefix = ''): MemberDeclaration =>
  attributeSetting(`${choice.name} ${prefix}${choice.name}`, choice.doc, (value: number) =>
    meaningOfChoice(choice, value),
  );

const strategySetting = (): MemberDeclaration =>
  attributeSetting('Type NamingStrategyType', 'How names are written.', (type: Type | null, registry) => ({
    namingPolicy: policyNamed(type, registry),
  }));

const optingIn = (serialization: number): Rules => ({ isOptIn: serialization === 1 });

/** They are .NET's own, and allowed anywhere. Only Newtonsoft.Json reads them. */
function generalAttribute(name: string, namespace: string, doc: string, members: () => MemberDeclaration[]): Type {
  return defineAttribute(name, { doc, namespace, targets: ['member', 'type', 'function', 'variable'], members });
}

const ATTRIBUTES = [
  generalAttribute(
    'EnumMember',
    'System.Runtime.Serialization',
    "Gives an enum's value another name for `JsonConvert`.",
    () => [
      construct('()', 'Set its `Value`.', () => mark({})),
      attributeSetting('string? Value', 'The name in JSON.', (name: Text) => ({ name })),
    ],
  ),
  generalAttribute('IgnoreDataMember', 'System.Runtime.Serialization', 'Has `JsonConvert` leave a member out.', () => [
    construct('()', 'Leaves it out.', () => mark({ isIgnored: true })),
  ]),
  generalAttribute('DefaultValue', 'System.ComponentModel', "A member's default, for `DefaultValueHandling`.", () => [
    construct('(object? value)', 'This value.', (defaultValue: Value) => mark({ defaultValue })),
    construct('(Type type, string? value)', 'The value that this text stands for.', (type: Type, text: Text) =>
      mark({ defaultValue: box(type, (text === null ? undefined : tryConvertScalar(text, type.nonNullable)) ?? null) }),
    ),
  ]),
  defineAttribute('JsonProperty', {
    doc: 'Gives a member another name for `JsonConvert`, and lets it use one that is not public.',
    namespace: NEWTONSOFT_NAMESPACE,
    targets: ['member'],
    members: () => [
      construct('(string? propertyName = null)', 'The name that the member has in JSON.', (name: Text) =>
        mark({ name, isIncluded: true }),
      ),
      attributeSetting('string? PropertyName', 'The name that the member has in JSON.', (name: Text) => ({ name })),
      attributeSetting(
        'int Order',
        'Members are written from the lowest order up. The usual one is -1.',
        (order: number) => ({ order }),
      ),
      attributeSetting(
        'Required Required',
        'Whether the JSON must have it, and whether it may be null.',
        rulesOfRequired,
      ),
      attributeSetting(
        'Type ItemConverterType',
        'The converter for the items of a list.',
        (type: Type, registry) => converterNamed(type, registry).rules,
      ),
      strategySetting(),
      ...MEMBER_CHOICES.map((choice) => choiceSetting(choice)),
    ],
  }),
  defineAttribute('JsonObject', {
    doc: 'Says how `JsonConvert` treats the members of a class.',
    namespace: NEWTONSOFT_NAMESPACE,
    targets: ['type'],
    members: () => [
      construct(
        '(MemberSerialization memberSerialization = MemberSerialization.OptOut)',
        'With `OptIn`, only members with `[JsonProperty]` count.',
        (serialization: number) => mark(optingIn(serialization)),
      ),
      attributeSetting('MemberSerialization MemberSerialization', 'Which members count.', optingIn),
      strategySetting(),
      choiceSetting(MEMBER_CHOICES[0], 'Item'),
      choiceSetting(MISSING_MEMBERS),
    ],
  }),
];

function defineConverter(
  name: string,
  doc: string,
  members: (make: (rules: Rules) => ConverterMark) => MemberDeclaration[],
): Type {
  const type: Type = defineClass(name, {
    ...CONVERTER_OPTIONS,
    doc,
    namespace: `${NEWTONSOFT_NAMESPACE}.Converters`,
    members: () => members((rules) => new ConverterMark(type, 'Newtonsoft.Json', rules)),
  });
  return type;
}

const ADD_DOC = 'One to add to `Converters`.';

function enumConverterMembers(make: (rules: Rules) => ConverterMark): MemberDeclaration[] {
  const byName = (namingPolicy: NamingPolicy | null, allowsNumbers = true): ConverterMark =>
    make({ enumNames: { namingPolicy, refusesNumbers: !allowsNumbers } });
  const change = (converter: ConverterMark, changes: EnumNaming): void =>
    converter.change({ enumNames: { ...converter.rules.enumNames, ...changes } });
  const strategies = new WeakMap<ConverterMark, NamingStrategy | null>();
  return [
    construct('(bool camelCaseText = false)', ADD_DOC, (isCamel: boolean) => byName(isCamel ? CAMEL_CASE : null)),
    construct(
      '(NamingStrategy? namingStrategy, bool allowIntegerValues = true)',
      ADD_DOC,
      (strategy: NamingStrategy | null, allowsNumbers: boolean) => {
        const converter = byName(strategy?.policy ?? null, allowsNumbers);
        strategies.set(converter, strategy);
        return converter;
      },
    ),
    construct(
      '(Type namingStrategyType)',
      ADD_DOC,
      perSite(
        ({ registry }) =>
          (type: Type) =>
            byName(policyNamed(type, registry)),
      ),
    ),
    property(
      'NamingStrategy NamingStrategy',
      'How the names are written.',
      (converter: ConverterMark) => strategies.get(converter) ?? null,
      (converter: ConverterMark, strategy: NamingStrategy | null) => {
        strategies.set(converter, strategy);
        change(converter, { namingPolicy: strategy?.policy });
      },
    ),
    property(
      'bool CamelCaseText',
      'Whether `SolidGold` is written as `solidGold`.',
      ({ rules }: ConverterMark) => rules.enumNames?.namingPolicy === CAMEL_CASE,
      (converter: ConverterMark, isOn: boolean) => change(converter, { namingPolicy: isOn ? CAMEL_CASE : null }),
    ),
    property(
      'bool AllowIntegerValues',
      'Whether a number is taken in place of a name.',
      ({ rules }: ConverterMark) => !rules.enumNames?.refusesNumbers,
      (converter: ConverterMark, isOn: boolean) => change(converter, { refusesNumbers: !isOn }),
    ),
  ];
}

const CONVERTERS = [
  defineConverter(
    'StringEnumConverter',
    'Has `JsonConvert` write enums by name, as `"Gold"` in place of `2`.',
    enumConverterMembers,
  ),
  defineConverter('ExpandoObjectConverter', 'Changes nothing: an `ExpandoObject` is read without it.', (make) => [
    construct('()', ADD_DOC, () => make({})),
  ]),
  defineConverter('UnixDateTimeConverter', 'Writes and reads a time as the seconds since 1970.', (make) => [
    construct('()', ADD_DOC, () => make({ writesUnixTime: true })),
  ]),
  defineConverter('IsoDateTimeConverter', 'Writes and reads a time in a format of your choice.', (make) => [
    construct('()', ADD_DOC, () => make({ dateFormat: null })),
    property(
      'string DateTimeFormat',
      'The format, as in `yyyy-MM-dd`.',
      ({ rules }: ConverterMark) => rules.dateFormat ?? '',
      (converter: ConverterMark, dateFormat: Text) => converter.change({ dateFormat }),
    ),
  ]),
];

export const MARK_TYPES: readonly Type[] = [
  ...ATTRIBUTES,
  ...CONVERTERS,
  defineEnum('Required', REQUIRED, {
    doc: 'Whether JSON must have a member, and whether it may be null.',
    namespace: NEWTONSOFT_NAMESPACE,
  }),
  defineEnum('MemberSerialization', ['OptOut', 'OptIn'], {
    doc: 'Which members of a class JSON holds.',
    namespace: NEWTONSOFT_NAMESPACE,
  }),
];
