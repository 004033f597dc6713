// The licences of npm's packages, from their own files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../../src/host/base/user-error.js';
import { type Manifest, manifestIn, ROOT } from '../project.js';
import type { Notice } from './notice.js';

/** Each names the MIT licence in its package.json, and is published without a text of it. */
const MIT_WITHOUT_TEXT = ['@d-fischer/deprecate', 'abstract-logging', 'proxy-agent-negotiate'];

/** The native part of a package, published apart from it and without a text. */
const WHOLES_BY_SCOPE: Record<string, string> = { '@skia-canvas': 'skia-canvas' };

export const isLicenceFile = (name: string): boolean =>
  /^(licen[cs]e|copying|copyright|notice|third.?party)/i.test(name) && !/\.([cm]?[jt]s|map)$/.test(name);

/** Ours is the MIT licence too, so its terms are at hand. */
export function mitTerms(): string {
  const ours = readFileSync(join(ROOT, 'LICENSE'), 'utf8');
  return ours.slice(ours.indexOf('Permission is hereby granted'));
}

function textInPlaceOfFile({ name, license, author }: Manifest): string {
  const whole = WHOLES_BY_SCOPE[name.split('/')[0]];
  if (whole) return `This is the native part of ${whole}, and comes under its licence.`;
  if (MIT_WITHOUT_TEXT.includes(name) && license === 'MIT') {
    const authorName = typeof author === 'object' ? author.name : author;
    return `By ${authorName}.\nThe package names the MIT licence, and holds no text of it. Its terms are:\n\n${mitTerms()}`;
  }
  throw new UserError(
    `${name} holds no licence text, and names ${license ?? 'no licence'}. ` +
      'Find out its terms, and add it to tools/package/licences/package-notices.ts.',
  );
}

function noticeOf(folder: string): Notice {
  const manifest = manifestIn(folder);
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && isLicenceFile(entry.name))
    .map(({ name }) => readFileSync(join(folder, name), 'utf8'));
  return { title: `${manifest.name} ${manifest.version}`, text: texts.join('\n\n') || textInPlaceOfFile(manifest) };
}

/** One for each name and version, in their order. */
export function packageNotices(folders: readonly string[]): Notice[] {
  const byTitle = new Map(folders.map(noticeOf).map((notice) => [notice.title, notice]));
  return [...byTitle.values()].sort((one, other) => one.title.localeCompare(other.title, 'en'));
}
