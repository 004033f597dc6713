/** What a statement takes. libsql aborts the process on anything else. */
export type Bound = string | number | null;

/** Each row is an array of its columns. */
export interface Statement {
  /** Gives the number of rows changed. */
  run(values: Bound[]): number;
  get(values: Bound[]): unknown[] | undefined;
  iterate(values: Bound[]): Iterable<unknown[]>;
}

/** What both drivers can do. A failure has SQLite's own code, which `codeOf` reads. */
export interface Database {
  readonly isInTransaction: boolean;
  execute(sql: string): void;
  prepare(sql: string): Statement;
  /** Rolls back what is not committed. The file may stay open for a while. */
  close(): void;
}

export interface Driver {
  /** What another process passes to `require` to get the same driver. */
  readonly specifier: string;
  open(path: string): Database;
}
