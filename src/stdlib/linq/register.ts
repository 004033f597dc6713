import { boxItems } from '../../types/boxing.js';
import { ARRAY_DEFINITIONS, EnumerableOf, UntypedEnumerable } from '../../types/core-types.js';
import { defineExtensions } from '../../types/define.js';
import type { Registry } from '../../types/registry.js';
import { collectingMembers } from './collecting.js';
import { combiningMembers } from './combining.js';
import { elementMembers } from './elements.js';
import { registerEnumerators } from './get-enumerator.js';
import { groupingMembers } from './grouping.js';
import { GroupingOf, LookupOf } from './lookup.js';
import { numberSequenceMembers } from './number-sequences.js';
import { OrderedEnumerableOf, orderingMembers } from './ordering.js';
import { castingMembers, projectionMembers } from './projection.js';
import { IndexType, RangeType } from './ranges.js';
import { setQueryMembers } from './sets.js';
import { slicingMembers } from './slicing.js';
import { totalMembers } from './totals.js';

const EnumerableType = defineExtensions('Enumerable', {
  doc: 'LINQ: methods that every sequence has. Those that give a sequence do their work each time it is walked.',
  namespace: 'System.Linq',
  members: () => [
    ...projectionMembers(),
    ...slicingMembers(),
    ...orderingMembers(),
    ...elementMembers(),
    ...totalMembers(),
    ...setQueryMembers(),
    ...groupingMembers(),
    ...combiningMembers(),
    ...numberSequenceMembers(),
    ...collectingMembers(),
  ],
});

export function registerLinq(registry: Registry): void {
  registry.add(IndexType, RangeType);
  registry.add(EnumerableType, OrderedEnumerableOf, GroupingOf, LookupOf);
  for (const sequence of [EnumerableOf, ...ARRAY_DEFINITIONS]) registry.extend(sequence, castingMembers);
  registry.extend(UntypedEnumerable, () => castingMembers(() => boxItems));
  registerEnumerators(registry);
}
