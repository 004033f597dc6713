import { BoolType, NUMERIC_TYPES } from '../../types/core-types.js';
import type { Registry } from '../../types/registry.js';
import { boolMembers } from './bool-members.js';
import { NUMBER_KINDS } from './magnitude-members.js';
import { MathFType, MathType } from './math.js';
import { numberMembers } from './number-members.js';
import { NumberStylesType } from './number-styles.js';
import { RandomType } from './random.js';
import { MidpointRoundingType } from './rounding.js';

export function registerNumbers(registry: Registry): void {
  registry.add(NumberStylesType);
  registry.add(MathType, MathFType, MidpointRoundingType, RandomType);
  registry.extend(BoolType, boolMembers);
  for (const kind of NUMBER_KINDS) registry.extend(NUMERIC_TYPES[kind], () => numberMembers(kind));
}
