// Images keep their place below `images`, so the addresses in scripts and in stored data lead to them unchanged.
import { join } from 'node:path';
import { T } from '../../../../lexer/tokens.js';
import { counted } from '../../../base/counted.js';
import { isFolder, namesIn, statsOf } from '../../../base/files/file-system.js';
import { findMedia } from '../../../features/media/find-media.js';
import { hasExtensionOf } from '../../../features/media/media-kinds.js';
import { type Destination, writeNewFile } from '../destination.js';
import type { IncomingScript } from '../place-script.js';
import { findPath, readBytes } from '../read-source.js';
import type { Stepwise } from '../stepwise.js';
import { imagePathOf, tokensOf } from './dialect/spelling.js';

const DEEPEST_FOLDER = 8;

type Copying = 'copied' | 'here' | 'taken';

function copyImage(from: string, names: readonly string[], to: Destination): Copying {
  const target = to.pathOf(['images', ...names]);
  if (statsOf(target)) return readBytes(target).equals(readBytes(from)) ? 'here' : 'taken';
  writeNewFile(target, readBytes(from));
  return 'copied';
}

/** The way to each, as names. */
function imagesIn(folder: string, way: readonly string[]): string[][] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (isFolder(path)) return way.length < DEEPEST_FOLDER ? imagesIn(path, [...way, name]) : [];
    return hasExtensionOf('images', name) ? [[...way, name]] : [];
  });
}

/** All of them, since a script can put an address together. */
export function* importAssets(source: string, to: Destination): Stepwise {
  const assets = findPath(source, ['wwwroot', 'Assets']);
  if (!assets) return;
  const counts = { copied: 0, here: 0, taken: 0 };
  for (const names of imagesIn(assets, ['Assets'])) {
    const subject = `images/${names.join('/')}`;
    to.attempt(subject, () => {
      const outcome = copyImage(join(assets, ...names.slice(1)), names, to);
      counts[outcome]++;
      if (outcome === 'taken') to.report('kept', subject, 'A different image has this name.');
    });
    yield;
  }
  if (counts.copied > 0) to.report('imported', `${counted(counts.copied, 'image')} in images/Assets`);
  if (counts.here > 0) to.report('kept', `${counted(counts.here, 'image')} in images/Assets`, 'They are here already.');
}

/** Those from elsewhere in `wwwroot`, and a word about any that is missing. */
export function importImagesNamedIn({ name, text }: IncomingScript, to: Destination, source: string): void {
  const literals = tokensOf(text).filter(({ tokenType }) => tokenType === T.String);
  for (const path of new Set(literals.flatMap(({ reading }) => imagePathOf(reading?.text ?? '') ?? []))) {
    if (findMedia(to.scriptsFolder, 'images', path)) continue;
    const names = path.split('/').filter((part) => part !== '');
    const from = findPath(source, ['wwwroot', ...names]);
    const subject = `images/${names.join('/')}`;
    if (!from) to.report('skipped', subject, `${name} names it, but there is no such file in wwwroot.`);
    else to.attempt(subject, () => to.report(copyImage(from, names, to) === 'copied' ? 'imported' : 'kept', subject));
  }
}
