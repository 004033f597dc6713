// The attributes that say when a function runs.
import { fail } from '../../../runtime/failures.js';
import { construct, type MemberDeclaration, property } from '../../../types/declare.js';
import { defineAttribute } from '../../../types/define-attribute.js';
import type { Type } from '../../../types/type.js';
import { BUTTON_PRESS, TIMER_TICK } from '../events/event.js';
import type { Trigger } from './handler.js';

const MOST_RETRIES = 10;
const SHORTEST_PERIOD = 0.1;
const LONGEST_PERIOD = 7 * 86_400;

/** The value of an attribute that says when a function runs. */
export abstract class TriggerAttribute {
  abstract triggers(): Trigger[];
}

export class OnEvent extends TriggerAttribute {
  timeout = Infinity;
  retries = 0;

  constructor(readonly pattern: string) {
    super();
  }

  triggers(): Trigger[] {
    return [{ pattern: this.pattern, timeout: this.timeout, retries: this.retries }];
  }
}

class OnTrigger extends TriggerAttribute {
  constructor(private readonly trigger: Trigger) {
    super();
  }

  triggers(): Trigger[] {
    return [this.trigger];
  }
}

export function refuse(message: string, hint?: string): never {
  return fail('ArgumentException', message, hint);
}

export function within(subject: string, value: number, least: number, most: number): number {
  return value >= least && value <= most ? value : refuse(`${subject} must be from ${least} to ${most}, not ${value}.`);
}

/** One or more pieces of text, none of them blank. */
export function someOf(what: string, texts: readonly (string | null)[]): string[] {
  if (texts.length === 0) refuse(`This needs a ${what}, in quotes.`);
  return texts.map((text) => text?.trim() || refuse(`A ${what} cannot be empty.`));
}

export function functionAttribute(
  name: string,
  doc: string,
  members: () => MemberDeclaration[],
  { isRepeatable = true } = {},
): Type {
  return defineAttribute(name, { targets: ['function'], isRepeatable, doc, members });
}

function onEvent(pattern: string): OnEvent {
  if (!/^\S+$/.test(pattern)) refuse('An event\'s type has no spaces, like "twitch.follow".');
  return new OnEvent(pattern);
}

export const TRIGGER_ATTRIBUTES: readonly Type[] = [
  functionAttribute('OnEvent', 'Runs the function at each event of a type.', () => [
    construct('(string type)', '`*` stands for one segment, `**` for any number, and `?` for one character.', onEvent),
    property(
      'double Timeout',
      'The seconds that a run may take, where that is less than the limit in tas.toml.',
      (on: OnEvent) => on.timeout,
      (on: OnEvent, seconds: number) => {
        on.timeout = seconds > 0 ? seconds : refuse('Timeout must be a number of seconds above 0.');
      },
    ),
    property(
      'int Retries',
      'How many more times to try after an exception.',
      (on: OnEvent) => on.retries,
      (on: OnEvent, count: number) => void (on.retries = within('Retries', count, 0, MOST_RETRIES)),
    ),
  ]),
  functionAttribute('Every', 'Runs the function again and again.', () => [
    construct('(double seconds)', 'The time before each run, the first included.', (seconds: number) => {
      return new OnTrigger({
        pattern: TIMER_TICK,
        period: within('The seconds', seconds, SHORTEST_PERIOD, LONGEST_PERIOD),
      });
    }),
  ]),
  functionAttribute('Button', 'Runs the function when a button is pressed.', () => [
    construct('(string label)', 'Its name, which works in any letter case.', (label: string) => {
      return new OnTrigger({ pattern: BUTTON_PRESS, label: someOf('label', [label])[0] });
    }),
  ]),
];
