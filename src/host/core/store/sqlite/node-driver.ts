import type { Bound, Database, Driver } from './database.js';

const SPECIFIER = 'node:sqlite';

// Node 20's types lack the module.
interface StatementSync {
  setReturnArrays(enabled: boolean): void;
  run(...values: Bound[]): { changes: number };
  get(...values: Bound[]): unknown[] | undefined;
  iterate(...values: Bound[]): Iterable<unknown[]>;
}

interface DatabaseSync {
  readonly isTransaction: boolean;
  exec(sql: string): void;
  prepare(sql: string): StatementSync;
  close(): void;
}

interface NodeSqlite {
  DatabaseSync: new (path: string) => DatabaseSync;
  StatementSync: { prototype: Partial<StatementSync> };
}

/** As it loads, the module warns that it is experimental, which a streamer can do nothing about. */
function loadQuietly(): NodeSqlite | undefined {
  const { emitWarning } = process;
  process.emitWarning = (): void => {};
  try {
    return process.getBuiltinModule(SPECIFIER) as NodeSqlite | undefined;
  } finally {
    process.emitWarning = emitWarning;
  }
}

function adapt(database: DatabaseSync): Database {
  return {
    get isInTransaction() {
      return database.isTransaction;
    },
    execute: (sql) => database.exec(sql),
    prepare(sql) {
      const statement = database.prepare(sql);
      statement.setReturnArrays(true);
      return {
        run: (values) => statement.run(...values).changes,
        get: (values) => statement.get(...values),
        iterate: (values) => statement.iterate(...values),
      };
    },
    close: () => database.close(),
  };
}

/** Undefined before Node 22.16, where the module is absent, or cannot tell whether a transaction is open. */
export function nodeDriver(): Driver | undefined {
  const sqlite = loadQuietly();
  if (!sqlite?.StatementSync.prototype.setReturnArrays) return undefined;
  return { specifier: SPECIFIER, open: (path) => adapt(new sqlite.DatabaseSync(path)) };
}
