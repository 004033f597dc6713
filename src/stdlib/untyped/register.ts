import { EXCEPTIONS } from '../../types/exceptions.js';
import type { Registry } from '../../types/registry.js';
import { ArrayListType } from './array-list.js';
import { BitArrayType } from './bit-array.js';
import { DictionaryEntryType, exceptionDataMember, HashtableType } from './hashtable.js';

export function registerUntyped(registry: Registry): void {
  registry.add(ArrayListType, HashtableType, DictionaryEntryType, BitArrayType);
  registry.extend(EXCEPTIONS.Exception, () => [exceptionDataMember()]);
}
