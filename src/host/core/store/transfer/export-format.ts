// What `tas data export` writes and `tas data import` reads.
import * as z from 'zod';

export const FORMAT = 'tascript-data';
/** Every later version of TAScript must read each version of this format. */
export const VERSION = 1;

export const HEADER = z.object({ format: z.literal(FORMAT), version: z.int().positive() });

export const USER = z.strictObject({
  id: z.string(),
  login: z.string(),
  display_name: z.string(),
  color: z.string().nullable(),
  badges: z.array(z.string()),
  login_rank: z.int(),
});

export const ENTRY = z.strictObject({
  scope: z.string(),
  key: z.string(),
  owner: z.string().optional(),
  value: z.unknown().refine((value) => value !== undefined, 'A value is needed'),
});

/** A file without the items of its lists, which are checked one at a time. */
export const OUTLINE = z.strictObject({ ...HEADER.shape, users: z.array(z.never()), data: z.array(z.never()) });

export type ExportedUser = z.infer<typeof USER>;

export type EntryName = readonly [scope: string, key: string, owner: string];

export const describeEntry = ([scope, key, owner]: EntryName): string =>
  `${scope} ${JSON.stringify(key)}${owner && ` of ${owner}`}`;
