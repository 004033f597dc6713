import { isIntegerKind } from '../../runtime/numeric-kinds.js';
import type { Ref } from '../../runtime/value.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import { defineStatic } from '../../types/define.js';
import { divisionOf, divRemMember } from './integer-members.js';
import { clampMember, minMaxMembers, NUMBER_KINDS, signMembers } from './magnitude-members.js';
import { realFunctions } from './real-functions.js';
import { roundingMembers, wholeRoundingMembers } from './rounding.js';

function divRemInto(kind: 'int' | 'long'): MemberDeclaration {
  const divide = divisionOf(kind);
  return method(
    `static ${kind} DivRem(${kind} a, ${kind} b, out ${kind} result)`,
    'Divides, and puts what is left over in `result`.',
    (a: number, b: number, result: Ref) => {
      const [quotient, remainder] = divide(a, b);
      result.value = remainder;
      return quotient;
    },
  );
}

export const MathType = defineStatic('Math', {
  doc: 'Rounding, limits, powers and angles.',
  namespace: 'System',
  members: () => [
    ...NUMBER_KINDS.flatMap((kind) => [
      ...minMaxMembers(kind, ['val1', 'val2']),
      clampMember(kind),
      ...signMembers(kind),
    ]),
    ...roundingMembers('double', { round: 'value', floor: 'd', lone: 'a' }),
    ...roundingMembers('decimal', { round: 'd' }),
    ...wholeRoundingMembers(),
    ...realFunctions('double', 'math'),
    ...NUMBER_KINDS.filter(isIntegerKind).map(divRemMember),
    divRemInto('int'),
    divRemInto('long'),
    method(
      'static long BigMul(int a, int b)',
      'The whole product, as a `long`.',
      (a: number, b: number) => BigInt(a) * BigInt(b),
    ),
  ],
});

export const MathFType = defineStatic('MathF', {
  doc: '`Math` for `float` values.',
  namespace: 'System',
  members: () => [
    ...minMaxMembers('float', ['x', 'y']),
    ...signMembers('float', 'x'),
    ...roundingMembers('float', { round: 'x' }),
    ...realFunctions('float', 'math'),
  ],
});
