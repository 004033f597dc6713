import type { Dictionary } from '../../../../stdlib/containers/dictionary.js';
import { defineEvent } from '../../../core/events/define-event.js';
import type { BusEvent, EventInput } from '../../../core/events/event.js';
import { NAME, optional, shaped } from '../../../core/events/fields.js';

const ARGUMENTS = optional(shaped<Readonly<Record<string, unknown>>>());

export const ACTION_RUN = defineEvent('streamerbot.action', {
  title: 'Run an action',
  doc: 'The action with this `name` or id is asked to run, with any `arguments`.',
  fields: { name: NAME, arguments: ARGUMENTS },
  sample: { name: 'hello' },
  typed: { command: ':action', doc: 'a run of a Streamer.bot action', words: { name: 'ACTION' } },
});

export const CUSTOM_TRIGGER = defineEvent('streamerbot.custom', {
  title: 'Custom trigger',
  doc: 'What `CPH.TriggerCodeEvent` raises, for the actions whose custom trigger has this `name`.',
  fields: { name: NAME, arguments: ARGUMENTS },
  sample: { name: 'boss_beaten' },
});

export const ACTION_TIMER = defineEvent('streamerbot.timer', {
  title: 'Action timer',
  doc: 'The timer with this `name` or id is due.',
  fields: { name: NAME },
  sample: { name: 'reminder' },
});

/** What comes with one of these events, beside its data. Only the bot can put it there. */
export interface Baggage {
  /** The arguments of the run that raised it, as scripts hold them. */
  readonly args?: Dictionary;
  /** The action has loaded, and is only to be made ready, or to answer its trigger "started". */
  readonly purpose?: 'init' | 'started';
}

const BAGGAGE = Symbol('baggage');

export const withBaggage = (event: EventInput, baggage: Baggage): EventInput => ({
  ...event,
  context: { [BAGGAGE]: baggage },
});

export const baggageOf = ({ context }: BusEvent): Baggage => (context as { [BAGGAGE]?: Baggage })[BAGGAGE] ?? {};
