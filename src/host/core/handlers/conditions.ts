// What must hold for a handler to run. Each `reason` ends the sentence "It did not run:".
import { numberAt, valueAt } from '../events/event-data.js';
import type { Badge } from '../events/event-user.js';
import type { BusEvent } from '../events/event.js';
import type { UserProfile } from '../store/user-directory.js';

export abstract class UserCondition {
  /** The attribute's name. */
  abstract readonly name: string;
  abstract readonly reason: string;
  abstract admits(user: UserProfile): boolean;
}

export class RoleCondition extends UserCondition {
  allowsMods = false;

  constructor(
    readonly name: string,
    readonly badge: Badge,
    readonly reason: string,
  ) {
    super();
  }

  admits({ badges }: UserProfile): boolean {
    if (this.allowsMods && badges.includes('moderator')) return true;
    return badges.includes(this.badge) || badges.includes('broadcaster');
  }
}

export const MOD_ONLY = new RoleCondition('ModOnly', 'moderator', 'the user is not a moderator');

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
