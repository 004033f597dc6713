import type { Value } from '../../runtime/value.js';
import { keyerOf } from '../../types/behavior.js';
import { construct, type MemberDeclaration, method, perSite } from '../../types/declare.js';
import { defineClass } from '../../types/define.js';
import { hashOf } from '../../types/keys.js';
import { byEquality, ITEM_EQUALITY } from '../linq/declare-query.js';

const MOST_COMBINED = 8;

class HashCode {
  total = 17;

  /** Takes a value's key, which is the same for equal values. */
  add(key: unknown): void {
    this.total = (Math.imul(this.total, 486_187_739) + hashOf(key)) | 0;
  }
}

function combineMember(count: number): MemberDeclaration {
  const names = Array.from({ length: count }, (_, index) => `T${index + 1}`);
  const parameters = names.map((name, index) => `${name} value${index + 1}`);
  const combine = perSite((site) => {
    const keyers = names.map((name) => keyerOf(site.typeArgument(name)));
    return (...values: Value[]) => {
      const hash = new HashCode();
      values.forEach((value, index) => hash.add(keyers[index](value)));
      return hash.total;
    };
  });
  const signature = `static int Combine<${names.join(', ')}>(${parameters.join(', ')})`;
  return method(signature, 'A number that is the same for equal values in the same order.', combine);
}

export const HashCodeType = defineClass('HashCode', {
  doc: 'Makes one number of several values, for `GetHashCode`.',
  namespace: 'System',
  instanceOf: HashCode,
  members: () => [
    ...Array.from({ length: MOST_COMBINED }, (_, index) => combineMember(index + 1)),
    construct('()', 'One that has no values yet.', () => new HashCode()),
    method(
      `void Add<T>(T value, ${ITEM_EQUALITY})`,
      'Mixes a value in.',
      byEquality('T', (keyOf, hash: HashCode, value: Value) => hash.add(keyOf(value))),
    ),
    method('int ToHashCode()', 'The number for the values so far.', (hash: HashCode) => hash.total),
  ],
});
