// The attributes that say for whom, how often and in what order a handler runs.
import { construct } from '../../../types/declare.js';
import type { Type } from '../../../types/type.js';
import { foldName } from '../../base/files/file-system.js';
import { field } from '../members/field.js';
import { atLeast, atMost, hasKey, matchValue } from './conditions.js';
import { Cooldown } from './cooldowns.js';
import { OneAtATime } from './lines.js';
import { functionAttribute, someOf, within } from './trigger-attributes.js';

const LONGEST_COOLDOWN = 366 * 86_400;
const ONCE = { isRepeatable: false };

export class Filter {
  constructor(readonly functionName: string) {}
}

export class Priority {
  constructor(readonly level: number) {}
}

export const HIDDEN = Symbol('Hidden');

export function markerAttribute(name: string, doc: string, value: unknown): Type {
  return functionAttribute(name, doc, () => [construct('()', doc, () => value)], ONCE);
}

export function simpleAttribute(
  name: string,
  parameters: string,
  doc: string,
  make: (...args: never[]) => unknown,
): Type {
  return functionAttribute(name, doc, () => [construct(parameters, doc, make)]);
}

const pathOf = (key: string): string => someOf('key', [key])[0];

export const RULE_ATTRIBUTES: readonly Type[] = [
  simpleAttribute(
    'MinValue',
    '(string key, double value)',
    "Only if the event's number under this key is at least this.",
    (key: string, least: number) => atLeast('MinValue', pathOf(key), least),
  ),
  simpleAttribute(
    'MaxValue',
    '(string key, double value)',
    "Only if the event's number under this key is at most this.",
    (key: string, most: number) => atMost(pathOf(key), most),
  ),
  simpleAttribute('HasKey', '(string key)', 'Only if the event has a value under this key.', (key: string) => {
    return hasKey(pathOf(key));
  }),
  functionAttribute('MatchValue', 'Only if the event has exactly this value under this key.', () =>
    ['string', 'double', 'bool'].map((type) =>
      construct(`(string key, ${type} value)`, 'The key can be a path.', (key: string, value: string) => {
        return matchValue(pathOf(key), value);
      }),
    ),
  ),
  simpleAttribute(
    'Filter',
    '(string function)',
    'Only if a function like `bool IsBig(Event e)` gives true. Name it as `nameof(IsBig)`.',
    (name: string) => new Filter(name),
  ),
  functionAttribute('Cooldown', 'Makes the handler rest after each run that succeeds.', () => [
    construct('(double seconds)', 'How long it rests.', (seconds: number) => {
      return new Cooldown(within('The seconds', seconds, 0, LONGEST_COOLDOWN));
    }),
    field<Cooldown>('bool PerUser', 'Whether each user waits alone, as by default, or all together.', 'isPerUser'),
    field<Cooldown>('string Message', 'What chat is told, once in each rest.', 'message'),
    field<Cooldown>('bool ModsExempt', 'Whether moderators neither wait nor make others wait.', 'areModsExempt'),
  ]),
  functionAttribute(
    'Priority',
    "Sets the handler's turn among those of one event.",
    () => [
      construct('(int level)', 'From 1, the first, to 10. Without it, 5.', (level: number) => {
        return new Priority(within('A priority', level, 1, 10));
      }),
    ],
    ONCE,
  ),
  functionAttribute(
    'OneAtATime',
    'Makes each call of a handler that waits start only once the one before it has ended.',
    () => [
      construct('()', 'The handler has a line of its own.', () => new OneAtATime()),
      construct('(string name)', 'All handlers with this name share a line, in any script.', (name: string) => {
        return new OneAtATime(foldName(someOf('name', [name])[0]));
      }),
    ],
    ONCE,
  ),
  markerAttribute('Hidden', 'Leaves the command out of what `!commands` lists.', HIDDEN),
];
