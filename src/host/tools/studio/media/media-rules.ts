// What the Media page takes and shows. The page imports this file too.

export const SHELVES = ['sounds', 'images'] as const;
/** A folder of the scripts folder. */
export type Shelf = (typeof SHELVES)[number];

export const LARGEST_MEDIA_MB = 100;

export type MediaForm = 'sound' | 'picture' | 'svg' | 'video';

export interface MediaEntry {
  readonly shelf: Shelf;
  /** Relative to its shelf, with forward slashes. */
  readonly name: string;
  /** The shortest name by which a script gets this file. */
  readonly scriptName: string;
  /** Absent for a file that scripts cannot use. */
  readonly form?: MediaForm;
  readonly size: number;
  readonly version: string;
  readonly mentionedIn: readonly string[];
}
