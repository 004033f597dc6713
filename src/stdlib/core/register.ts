import {
  ComparableOf,
  EnumType,
  EquatableOf,
  NullableOf,
  ObjectType,
  UntypedComparable,
} from '../../types/core-types.js';
import { DelegateType } from '../../types/delegates.js';
import { DisposableType } from '../../types/disposable.js';
import type { Registry } from '../../types/registry.js';
import { AttributeType } from './attribute-base.js';
import { ConsoleType } from './console.js';
import { CONTRACTS } from './contracts.js';
import { delegateMembers, DELEGATES } from './delegates.js';
import { enumMembers, FlagsAttribute } from './enum-members.js';
import { registerExceptions } from './exception-members.js';
import { registerGuards } from './guards.js';
import { HashCodeType } from './hash-code.js';
import { LazyModeType, LazyOf } from './lazy.js';
import {
  comparableMembers,
  equatableMembers,
  nullableMembers,
  objectMembers,
  TypeType,
  untypedComparableMembers,
} from './object-members.js';
import { PLATFORM_TYPES } from './platform.js';
import { registerTuples } from './tuple-types.js';

export function registerCore(registry: Registry): void {
  registry.add(ConsoleType, TypeType, FlagsAttribute, AttributeType, DisposableType, ...DELEGATES);
  registry.add(LazyOf, LazyModeType, HashCodeType, ...CONTRACTS, ...PLATFORM_TYPES);
  registry.extend(ObjectType, objectMembers);
  registry.extend(DelegateType, delegateMembers);
  registry.extend(NullableOf, nullableMembers);
  registry.extend(ComparableOf, comparableMembers);
  registry.extend(UntypedComparable, untypedComparableMembers);
  registry.extend(EquatableOf, equatableMembers);
  registry.extend(EnumType, enumMembers);
  registerExceptions(registry);
  registerGuards(registry);
  registerTuples(registry);
}
