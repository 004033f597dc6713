import { accessSync, constants } from 'node:fs';
import { mend, type Mending } from '../../../diagnostics/mend.js';
import type { Problem } from '../../../diagnostics/problem.js';
import { decodeText } from '../../base/files/decode-text.js';
import { encodeLike } from '../../base/files/encode-like.js';
import { tryFiles } from '../../base/files/file-system.js';
import { readNewest } from '../../base/files/read-text.js';
import { replaceFile } from '../../base/files/replace-file.js';
import { UserError } from '../../base/user-error.js';
import { diagnoseText } from './diagnose-text.js';
import { placeOfFile } from './place.js';

export interface FixedFile {
  readonly path: string;
  readonly mendings: readonly Mending[];
  /** Why it was left as it is. */
  readonly failure?: string;
}

function fixFile(path: string): readonly Mending[] {
  const original = tryFiles(`Cannot read ${path}`, () => readNewest(path));
  const before = decodeText(original);
  const { scriptsFolder, name } = placeOfFile(path);
  const { text, mendings } = mend(before, (draft) => diagnoseText(scriptsFolder, name, draft));
  if (text === before) return [];
  if (!encodeLike(original, before, path).equals(original)) {
    throw new UserError(`${path} has bytes that are no text, and would lose them. Save it as UTF-8, and try again.`);
  }
  // Replacing a file would get round its being read-only.
  tryFiles(`Cannot write ${path}`, () => accessSync(path, constants.W_OK));
  replaceFile(path, encodeLike(original, text, path));
  return mendings;
}

/** Applies the certain fixes to the files that these problems are in. One that cannot be written stops no other. */
export function fixFiles(problems: readonly Problem[]): FixedFile[] {
  const paths = new Set(problems.filter(({ fix }) => fix?.isCertain).map(({ file }) => file.name));
  return [...paths].map((path) => {
    try {
      return { path, mendings: fixFile(path) };
    } catch (thrown) {
      if (thrown instanceof UserError) return { path, mendings: [], failure: thrown.message };
      throw thrown;
    }
  });
}
