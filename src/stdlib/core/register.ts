import { ComparableOf, EnumType, NullableOf, ObjectType } from '../../types/core-types.js';
import { DisposableType } from '../../types/disposable.js';
import type { Registry } from '../../types/registry.js';
import { ConsoleType } from './console.js';
import { DELEGATES } from './delegates.js';
import { enumMembers, FlagsAttribute } from './enum-members.js';
import { registerExceptions } from './exception-members.js';
import { comparableMembers, nullableMembers, objectMembers, TypeType } from './object-members.js';

export function registerCore(registry: Registry): void {
  registry.add(ConsoleType, TypeType, FlagsAttribute, DisposableType, ...DELEGATES);
  registry.extend(ObjectType, objectMembers);
  registry.extend(NullableOf, nullableMembers);
  registry.extend(ComparableOf, comparableMembers);
  registry.extend(EnumType, enumMembers);
  registerExceptions(registry);
}
