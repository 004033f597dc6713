import { createHash } from 'node:crypto';
import { mkdirSync, realpathSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { decodeText } from '../../../base/files/decode-text.js';
import { findEntry, statsOf, tryFiles } from '../../../base/files/file-system.js';
import { readNewest } from '../../../base/files/read-text.js';
import { replaceFile } from '../../../base/files/replace-file.js';
import { isOutside } from '../../../base/is-outside.js';
import { UserError } from '../../../base/user-error.js';
import { KINDS } from '../../../bot/features.js';
import { hasScriptExtension, isIgnored, kindOfFolder, roleOf } from '../../../core/folder/scan-folder.js';
import { encodeEdit, withLineFeeds } from './encode-text.js';
import { destinationOf, entryAt, objectionToName } from './file-names.js';

/** Past the parser's own limit, so that a script which is too long can still be opened and cut. */
const LARGEST_FILE_MB = 4;

/** A file as an editor holds it. One that does not exist has no text and no version. */
export interface FileVersion {
  /** Its lines end in LF. */
  readonly text: string;
  readonly version: string | null;
}

export interface SaveOutcome {
  /** False if the file is no longer the version that was edited. Nothing is written then. */
  readonly isSaved: boolean;
  readonly onDisk: FileVersion;
}

/** The script files of a scripts folder, and nothing else. Names are relative to it, with forward slashes. */
export class ScriptFiles {
  constructor(readonly folder: string) {}

  read(name: string): FileVersion {
    return this.#versionOf(name, this.#bytesOf(name));
  }

  /** `edited` is the version that the text started from. */
  save(name: string, text: string, edited: string | null): SaveOutcome {
    const original = this.#bytesOf(name);
    const onDisk = this.#versionOf(name, original);
    const holdsIt = original !== undefined && onDisk.text === withLineFeeds(text);
    if (onDisk.version !== edited) return { isSaved: holdsIt, onDisk };

    const path = this.#pathOf(name);
    const bytes = encodeEdit(original ?? Buffer.alloc(0), text, name);
    if (bytes.length > LARGEST_FILE_MB * 2 ** 20) throw new UserError(`${name} is far too long to be a script.`);
    tryFiles(`Cannot reach ${name}`, () => mkdirSync(dirname(path), { recursive: true }));
    replaceFile(path, bytes);
    return { isSaved: true, onDisk: this.#versionOf(name, bytes) };
  }

  /** Gives the new file's name, which takes the letter case of a folder that exists. */
  create(folder: string, stem: string, text: string): string {
    const existing = findEntry(this.folder, folder);
    const fileName = stem + (kindOfFolder(folder, KINDS)?.extension ?? '.tas');
    const name = `${existing ? relative(this.folder, existing) : folder}/${fileName}`;
    this.#pathOf(name);
    const role = roleOf(this.folder, name, KINDS);
    if ('hint' in role) throw new UserError(role.hint);
    const isTaken = existing !== undefined && findEntry(existing, fileName) !== undefined;
    if (isTaken || !this.save(name, text, null).isSaved) throw new UserError(`There is a script ${name} already.`);
    return name;
  }

  /** Where a file of this name is, or would be, for moving it. A link cannot be moved without harm. */
  placeOf(name: string): string {
    this.#pathOf(name);
    const path = join(this.folder, ...name.split('/'));
    if (entryAt(path)?.isSymbolicLink()) throw new UserError(`${name} is a link, so the studio leaves it where it is.`);
    return path;
  }

  #versionOf(name: string, bytes: Buffer | undefined): FileVersion {
    if (!bytes) return { text: '', version: null };
    const text = withLineFeeds(decodeText(bytes, join(this.folder, name)));
    return { text, version: createHash('sha256').update(bytes).digest('hex') };
  }

  #pathOf(name: string): string {
    const parts = name.split('/');
    if (!hasScriptExtension(name, KINDS) || parts.some((part) => objectionToName(part) || isIgnored(part))) {
      throw new UserError(`"${name}" cannot be the name of a .tas file in the scripts folder.`);
    }
    const path = tryFiles(`Cannot reach ${name}`, () => destinationOf(join(this.folder, ...parts)));
    const root = tryFiles(`Cannot reach ${name}`, () => realpathSync(this.folder));
    if (isOutside(root, path) || !hasScriptExtension(path, KINDS)) {
      throw new UserError(
        `${name} is a link to something that is not a script in this folder, so the studio leaves it alone.`,
      );
    }
    return path;
  }

  #bytesOf(name: string): Buffer | undefined {
    const path = this.#pathOf(name);
    const stats = statsOf(path);
    if (!stats) return undefined;
    if (!stats.isFile()) throw new UserError(`${name} is not a file.`);
    if (stats.size > LARGEST_FILE_MB * 2 ** 20) throw new UserError(`${name} is far too long to be a script.`);
    return tryFiles(`Cannot reach ${name}`, () => readNewest(path));
  }
}
