import type { Type } from '../../../../types/type.js';
import { atLeast } from '../../../core/handlers/conditions.js';
import { simpleAttribute } from '../../../core/handlers/rule-attributes.js';

function minimum(name: string, field: string, doc: string): Type {
  return simpleAttribute(name, `(int ${field})`, doc, (least: number) => atLeast(name, field, least, true));
}

export const SIZE_ATTRIBUTES: readonly Type[] = [
  minimum('MinBits', 'bits', 'Only for a cheer or Power-up of at least this many bits.'),
  minimum('MinViewers', 'viewers', 'Only for a raid of at least this many viewers.'),
];
