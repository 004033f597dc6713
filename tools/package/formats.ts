// The files that a laid-out program is packed into.
import { basename, dirname } from 'node:path';
import { makeInstaller } from './installer/make-installer.js';
import { type Program, run } from './programs.js';
import type { Target } from './targets.js';

export interface Format {
  /** What follows the name, the version and the target. */
  readonly ending: string;
  readonly needs: Program;
  pack(folder: string, file: string): Promise<unknown>;
}

const INSTALLER: Format = { ending: '-setup.exe', needs: 'makensis', pack: makeInstaller };

const ZIP: Format = {
  ending: '.zip',
  needs: 'zip',
  // -X leaves out the builder's user and group.
  pack: (folder, file) => run('zip', ['-q', '-r', '-X', file, basename(folder)], dirname(folder)),
};

const TAR_FLAGS = [
  '--create',
  '--gzip',
  '--sort=name',
  '--owner=0',
  '--group=0',
  '--numeric-owner',
  '--mode=u+w,go-w,a+rX',
];

const TAR: Format = {
  ending: '.tar.gz',
  needs: 'gzip',
  pack: (folder, file) => run('tar', [...TAR_FLAGS, '--file', file, basename(folder)], dirname(folder)),
};

export const formatsOf = (target: Target): Format[] => (target.os === 'win32' ? [INSTALLER, ZIP] : [TAR]);
