import type { Transactions } from './transactions.js';

const RANKED = 'key = ?1 AND negated IS NOT NULL';

/** Those in whole buckets, and then those in the bucket where the user's number begins. */
const COUNT_AHEAD = `
  WITH own AS MATERIALIZED (SELECT negated FROM data WHERE scope = 'user' AND ${RANKED} AND owner = ?2),
    bucket AS MATERIALIZED (
      SELECT negated, owner FROM rank_buckets WHERE key = ?1 AND negated < (SELECT negated FROM own)
      ORDER BY negated DESC, owner DESC LIMIT 1)
  SELECT
    (SELECT total(size) FROM rank_buckets WHERE key = ?1 AND (negated, owner) < (+bucket.negated, +bucket.owner)) +
    (SELECT count(*) FROM data
     WHERE ${RANKED} AND (negated, owner) >= (+bucket.negated, +bucket.owner) AND negated < +own.negated)
  FROM own LEFT JOIN bucket`;

/** Users by the number that they have under a key, the highest first. Values that are no numbers are left out. */
export class Ranking {
  constructor(readonly transactions: Transactions) {}

  /** Their ids. Ties are in the order of the ids. */
  top(key: string, count: number): string[] {
    const sql = `SELECT owner FROM data WHERE ${RANKED} ORDER BY negated, owner LIMIT ?2`;
    return this.transactions.readForRun().rows<[string]>(sql, key, count).flat();
  }

  count(key: string): number {
    const sql = 'SELECT total(size) FROM rank_buckets WHERE key = ?';
    return this.transactions.readForRun().row<[number]>(sql, key)?.[0] ?? 0;
  }

  /** From 1, and shared by those who tie. Undefined for a user who has no number. */
  placeOf(key: string, userId: string): number | undefined {
    const row = this.transactions.readForRun().row<[ahead: number]>(COUNT_AHEAD, key, userId);
    return row && row[0] + 1;
  }
}
