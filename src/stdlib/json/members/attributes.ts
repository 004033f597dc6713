import { fail } from '../../../runtime/failures.js';
import type { Value } from '../../../runtime/value.js';
import { type Body, construct, type MemberDeclaration, perSite, property } from '../../../types/declare.js';
import { defineAttribute } from '../../../types/define-attribute.js';
import type { Registry } from '../../../types/registry.js';
import type { AttributeTarget, Type } from '../../../types/type.js';
import { converterNamed } from '../converter-types.js';
import { SERIALIZATION_NAMESPACE } from '../json-node.js';
import { JsonMark, type Rules } from '../member-rules.js';

export const IGNORE_CONDITIONS = ['Never', 'Always', 'WhenWritingDefault', 'WhenWritingNull'] as const;

export function rulesOfCondition(condition: number): Rules {
  const name = IGNORE_CONDITIONS[condition];
  return {
    isIgnored: name === 'Always',
    omitsNulls: name === 'WhenWritingNull',
    omitsDefaults: name === 'WhenWritingDefault',
  };
}

export const NUMBER_HANDLING = {
  Strict: 0,
  AllowReadingFromString: 1,
  WriteAsString: 2,
  AllowNamedFloatingPointLiterals: 4,
};

export function rulesOfNumberHandling(flags: number): Rules {
  return {
    readsQuotedNumbers: (flags & NUMBER_HANDLING.AllowReadingFromString) !== 0,
    writesQuotedNumbers: (flags & NUMBER_HANDLING.WriteAsString) !== 0,
    allowsNamedNumbers: (flags & NUMBER_HANDLING.AllowNamedFloatingPointLiterals) !== 0,
  };
}

/** A setting that is written by name in an attribute's brackets. Attributes are never read back. */
export function attributeSetting<Given>(
  signature: string,
  doc: string,
  rulesFor: (given: Given, registry: Registry) => Rules,
): MemberDeclaration {
  const set = perSite(
    ({ registry }) =>
      (mark: JsonMark, given: Given) =>
        mark.change(rulesFor(given, registry)),
  );
  return property(signature, doc, () => fail('NotSupportedException', 'An attribute cannot be read.'), set);
}

interface Description {
  readonly doc: string;
  readonly parameters?: string;
  readonly targets?: readonly AttributeTarget[];
  readonly settings?: () => MemberDeclaration[];
}

function jsonAttribute(name: string, description: Description, make: Body): Type {
  const { doc, parameters = '()', targets = ['member'], settings } = description;
  const members = (): MemberDeclaration[] => [construct(parameters, doc, make), ...(settings?.() ?? [])];
  return defineAttribute(name, { doc, namespace: SERIALIZATION_NAMESPACE, targets, members });
}

const ownMark = (rules: Rules): JsonMark => new JsonMark('System.Text.Json', rules);
const sharedMark = (rules: Rules): JsonMark => new JsonMark('both', rules);

export const JSON_ATTRIBUTES: readonly Type[] = [
  jsonAttribute(
    'JsonPropertyName',
    { doc: 'Gives a member another name in JSON.', parameters: '(string name)' },
    (name: string) => ownMark({ name }),
  ),
  jsonAttribute(
    'JsonIgnore',
    {
      doc: 'Leaves a member out of JSON and of stored data.',
      settings: () => [
        attributeSetting('JsonIgnoreCondition Condition', 'Leaves it out of JSON only at times.', rulesOfCondition),
      ],
    },
    () => sharedMark({ isIgnored: true }),
  ),
  jsonAttribute('JsonInclude', { doc: 'Lets `JsonSerializer` use a field, or a property that is not public.' }, () =>
    ownMark({ isIncluded: true }),
  ),
  jsonAttribute(
    'JsonStringEnumMemberName',
    { doc: "Gives an enum's value another name in JSON.", parameters: '(string name)' },
    (name: string) => ownMark({ name }),
  ),
  jsonAttribute('JsonRequired', { doc: 'Refuses JSON that lacks this member.' }, () =>
    sharedMark({ mustBePresent: true }),
  ),
  jsonAttribute(
    'JsonPropertyOrder',
    { doc: 'Members are written from the lowest order up. The usual one is 0.', parameters: '(int order)' },
    (order: number) => ownMark({ order }),
  ),
  jsonAttribute('JsonConstructor', { doc: 'The constructor with which an object is made from JSON.' }, () =>
    sharedMark({ isChosenConstructor: true }),
  ),
  jsonAttribute('JsonExtensionData', { doc: 'A dictionary that takes the names which no other member has.' }, () =>
    sharedMark({ takesTheRest: true, isIncluded: true }),
  ),
  jsonAttribute(
    'JsonNumberHandling',
    {
      doc: 'Whether numbers may be in quotes here.',
      parameters: '(JsonNumberHandling handling)',
      targets: ['member', 'type'],
    },
    (flags: number) => ownMark(rulesOfNumberHandling(flags)),
  ),
  jsonAttribute(
    'JsonObjectCreationHandling',
    {
      doc: 'Whether what a member holds is added to, or replaced.',
      parameters: '(JsonObjectCreationHandling handling)',
      targets: ['member', 'type'],
    },
    (handling: number) => ownMark({ populates: handling !== 0 }),
  ),
  jsonAttribute(
    'JsonUnmappedMemberHandling',
    {
      doc: 'Whether a name that the class lacks is refused.',
      parameters: '(JsonUnmappedMemberHandling handling)',
      targets: ['type'],
    },
    (handling: number) => ownMark({ refusesUnknownNames: handling !== 0 }),
  ),
  jsonAttribute(
    'JsonConverter',
    {
      doc: 'Writes a member or an enum in another way, as in `[JsonConverter(typeof(JsonStringEnumConverter))]`.',
      parameters: '(Type converterType, params object[] converterParameters)',
      targets: ['member', 'type'],
    },
    perSite(
      ({ registry }) =>
        (type: Type, args: Value[]) =>
          converterNamed(type, registry, args),
    ),
  ),
];
