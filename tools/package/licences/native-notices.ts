// The licences of the native code: Node, what skia-canvas is compiled from, and the installer's own program.
import { existsSync, readFileSync } from 'node:fs';
import type { Lack } from '../programs.js';
import { fetchFile, type PinnedPackage } from '../registry.js';
import { LINUX, NODE_VERSION } from '../targets.js';
import type { Notice } from './notice.js';
import { mitTerms } from './package-notices.js';

/** Skia's authors publish it, with Skia's licence, which skia-canvas does not carry. */
const CANVASKIT: PinnedPackage = {
  name: 'canvaskit-wasm',
  version: '0.42.0',
  integrity: 'sha512-N3ikotmzYwDVAcpQKDMptBT2P5pIEWS9ywdmrQA2awwaMF9cxKEFuxZZHv9ay1Em9kDjxDsPtwUzDm1uNj136g==',
};

/** The libraries that Skia is built with, and the Debian package that has the notice of each. */
const INSIDE_SKIA = {
  Expat: 'libexpat1',
  Fontconfig: 'libfontconfig1',
  FreeType: 'libfreetype6',
  HarfBuzz: 'libharfbuzz0b',
  'libjpeg-turbo': 'libjpeg62-turbo',
  libpng: 'libpng16-16',
  libwebp: 'libwebp7',
};

const APACHE_LICENCE = '/usr/share/common-licenses/Apache-2.0';

const ABOUT_SKIA_CANVAS = `The file skia.node is compiled from Skia, from the libraries that follow, and from Rust crates.
Not every system's build has each library. Their notices are those of Debian's packages, whose versions may differ.
The notices of ICU and zlib, which it has too, are among those of Node.js.

This software is based in part on the work of the FreeType Team, and of the Independent JPEG Group.

skia-canvas publishes no notices for Wuffs or for its Rust crates, so this file lacks their copyright lines.
Its source names the crates: https://github.com/samizdatco/skia-canvas
Most such code comes under the MIT licence or the Apache License 2.0, whose terms follow.`;

const read = (path: string): string => readFileSync(path, 'utf8');
const debianNoticePath = (debianPackage: string): string => `/usr/share/doc/${debianPackage}/copyright`;

export function lackedNotices({ withInstaller }: { withInstaller: boolean }): Lack[] {
  const packages = [...Object.values(INSIDE_SKIA), ...(withInstaller ? ['nsis'] : [])];
  return packages
    .map((debianPackage) => ({ what: debianNoticePath(debianPackage), debianPackage }))
    .concat({ what: APACHE_LICENCE, debianPackage: 'base-files' })
    .filter(({ what }) => !existsSync(what));
}

export async function nativeNotices(workFolder: string): Promise<Notice[]> {
  // The text is the same for every system, and Node's package for Windows lacks it.
  const node = await fetchFile(LINUX.node, 'LICENSE', workFolder);
  const skia = await fetchFile(CANVASKIT, 'LICENSE', workFolder);
  return [
    { title: `Node.js ${NODE_VERSION}`, text: read(node) },
    {
      title: 'What skia-canvas is compiled from',
      text: `${ABOUT_SKIA_CANVAS}\n\n${mitTerms()}\n${read(APACHE_LICENCE)}`,
    },
    { title: 'Skia', text: read(skia) },
    ...Object.entries(INSIDE_SKIA).map(([title, name]) => ({ title, text: read(debianNoticePath(name)) })),
  ];
}

export const installerNotice = (): Notice => ({
  title: 'NSIS, in the installer and the uninstaller',
  text: read(debianNoticePath('nsis')),
});
