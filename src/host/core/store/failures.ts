import { messageOf, UserError } from '../../base/user-error.js';
import { howToRecover } from './data-folder.js';

const DAMAGE_CODES = ['SQLITE_NOTADB', 'SQLITE_CORRUPT'];

const CAUSES: readonly [code: string, cause: string][] = [
  ['SQLITE_BUSY', 'another program is using it. Close that program, and try again'],
  ['SQLITE_FULL', 'the disk is full'],
  ['SQLITE_READONLY', 'it is read-only'],
  ['SQLITE_CANTOPEN', 'it cannot be opened. Check that its folder can be written to'],
  ['SQLITE_IOERR', 'the disk cannot be read or written. It may be full'],
];

/** `node:sqlite` gives a number, whose low byte is one of these. */
const CODE_NAMES: Readonly<Record<number, string>> = {
  5: 'SQLITE_BUSY',
  8: 'SQLITE_READONLY',
  10: 'SQLITE_IOERR',
  11: 'SQLITE_CORRUPT',
  13: 'SQLITE_FULL',
  14: 'SQLITE_CANTOPEN',
  19: 'SQLITE_CONSTRAINT',
  26: 'SQLITE_NOTADB',
};

/** A database that is damaged, or missing though it has backups. */
export class DamagedData extends UserError {
  constructor(
    path: string,
    readonly state = 'damaged',
  ) {
    super(`The data in ${path} is ${state}. ${howToRecover(path)}.`);
  }
}

export class NewerData extends UserError {
  constructor(path: string) {
    super(`The data in ${path} cannot be used: a newer version of TAScript wrote it. Update TAScript to use it.`);
  }
}

/** Another process holds a lock of the folder. */
export class DataInUse extends UserError {
  constructor(readonly folder: string) {
    super(
      `The data in ${folder} is in use. The bot may be running in another window: stop it there with Ctrl+C, ` +
        'or choose another folder with --data.',
    );
  }
}

export class UnwritableData extends UserError {
  constructor(
    message: string,
    readonly path: string,
    readonly why: string,
  ) {
    super(message);
  }
}

export const unusableData = (path: string, cause: string): UserError =>
  new UserError(`The data in ${path} cannot be used: ${cause}.`);

export function codeOf(thrown: unknown): string {
  // libsql gives no code when it cannot open a file.
  if (messageOf(thrown).includes('Unable to open connection')) return 'SQLITE_CANTOPEN';
  const { code, errcode = 0 } = thrown as { code?: unknown; errcode?: number };
  return CODE_NAMES[errcode & 0xff] ?? String(code);
}

/** What SQLite threw, in the user's words. */
export function failureOf(path: string, thrown: unknown): UserError {
  if (thrown instanceof UserError) return thrown;
  const code = codeOf(thrown);
  if (DAMAGE_CODES.some((start) => code.startsWith(start))) return new DamagedData(path);
  return unusableData(path, CAUSES.find(([start]) => code.startsWith(start))?.[1] ?? messageOf(thrown));
}
