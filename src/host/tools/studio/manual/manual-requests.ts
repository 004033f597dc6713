// The manual and the reference are the files in docs. The bot only reads them; the page lays them out and searches them.
import { readFile } from 'node:fs/promises';
import { namesIn } from '../../../base/files/file-system.js';
import { inPackage } from '../../../base/package-folder.js';
import { UserError } from '../../../base/user-error.js';
import { contentTypeOf } from '../../../core/server/content-types.js';
import { Download, request, text } from '../state/request.js';

/** Each as links spell it, from docs. */
const pathsIn = (folder: string): string[] => namesIn(inPackage('docs', folder)).map((name) => folder + name);

/** The text of each page and example, by its path. */
async function readManual(): Promise<Record<string, string>> {
  const paths = ['', 'reference/', 'examples/'].flatMap(pathsIn).filter((path) => /\.(?:md|tas)$/.test(path));
  if (paths.length === 0) throw new UserError(`The manual in ${inPackage('docs')} is missing.`);
  const texts = await Promise.all(paths.map((path) => readFile(inPackage('docs', path), 'utf8')));
  return Object.fromEntries(paths.map((path, index) => [path, texts[index]]));
}

export const MANUAL_REQUESTS = {
  readManual: request({}, readManual),
  readManualImage: request({ path: text }, async ({ path }) => {
    if (!pathsIn('images/').includes(path)) throw new UserError('The manual has no such picture.');
    return new Download(contentTypeOf(path), await readFile(inPackage('docs', path)));
  }),
};
