import type { Type } from '../../../../types/type.js';
import { defineSettings, wholeNumber } from '../../../base/settings/setting.js';
import { textOf } from '../../../core/events/command-words.js';
import type { EventDeclaration } from '../../../core/events/define-event.js';
import { numberAt, valueAt } from '../../../core/events/event-data.js';
import type { BusEvent } from '../../../core/events/event.js';
import { compilePattern } from '../../../core/events/pattern.js';
import type { Filler, Objection, ParameterType } from '../../../core/handlers/binder.js';
import type { Trigger } from '../../../core/handlers/handler.js';
import type { Run } from '../../../core/runs/run.js';
import { Cheer, CheerType, GiftSub, GiftSubType, Sub, SubType } from './event-details.js';
import { CHEER, COMMUNITY_GIFT, GIFT, SUBSCRIPTION, type Tier, TIERS } from './twitch-events.js';

export const CHEER_SETTINGS = defineSettings('alerts', 'Alerts and speech', {
  ttsBitThreshold: {
    label: 'Bits for speech',
    doc: 'The bits from which a cheer is read aloud, by scripts that ask `Cheer.MeetsTTSThreshold`.',
    ...wholeNumber(0, 0),
  },
});

const count = (event: BusEvent, path: string, fallback: number): number => (numberAt(event, path) ?? fallback) | 0;
const tierOf = (event: BusEvent): number => Math.max(0, TIERS.indexOf(String(valueAt(event, 'tier')) as Tier));

export function cheerOf(bits: number, message: string | undefined, { surroundings }: Run): Cheer {
  return new Cheer(bits, message, bits >= CHEER_SETTINGS.of(surroundings.settings).ttsBitThreshold);
}

/** It is null at an event of any other type. */
function details(type: Type, events: readonly EventDeclaration[], fill: Filler): ParameterType {
  const types = events.map((event) => event.type);
  const fillerFor = (triggers: readonly Trigger[]): Filler | Objection => {
    if (triggers.some(({ pattern }) => types.some(compilePattern(pattern)))) {
      return (event, run) => (types.includes(event.type) ? fill(event, run) : null);
    }
    return [`none of this function's events has a \`${type}\``, `It comes with \`[OnEvent("${types[0]}")]\`.`];
  };
  return { type, fillerFor };
}

export const DETAIL_PARAMETERS = [
  details(CheerType, [CHEER], (event, run) => cheerOf(count(event, 'bits', 0), textOf(event), run)),
  details(
    SubType,
    [SUBSCRIPTION],
    (event) => new Sub(tierOf(event), count(event, 'cumulative_months', 1), textOf(event)),
  ),
  details(GiftSubType, [GIFT, COMMUNITY_GIFT], (event) => new GiftSub(tierOf(event), count(event, 'months', 1))),
];
