import { setImmediate as nextTurn } from 'node:timers/promises';
import { withoutSecrets } from '../../../base/secrets.js';
import { type Connection, guardedText } from '../../../core/store/connection.js';
import { openStore, type Store } from '../../../core/store/store.js';

const PAGE_SIZE = 100;
const LONGEST_VALUE = 2_000;
/** A search reads this many values, in a few milliseconds, and then lets the bot work. */
const SLICE_SIZE = 2_000;

/** What scripts store, the channel's first. */
export const SHOWN_SCOPES = ['global', 'user'] as const;

export interface DatumName {
  readonly scope: (typeof SHOWN_SCOPES)[number];
  readonly key: string;
  /** A user's id; empty for the channel. */
  readonly owner: string;
}

export interface DataRow extends DatumName {
  /** Whose it is; null for what belongs to the channel. */
  readonly viewer: string | null;
  readonly json: string;
}

export interface DataPage {
  readonly rows: readonly DataRow[];
  readonly hasMore: boolean;
}

/** What scripts have stored, in memory. Cooldowns, waiting alerts and the list of disabled scripts stay behind. */
export function snapshotOf(path: string): Store {
  const copy = openStore(undefined);
  const { connection } = copy.transactions;
  try {
    connection.change('ATTACH ? AS live', path);
    connection.execute(`
      INSERT INTO main.users SELECT * FROM live.users;
      INSERT INTO main.data SELECT scope, key, owner, json FROM live.data WHERE scope IN ('global', 'user', 'speech');
      DETACH live`);
    return copy;
  } catch (thrown) {
    copy.close();
    throw thrown;
  }
}

type Place = [key: string, owner: string];

const FROM_PLACE = 'FROM data WHERE scope = ?1 AND (key, owner) >= (?2, ?3) ORDER BY key, owner';
const NEXT_SLICE = `SELECT key, owner ${FROM_PLACE} LIMIT 1 OFFSET ${SLICE_SIZE}`;
const MATCHES_IN_SLICE = `
  SELECT key, owner FROM (SELECT key, owner ${FROM_PLACE} LIMIT ${SLICE_SIZE})
  LEFT JOIN users ON ?1 = 'user' AND users.id = owner
  WHERE instr(lower(key || ' ' || coalesce(display_name || ' ' || login, owner)), lower(?4)) > 0
  ORDER BY key, owner LIMIT ?5`;

const SHORT_VALUE = `iif(length(json) > ${LONGEST_VALUE}, substr(json, 1, ${LONGEST_VALUE}) || '…', json)`;
const ONE_ROW = `
  SELECT iif(scope = 'user', coalesce(display_name, owner), NULL), ${guardedText(SHORT_VALUE)}
  FROM data LEFT JOIN users ON users.id = owner WHERE scope = ? AND key = ? AND owner = ?`;

async function findNames({ transactions }: Store, search: string, most: number): Promise<DatumName[]> {
  const names: DatumName[] = [];
  for (const scope of SHOWN_SCOPES) {
    let start: Place | undefined = ['', ''];
    while (start && names.length < most) {
      const { connection } = transactions;
      const found = connection.rows<Place>(MATCHES_IN_SLICE, scope, ...start, search, most - names.length);
      names.push(...found.map(([key, owner]) => ({ scope, key, owner })));
      start = connection.row<Place>(NEXT_SLICE, scope, ...start);
      if (start) await nextTurn();
    }
  }
  return names;
}

/** None, if a script has removed the value during the search. */
function rowsOf(connection: Connection, name: DatumName): DataRow[] {
  const found = connection.rows<[string | null, string]>(ONE_ROW, name.scope, name.key, name.owner);
  return found.map(([viewer, json]) => ({ ...name, viewer, json: withoutSecrets(json) }));
}

/** The data whose key or viewer holds some text. Pages count from 0. */
export async function browseData(store: Store, search: string, page: number): Promise<DataPage> {
  const end = (page + 1) * PAGE_SIZE;
  const names = await findNames(store, search, end + 1);
  const rows = names.slice(end - PAGE_SIZE, end).flatMap((name) => rowsOf(store.transactions.connection, name));
  return { rows, hasMore: names.length > end };
}
