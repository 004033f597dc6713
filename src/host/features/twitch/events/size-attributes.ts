import type { Type } from '../../../../types/type.js';
import { atLeast } from '../../../core/handlers/conditions.js';
import { simpleAttribute } from '../../../core/handlers/rule-attributes.js';

export const SIZE_ATTRIBUTES: readonly Type[] = [
  simpleAttribute('MinBits', '(int bits)', 'Only for a cheer of at least this many bits.', (bits: number) => {
    return atLeast('MinBits', 'bits', bits, true);
  }),
  simpleAttribute(
    'MinViewers',
    '(int viewers)',
    'Only for a raid of at least this many viewers.',
    (viewers: number) => {
      return atLeast('MinViewers', 'viewers', viewers, true);
    },
  ),
];
