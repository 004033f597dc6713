// What must hold for a handler to run. Each `reason` ends the sentence "It did not run:".
import type { BusEvent } from '../events/event.js';
import type { Badge } from '../../features/twitch/events/twitch-events.js';
import type { User } from '../../features/users/user.js';
import { numberAt, valueAt } from '../events/event-data.js';

/** Logins of the chat bots that many channels have. */
const KNOWN_BOTS = new Set([
  'blerp',
  'botrixoficial',
  'buttsbot',
  'coebot',
  'commanderroot',
  'deepbot',
  'fossabot',
  'kofistreambot',
  'moobot',
  'nightbot',
  'phantombot',
  'pokemoncommunitygame',
  'sery_bot',
  'soundalerts',
  'streamelements',
  'streamlabs',
  'streamlabsbot',
  'wizebot',
]);

export interface UserCondition {
  /** The attribute's name. */
  readonly name: string;
  readonly reason: string;
  admits(user: User): boolean;
}

export class RoleCondition implements UserCondition {
  constructor(
    readonly name: string,
    readonly badge: Badge,
    readonly reason: string,
  ) {}

  admits(user: User): boolean {
    return user.hasBadge(this.badge) || user.hasBadge('broadcaster');
  }
}

export const MOD_ONLY = new RoleCondition('ModOnly', 'moderator', 'the user is not a moderator');

export class NameCondition implements UserCondition {
  constructor(
    readonly name: string,
    readonly logins: ReadonlySet<string>,
    public isDenial = false,
  ) {}

  get reason(): string {
    return this.isDenial ? 'the user is on its list' : 'the user is not on its list';
  }

  admits(user: User): boolean {
    return (!user.isAnonymous && this.logins.has(user.profile.login)) !== this.isDenial;
  }
}

export const NOT_BOT = new NameCondition('NotBot', KNOWN_BOTS, true);

export class DataCondition {
  constructor(
    readonly name: string,
    readonly path: string,
    readonly reason: string,
    readonly holds: (event: BusEvent) => boolean,
    /** Whether the attribute's name, and not the script, gave the path. */
    readonly isPathFixed = false,
  ) {}
}

export function atLeast(name: string, path: string, least: number, isPathFixed = false): DataCondition {
  const holds = (event: BusEvent): boolean => (numberAt(event, path) ?? NaN) >= least;
  return new DataCondition(name, path, `${path} is not ${least} or more`, holds, isPathFixed);
}

export function atMost(path: string, most: number): DataCondition {
  const holds = (event: BusEvent): boolean => (numberAt(event, path) ?? NaN) <= most;
  return new DataCondition('MaxValue', path, `${path} is not ${most} or less`, holds);
}

export function hasKey(path: string): DataCondition {
  return new DataCondition('HasKey', path, `the event has no ${path}`, (event) => valueAt(event, path) !== undefined);
}

/** Compared as text, so that 3000 matches the tier "3000". */
export function matchValue(path: string, wanted: string | number | boolean): DataCondition {
  return new DataCondition('MatchValue', path, `${path} is not ${JSON.stringify(wanted)}`, (event) => {
    const found = valueAt(event, path);
    return found !== undefined && typeof found !== 'object' && String(found) === String(wanted);
  });
}
