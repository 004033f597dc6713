// Builds the packages of some targets into a folder.
import { copyFileSync, existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../../src/host/base/user-error.js';
import { freshApplication } from './application.js';
import { writeChecksums } from './checksums.js';
import { type Format, formatsOf } from './formats.js';
import { type Contents, layOut } from './layout.js';
import { lackedNotices, nativeNotices } from './licences/native-notices.js';
import { lackedPrograms, refuseIfLacking } from './programs.js';
import { RELEASE_NAME } from './project.js';
import { type Target, TARGETS, WINDOWS } from './targets.js';

export interface Order {
  readonly targets: readonly Target[];
  readonly edition: Contents['edition'];
  readonly outFolder: string;
}

const fileNameOf = (target: Target, { ending }: Format): string => `${RELEASE_NAME}-${target.name}${ending}`;

function checkMachine({ targets, outFolder }: Order): void {
  if (process.platform !== 'linux') throw new UserError('The packages are built on Debian. On Windows, WSL has it.');
  const packers = new Set(targets.flatMap(formatsOf).map(({ needs }) => needs));
  refuseIfLacking([
    ...lackedPrograms(['npm', 'tar', ...packers]),
    ...lackedNotices({ withInstaller: targets.includes(WINDOWS) }),
  ]);
  try {
    mkdirSync(outFolder, { recursive: true });
  } catch (thrown) {
    throw new UserError(`The folder ${outFolder} cannot be made. (${messageOf(thrown)})`);
  }
}

/** Gives the names of the files, which lie in `workFolder`. */
async function buildTarget(target: Target, contents: Contents, workFolder: string): Promise<string[]> {
  const ownFolder = join(workFolder, target.name);
  mkdirSync(ownFolder);
  const program = await layOut(target, contents, ownFolder);
  const names: string[] = [];
  for (const format of formatsOf(target)) {
    const name = fileNameOf(target, format);
    await format.pack(program, join(workFolder, name));
    console.log(`${name}  ${Math.round(statSync(join(workFolder, name)).size / 1e6)} MB`);
    names.push(name);
  }
  return names;
}

/** Nothing in the folder is replaced unless all of the order builds. */
export async function buildRelease(order: Order, workFolder: string): Promise<void> {
  const { targets, edition, outFolder } = order;
  checkMachine(order);
  console.log(`Building ${targets.map(({ name }) => name).join(', ')}. This takes a few minutes.`);
  const contents = { application: await freshApplication(), nativeNotices: await nativeNotices(workFolder), edition };

  // All run to their end, so that none is still writing when the work folder is removed.
  const outcomes = await Promise.allSettled(targets.map((target) => buildTarget(target, contents, workFolder)));
  const built = outcomes.flatMap((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
  for (const name of built) copyFileSync(join(workFolder, name), join(outFolder, name));

  // Packages of this version that an earlier run left there keep their lines.
  const allNames = TARGETS.flatMap((target) => formatsOf(target).map((format) => fileNameOf(target, format)));
  writeChecksums(
    outFolder,
    allNames.filter((name) => existsSync(join(outFolder, name))),
  );
  console.log(`They are in ${outFolder}, with SHA256SUMS.`);
}
