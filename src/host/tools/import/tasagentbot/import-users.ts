import { counted } from '../../../base/counted.js';
import { type Badge, MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { RESTRICTED_DATUM } from '../../../core/handlers/restriction.js';
import { DataTable } from '../../../core/store/data-table.js';
import { PITCHES, speechValueOf, SPEEDS } from '../../../features/users/speech-enums.js';
import { type SpeechPreferences, User } from '../../../features/users/user.js';
import type { Destination } from '../destination.js';
import { readUsers, type UserRow } from './read-users.js';

const RESTRICTED = '0';
const BADGES = new Map<string, Badge[]>([
  ['2', ['vip']],
  ['3', ['moderator']],
  ['4', ['broadcaster']],
]);

function enumValue(names: readonly string[], written: string): number {
  return /^\d+$/.test(written) && Number(written) < names.length ? Number(written) : speechValueOf(names, written);
}

function speechOf({ voice, pitch, speed, effect }: UserRow): SpeechPreferences {
  return {
    voice: /^(?:0|unassigned)$/i.test(voice) ? '' : voice,
    pitch: enumValue(PITCHES, pitch),
    speed: enumValue(SPEEDS, speed),
    effect,
  };
}

function addUser({ store }: Destination, row: UserRow, isLoginFree: boolean): void {
  const { id, name, color, level } = row;
  store.users.remember({
    id,
    username: (isLoginFree && name) || id,
    display_name: name,
    color: /^[\da-f]{6}$/i.test(color) ? `#${color}` : color,
    badges: BADGES.get(level) ?? [],
  });
  const user = User.fromId(store, id);
  const speech = speechOf(row);
  const isSet = (preferences: SpeechPreferences): boolean => Object.values(preferences).some(Boolean);
  if (isSet(speech) && !isSet(user.speech)) user.speech = speech;
  if (level === RESTRICTED) store.userData.set(RESTRICTED_DATUM, 'true', id);
}

export function importUsers(path: string, to: Destination): void {
  const { users, transactions } = to.store;
  const rows = readUsers(path);
  // Of two rows for one person, the later is the newer.
  const people = [...new Map(rows.filter(({ id }) => id !== '').map((row) => [row.id, row])).values()];
  const fresh = people.filter(({ id }) => !users.byId(id));
  // A name that someone here has taken since stays theirs.
  const isFree = fresh.map(({ name }) => users.byLogin(name)?.id.startsWith(MADE_UP_ID_PREFIX) ?? true);
  for (const [index, row] of fresh.entries()) addUser(to, row, isFree[index]);
  // Profiles are written lazily. A write of a run makes them reach the disk now, or fail aloud.
  new DataTable(transactions, 'import').set('users', String(people.length));
  transactions.commitRun();

  const tell = (count: number, report: (people: string) => void): void => {
    if (count > 0) report(counted(count, 'user'));
  };
  tell(fresh.length, (who) => to.report('imported', who));
  tell(people.length - fresh.length, (who) => to.report('kept', who, 'They are known here already.'));
  tell(rows.filter(({ id }) => id === '').length, (who) => to.report('skipped', who, 'They have no Twitch id.'));
  tell(fresh.filter(({ level }) => level === RESTRICTED).length, (who) => {
    to.report('note', who, `They were Restricted, and have the datum "${RESTRICTED_DATUM}".`);
  });
  tell(fresh.filter((row) => /^\d+$/.test(speechOf(row).voice)).length, (who) => {
    to.report('note', who, 'Their voice is a number, so they speak in the default voice until they choose one.');
  });
}
