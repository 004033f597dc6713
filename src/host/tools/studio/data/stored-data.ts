import { openStore, type Store } from '../../../core/store/store.js';

const PAGE_SIZE = 100;
const LONGEST_VALUE = 2_000;

export interface DataRow {
  readonly key: string;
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

/** The data whose key or viewer holds some text, the channel's first. Pages count from 0. */
export function browseData({ transactions }: Store, search: string, page: number): DataPage {
  const sql = `
    SELECT key, CASE scope WHEN 'user' THEN coalesce(display_name, owner) END,
      CASE WHEN length(json) > ${LONGEST_VALUE} THEN substr(json, 1, ${LONGEST_VALUE}) || '…' ELSE json END
    FROM data LEFT JOIN users ON scope = 'user' AND users.id = owner
    WHERE scope IN ('global', 'user')
      AND instr(lower(key || ' ' || coalesce(display_name || ' ' || login, owner)), lower(?)) > 0
    ORDER BY scope, key, owner LIMIT ${PAGE_SIZE + 1} OFFSET ?`;
  const found = transactions.connection.rows<[string, string | null, string]>(sql, search, page * PAGE_SIZE);
  const rows = found.slice(0, PAGE_SIZE).map(([key, viewer, json]) => ({ key, viewer, json }));
  return { rows, hasMore: found.length > PAGE_SIZE };
}
