// Which of the lock file's modules a package needs, and which of their files.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join, posix, relative } from 'node:path';
import type { Application } from './application.js';
import { isLicenceFile } from './licences/package-notices.js';
import { PROJECT, ROOT } from './project.js';
import { LIBC, type Platform } from './registry.js';

interface LockedModule {
  readonly dependencies?: Record<string, string>;
  readonly optionalDependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
  readonly peerDependenciesMeta?: Record<string, { readonly optional?: boolean }>;
  readonly os?: readonly string[];
  readonly cpu?: readonly string[];
  readonly libc?: readonly string[];
}

const LOCKED: Record<string, LockedModule> = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).packages;

/** The store's driver for older Nodes, and packages of types. */
const NEVER_LOADED = /^(libsql|type-fest|@types\/.*)$/;

const UNREAD_FILES = /^\.|\.(map|[cm]?ts|md|markdown)$/i;
const UNREAD_FOLDERS = /^(node_modules|tests?|examples?|docs?|benchmarks?)$/;

/** The rest of what is neither bundled nor imported is loaded through `createRequire`, which esbuild does not follow. */
function isOnlyBundled(name: string, { bundled, imported }: Application): boolean {
  const isImported = [...imported].some((path) => path === name || path.startsWith(`${name}/`));
  return bundled.has(`node_modules/${name}`) && !isImported;
}

/** The folder in which Node finds `name`, from a module's folder. */
function resolve(name: string, from: string): string {
  const folder = posix.join(from, 'node_modules', name);
  if (folder in LOCKED) return folder;
  if (from === '.') throw new Error(`package-lock.json lacks ${name}.`);
  return resolve(name, posix.dirname(from));
}

function needsOf(module: LockedModule): string[] {
  const peers = Object.keys(module.peerDependencies ?? {});
  return [
    ...Object.keys({ ...module.dependencies, ...module.optionalDependencies }),
    ...peers.filter((name) => !module.peerDependenciesMeta?.[name]?.optional),
  ];
}

function runsOn({ os, cpu, libc }: LockedModule, platform: Platform): boolean {
  const allows = (values: readonly string[] | undefined, value: string): boolean => values?.includes(value) ?? true;
  return allows(os, platform.os) && allows(cpu, platform.cpu) && allows(libc, LIBC);
}

/** Gives folders, as the lock file names them. */
export function neededModules(application: Application, platform: Platform): string[] {
  const needed = new Set<string>();
  function add(name: string, from: string): void {
    if (NEVER_LOADED.test(name)) return;
    const folder = resolve(name, from);
    if (needed.has(folder) || !runsOn(LOCKED[folder], platform)) return;
    needed.add(folder);
    for (const next of needsOf(LOCKED[folder])) add(next, folder);
  }
  for (const name of Object.keys(PROJECT.dependencies ?? {})) {
    if (!isOnlyBundled(name, application)) add(name, '.');
  }
  return [...needed].sort();
}

/** Leaves out the modules inside it too, which are copied if they are needed. */
export function copyModule(from: string, to: string): void {
  function isRead(path: string): boolean {
    const name = basename(path);
    return isLicenceFile(name) || !(UNREAD_FILES.test(name) || UNREAD_FOLDERS.test(relative(from, path)));
  }
  cpSync(from, to, { recursive: true, filter: isRead });
}
