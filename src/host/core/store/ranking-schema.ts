// The part of schema version 2 that ranks users by their stored numbers. It is released, so it never changes.
//
// `data_by_rank` orders a key's numbers, the highest first, and ties by owner. An index cannot tell how many entries come
// before one, so `rank_buckets` cuts it into stretches, and holds the start and the size of each. A place is then a sum
// of sizes and a count within one stretch. Triggers keep the sizes, so they commit and roll back with the data.

const LARGEST_BUCKET = 2_000;
const HALF_BUCKET = LARGEST_BUCKET / 2;
const SMALL_BUCKET = LARGEST_BUCKET / 8;

/** Before every number: the start of a key's first bucket. */
const MINUS_INFINITY = '-9e999';

/** Picks the last bucket that starts so. The `+` drops a column's affinity, which would keep SQLite from seeking by owner. */
const lastBucket = (comparison: '<' | '<=', row: 'OLD' | 'NEW'): string => `(key, negated, owner) = (
  SELECT key, negated, owner FROM rank_buckets
  WHERE key = ${row}.key AND (negated, owner) ${comparison} (+${row}.negated, +${row}.owner)
  ORDER BY negated DESC, owner DESC LIMIT 1)`;

const COUNT_OUT = `UPDATE rank_buckets SET size = size - 1 WHERE ${lastBucket('<=', 'OLD')};`;

const COUNT_IN = `
  INSERT INTO rank_buckets SELECT NEW.key, ${MINUS_INFINITY}, '', 0 WHERE NEW.negated IS NOT NULL ON CONFLICT DO NOTHING;
  UPDATE rank_buckets SET size = size + 1 WHERE ${lastBucket('<=', 'NEW')};`;

const THIS_BUCKET = 'key = NEW.key AND negated = NEW.negated AND owner = NEW.owner';

/**
 * `negated` is minus a user's number, so that one ascending order serves, and null for any other value. It is stored,
 * since versions of SQLite read the last digit of a fraction differently, and would find each other's index damaged.
 */
const ADD_COLUMN = `
  ALTER TABLE data RENAME TO unranked_data;
  CREATE TABLE data (
    scope TEXT NOT NULL,
    key TEXT NOT NULL,
    owner TEXT NOT NULL,
    json TEXT NOT NULL,
    negated AS (CASE WHEN scope = 'user' AND json GLOB '[-0-9]*' THEN -CAST(json AS NUMERIC) END) STORED,
    PRIMARY KEY (scope, key, owner)
  );
  INSERT INTO data SELECT * FROM unranked_data ORDER BY scope, key, owner;
  DROP TABLE unranked_data;
  CREATE INDEX data_by_rank ON data (key, negated, owner) WHERE negated IS NOT NULL;`;

const ADD_BUCKETS = `
  CREATE TABLE rank_buckets (
    key TEXT NOT NULL,
    negated NOT NULL,
    owner TEXT NOT NULL,
    size INTEGER NOT NULL,
    PRIMARY KEY (key, negated, owner)
  ) WITHOUT ROWID;
  INSERT INTO rank_buckets
  SELECT key, iif(ahead = 0, ${MINUS_INFINITY}, negated), iif(ahead = 0, '', owner),
    (SELECT count(*) FROM (
      SELECT 1 FROM data
      WHERE key = start.key AND negated IS NOT NULL AND (negated, owner) >= (+start.negated, +start.owner)
      LIMIT ${HALF_BUCKET}))
  FROM (
    SELECT key, negated, owner, row_number() OVER (PARTITION BY key ORDER BY negated, owner) - 1 AS ahead
    FROM data WHERE negated IS NOT NULL
  ) AS start
  WHERE ahead % ${HALF_BUCKET} = 0;`;

/** A split reads the index, so it may happen only once every entry is counted. That is why a join never causes one. */
const ADD_TRIGGERS = `
  CREATE TRIGGER rank_inserted AFTER INSERT ON data WHEN NEW.negated IS NOT NULL BEGIN ${COUNT_IN} END;
  CREATE TRIGGER rank_deleted AFTER DELETE ON data WHEN OLD.negated IS NOT NULL BEGIN ${COUNT_OUT} END;
  CREATE TRIGGER rank_updated AFTER UPDATE ON data WHEN coalesce(OLD.negated, NEW.negated) IS NOT NULL
  BEGIN ${COUNT_OUT} ${COUNT_IN} END;

  CREATE TRIGGER bucket_split AFTER UPDATE OF size ON rank_buckets WHEN NEW.size > ${LARGEST_BUCKET} BEGIN
    INSERT INTO rank_buckets SELECT key, negated, owner, NEW.size - ${HALF_BUCKET} FROM data
    WHERE key = NEW.key AND negated IS NOT NULL AND (negated, owner) >= (+NEW.negated, +NEW.owner)
    ORDER BY negated, owner LIMIT 1 OFFSET ${HALF_BUCKET};
    UPDATE rank_buckets SET size = ${HALF_BUCKET} WHERE ${THIS_BUCKET};
  END;

  CREATE TRIGGER bucket_joined AFTER UPDATE OF size ON rank_buckets
  WHEN NEW.size < min(OLD.size, ${SMALL_BUCKET})
    AND (NEW.size = 0 OR NEW.size + (SELECT size FROM rank_buckets WHERE ${lastBucket('<', 'NEW')}) <= ${LARGEST_BUCKET})
  BEGIN
    UPDATE rank_buckets SET size = size + NEW.size WHERE ${lastBucket('<', 'NEW')};
    DELETE FROM rank_buckets WHERE ${THIS_BUCKET};
  END;`;

export const ADD_RANKING = ADD_COLUMN + ADD_BUCKETS + ADD_TRIGGERS;
