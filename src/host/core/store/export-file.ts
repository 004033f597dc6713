// The text that `tas data export` writes and `tas data import` reads.
import * as z from 'zod';
import { messageOf, UserError } from '../../base/user-error.js';
import { Connection } from './connection.js';

const FORMAT = 'tascript-data';
/** Every later version of TAScript must read each version of this format. */
const VERSION = 1;

const HEADER = z.object({ format: z.literal(FORMAT), version: z.int().positive() });
const USER = z.strictObject({
  id: z.string(),
  login: z.string(),
  display_name: z.string(),
  color: z.string().nullable(),
  badges: z.array(z.string()),
  login_rank: z.int(),
});
const ENTRY = z.strictObject({
  scope: z.string(),
  key: z.string(),
  owner: z.string().optional(),
  value: z.unknown().refine((value) => value !== undefined, 'A value is needed'),
});
const FILE = z.strictObject({ ...HEADER.shape, users: z.array(USER), data: z.array(ENTRY) });

export interface Entry {
  readonly scope: string;
  readonly key: string;
  readonly owner: string;
  /** Kept as text, since a JavaScript number would round a `long` or a `decimal`. */
  readonly json: string;
}

export interface Contents {
  readonly users: readonly z.infer<typeof USER>[];
  readonly entries: readonly Entry[];
}

export const describeEntry = ({ scope, key, owner }: Entry): string =>
  `${scope} ${JSON.stringify(key)}${owner && ` of ${owner}`}`;

function entryLine(entry: Entry): string {
  const { scope, key, owner, json } = entry;
  try {
    JSON.parse(json);
  } catch {
    throw new UserError(`What is stored as ${describeEntry(entry)} is not JSON, so it cannot be exported.`);
  }
  // UTF-8 cannot hold half of an emoji.
  const value = json.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1));
  return `${JSON.stringify({ scope, key, owner: owner || undefined }).slice(0, -1)},"value":${value}}`;
}

/** One user or entry a line. */
export function printExport({ users, entries }: Contents): string {
  const list = (lines: string[]): string => `[${lines.map((line) => `\n    ${line}`).join(',')}\n  ]`;
  const members = [
    `"format": "${FORMAT}"`,
    `"version": ${VERSION}`,
    `"users": ${list(users.map((user) => JSON.stringify(user)))}`,
    `"data": ${list(entries.map(entryLine))}`,
  ];
  return `{\n  ${members.join(',\n  ')}\n}\n`;
}

/** SQLite's JSON functions keep every digit. */
function exactValuesIn(text: string): string[] {
  const connection = new Connection(':memory:');
  try {
    const sql = "SELECT value -> '$.value' FROM json_each(?, '$.data') ORDER BY key";
    return connection.rows<[string]>(sql, text).map(([json]) => json);
  } finally {
    connection.close();
  }
}

function validated(text: string): z.infer<typeof FILE> {
  const parsed: unknown = JSON.parse(text);
  const version = HEADER.safeParse(parsed).data?.version;
  if (version === undefined) throw new Error('`tas data export` did not write it');
  if (version > VERSION) throw new Error('a newer version of TAScript wrote it. Update TAScript to use it');
  const { data, error } = FILE.safeParse(parsed);
  if (error) throw new Error(`at ${z.core.toDotPath(error.issues[0].path) || 'its top'}: ${error.issues[0].message}`);
  return data;
}

export function parseExport(text: string, fileName: string): Contents {
  try {
    const { users, data } = validated(text);
    const values = exactValuesIn(text);
    const entries = data.map(({ scope, key, owner = '' }, index) => ({ scope, key, owner, json: values[index] }));
    const names = new Set<string>();
    for (const entry of entries) {
      if (names.has(describeEntry(entry))) throw new Error(`it holds ${describeEntry(entry)} twice`);
      names.add(describeEntry(entry));
    }
    return { users, entries };
  } catch (thrown) {
    const cause = thrown instanceof SyntaxError ? `it is not whole JSON (${thrown.message})` : messageOf(thrown);
    throw new UserError(`Nothing is imported from ${fileName}: ${cause}.`);
  }
}
