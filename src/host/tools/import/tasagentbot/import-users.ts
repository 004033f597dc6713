import { counted } from '../../../base/counted.js';
import { type Badge, MADE_UP_ID_PREFIX } from '../../../core/events/event-user.js';
import { RESTRICTED_DATUM } from '../../../core/handlers/restriction.js';
import { DataTable } from '../../../core/store/data-table.js';
import { ELEVATED_DATUM } from '../../../features/users/levels.js';
import { PITCHES, speechValueOf, SPEEDS } from '../../../features/users/speech-enums.js';
import { type SpeechPreferences, User } from '../../../features/users/user.js';
import type { Destination } from '../destination.js';
import type { Stepwise } from '../stepwise.js';
import type { Row } from './read-database.js';

const RESTRICTED = '0';
const MARKS = new Map([
  [RESTRICTED, RESTRICTED_DATUM],
  ['2', ELEVATED_DATUM],
]);
const BADGES = new Map<string, Badge[]>([
  ['3', ['moderator']],
  ['4', ['broadcaster']],
]);

function enumValue(names: readonly string[], written: string): number {
  return /^\d+$/.test(written) && Number(written) < names.length ? Number(written) : speechValueOf(names, written);
}

function speechOf({ voice, pitch, speed, effect }: Row<'Users'>): SpeechPreferences {
  return {
    voice: /^(?:0|unassigned)$/i.test(voice) ? '' : voice,
    pitch: enumValue(PITCHES, pitch),
    speed: enumValue(SPEEDS, speed),
    effect,
  };
}

function addUser({ store }: Destination, row: Row<'Users'>, isLoginFree: boolean): void {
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
}

/** What Twitch cannot tell again, so that it also goes to users whom the bot has met before the first import. */
function addHistory({ store: { userData } }: Destination, { id, level, firstSeen, firstFollowed }: Row<'Users'>): void {
  const mark = MARKS.get(level);
  if (mark && ![...MARKS.values()].some((key) => userData.has(key, id))) userData.set(mark, 'true', id);
  for (const [key, written] of Object.entries({ 'tas.firstSeen': firstSeen, 'tas.firstFollowed': firstFollowed })) {
    const [, day, time] = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d(?:\.\d{1,7})?)/.exec(written) ?? [];
    if (day && !userData.has(key, id)) userData.set(key, JSON.stringify(`${day}T${time}`), id);
  }
}

export function* importUsers(rows: readonly Row<'Users'>[], to: Destination): Stepwise {
  const { users, transactions } = to.store;
  // Of two rows for one person, the later is the newer.
  const people = [...new Map(rows.filter(({ id }) => id !== '').map((row) => [row.id, row])).values()];
  const fresh: Row<'Users'>[] = [];
  const isFree: boolean[] = [];
  for (const row of people) {
    yield;
    if (users.byId(row.id)) continue;
    fresh.push(row);
    // A name that someone here has taken since stays theirs.
    isFree.push(users.byLogin(row.name)?.id.startsWith(MADE_UP_ID_PREFIX) ?? true);
  }
  const marks = new DataTable(transactions, 'import');
  const arriving = marks.has('users') ? fresh : people;
  // History first: a user who is known counts as done, should the import be cut short.
  for (const row of arriving) {
    addHistory(to, row);
    yield;
  }
  for (const [index, row] of fresh.entries()) {
    // A live bot may have met them in the meantime.
    if (!users.byId(row.id)) addUser(to, row, isFree[index]);
    yield;
  }
  // Profiles are written lazily. A write of a run makes them reach the disk now, or fail aloud.
  marks.set('users', String(people.length));
  transactions.commitRun();

  const tell = (count: number, report: (people: string) => void): void => {
    if (count > 0) report(counted(count, 'user'));
  };
  tell(fresh.length, (who) => to.report('imported', who));
  tell(people.length - fresh.length, (who) => to.report('kept', who, 'They are known here already.'));
  tell(rows.filter(({ id }) => id === '').length, (who) => to.report('skipped', who, 'They have no Twitch id.'));
  tell(arriving.filter(({ level }) => level === RESTRICTED).length, (who) => {
    to.report(
      'note',
      who,
      `They were Restricted, so their commands are ignored while they have the datum "${RESTRICTED_DATUM}".`,
    );
  });
  tell(fresh.filter((row) => /^\d+$/.test(speechOf(row).voice)).length, (who) => {
    to.report('note', who, 'Their voice is a number, so they speak in the default voice until they choose one.');
  });
}
