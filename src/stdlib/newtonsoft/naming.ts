// Naming strategies, and the contract resolvers that hold them.
import { fail } from '../../runtime/failures.js';
import { construct, type MemberDeclaration, property } from '../../types/declare.js';
import { defineClass, defineInterface } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { isSubtype } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { instanceNamed } from '../json/converter-types.js';
import type { JsonOptions, NamingPolicy } from '../json/json-options.js';
import { CAMEL_CASE, KEBAB_CASE, SNAKE_CASE } from '../json/naming-policies.js';
import { NEWTONSOFT_NAMESPACE } from './defaults.js';

export const SERIALIZATION = `${NEWTONSOFT_NAMESPACE}.Serialization`;

export class NamingStrategy {
  constructor(
    readonly type: Type,
    readonly policy: NamingPolicy | null,
    public renamesKeys = false,
    public renamesGivenNames = false,
  ) {}
}

export class ContractResolver {
  constructor(
    readonly type: Type,
    public strategy: NamingStrategy | null,
  ) {}
}

export function optionsOfResolver(resolver: ContractResolver | null): Partial<JsonOptions> {
  const { policy, renamesKeys, renamesGivenNames } = resolver?.strategy ?? {};
  return { namingPolicy: policy, keyPolicy: renamesKeys ? policy : null, renamesGivenNames };
}

/** For an attribute's `typeof(CamelCaseNamingStrategy)`. */
export function policyNamed(type: Type | null, registry: Registry): NamingPolicy | null {
  const made = type && isSubtype(type, NamingStrategyType) ? instanceNamed(type, registry) : undefined;
  return made instanceof NamingStrategy
    ? made.policy
    : fail('ArgumentException', `\`${type}\` is not a naming strategy that can be used here.`);
}

function strategyFlag(signature: string, doc: string, name: 'renamesKeys' | 'renamesGivenNames'): MemberDeclaration {
  const set = (strategy: NamingStrategy, isOn: boolean): void => void (strategy[name] = isOn);
  return property(signature, doc, (strategy: NamingStrategy) => strategy[name], set);
}

const NamingStrategyType = defineClass('NamingStrategy', {
  doc: 'A way to write the names of members in JSON.',
  namespace: SERIALIZATION,
  isBase: true,
  instanceOf: NamingStrategy,
  exactTypeOf: ({ type }: NamingStrategy) => type,
  members: () => [
    strategyFlag('bool ProcessDictionaryKeys', 'Whether it also applies to the keys of dictionaries.', 'renamesKeys'),
    strategyFlag(
      'bool OverrideSpecifiedNames',
      'Whether it also applies to a name that `[JsonProperty]` gives.',
      'renamesGivenNames',
    ),
  ],
});

function defineStrategy(name: string, example: string, policy: NamingPolicy | null): Type {
  const doc = `Writes \`UserName\` as \`${example}\`.`;
  const type: Type = defineClass(`${name}NamingStrategy`, {
    doc,
    namespace: SERIALIZATION,
    supertypes: () => [NamingStrategyType],
    members: () => [
      construct(
        '(bool processDictionaryKeys = false, bool overrideSpecifiedNames = false)',
        doc,
        (keys: boolean, given: boolean) => new NamingStrategy(type, policy, keys, given),
      ),
    ],
  });
  return type;
}

const CamelCaseStrategyType = defineStrategy('CamelCase', 'userName', CAMEL_CASE);

const ResolverInterface = defineInterface('IContractResolver', {
  doc: 'Decides the names of members in JSON.',
  namespace: SERIALIZATION,
});

const DefaultResolverType: Type = defineClass('DefaultContractResolver', {
  doc: 'Names members by its `NamingStrategy`.',
  namespace: SERIALIZATION,
  isBase: true,
  instanceOf: ContractResolver,
  exactTypeOf: ({ type }: ContractResolver) => type,
  supertypes: () => [ResolverInterface],
  members: () => [
    construct('()', 'One that leaves names as they are.', () => new ContractResolver(DefaultResolverType, null)),
    property(
      'NamingStrategy NamingStrategy',
      'How names are written.',
      ({ strategy }: ContractResolver) => strategy,
      (resolver: ContractResolver, strategy: NamingStrategy | null) => void (resolver.strategy = strategy),
    ),
  ],
});

const CamelCaseResolverType: Type = defineClass('CamelCasePropertyNamesContractResolver', {
  doc: 'Writes `UserName` as `userName`, and the keys of dictionaries likewise.',
  namespace: SERIALIZATION,
  supertypes: () => [DefaultResolverType],
  members: () => [
    construct(
      '()',
      'One to set as `ContractResolver`.',
      () =>
        new ContractResolver(CamelCaseResolverType, new NamingStrategy(CamelCaseStrategyType, CAMEL_CASE, true, true)),
    ),
  ],
});

export const NAMING_TYPES: readonly Type[] = [
  NamingStrategyType,
  defineStrategy('Default', 'UserName', null),
  CamelCaseStrategyType,
  defineStrategy('SnakeCase', 'user_name', SNAKE_CASE),
  defineStrategy('KebabCase', 'user-name', KEBAB_CASE),
  ResolverInterface,
  DefaultResolverType,
  CamelCaseResolverType,
];
