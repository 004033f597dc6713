import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Problem } from '../../../diagnostics/problem.js';
import { SourceFile } from '../../../diagnostics/source-file.js';
import type { GlobalSpace } from '../../../engine/global-space.js';
import type { Script } from '../../../engine/script.js';
import type { Registry } from '../../../types/registry.js';
import { foldName, isFolder, namesIn, statsOf } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { messageOf, UserError } from '../../base/user-error.js';
import { KINDS } from '../../bot/features.js';
import { createLibrary } from '../../bot/host-library.js';
import { hasScriptExtension, isIgnored, kindOfFolder, scanFolder } from '../../core/folder/scan-folder.js';
import { fileProblem, testScripts } from '../../core/folder/script-kind.js';
import { copiesOf, type ScriptCopy } from '../../core/parameters/copies.js';
import { readSettingsFile } from '../../core/parameters/script-settings.js';
import { SYNTAX_MISTAKE } from '../../core/parameters/settings-file.js';
import { compileScripts, type ScriptSource } from '../../core/scripts/compile-scripts.js';
import { compileTests } from '../testing/compile-test.js';
import { createTestRegistry } from '../testing/test-library.js';
import { compileAlone, diagnoseAlone, editorRegistry, strayProblems } from './diagnose-text.js';

/** A script without errors, with its place if it has one. */
interface SoundScript {
  readonly script: Script;
  readonly role?: ScriptCopy;
  readonly folder?: string;
}

export interface CheckResult {
  readonly sound: readonly SoundScript[];
  readonly problems: readonly Problem[];
  readonly scriptCount: number;
  /** The scripts folders that the paths were in. */
  readonly scriptsFolders: readonly string[];
}

type Findings = Omit<CheckResult, 'scriptsFolders'>;

const isKindFolder = (path: string): boolean =>
  kindOfFolder(basename(resolve(path)), KINDS) !== undefined && isFolder(path);
/** Many a folder has a `tests`, so that one does not tell. */
const marksScriptsFolder = (path: string): boolean =>
  isKindFolder(path) && kindOfFolder(basename(path), KINDS) !== testScripts;

/** Sorts paths into scripts folders and scripts that stand alone. */
class Selection {
  /** For each folder, by its full path: how the user wrote it, and the folded full paths of the parts to report on. */
  readonly folders = new Map<string, { readonly path: string; readonly parts: Set<string> }>();
  readonly looseFiles = new Map<string, string>();
  readonly #visited = new Set<string>();

  add(path: string): void {
    const stats = statsOf(path);
    if (!stats) throw new UserError(`There is no file or folder ${path}.`);
    if (!stats.isDirectory()) this.#addFile(path);
    else if (namesIn(path).some((entry) => marksScriptsFolder(join(path, entry)))) this.#addPart(path, path);
    else if (isKindFolder(path)) this.#addPart(join(path, '..'), path);
    else this.#addEntriesOf(path);
  }

  #addFile(path: string): void {
    if (isKindFolder(dirname(path)) && hasScriptExtension(resolve(path), KINDS))
      this.#addPart(join(path, '..', '..'), path);
    else this.looseFiles.set(resolve(path), path);
  }

  #addPart(folder: string, part: string): void {
    const selected = this.folders.get(resolve(folder)) ?? { path: folder, parts: new Set() };
    this.folders.set(resolve(folder), selected);
    selected.parts.add(foldName(resolve(part)));
  }

  #addEntriesOf(folder: string): void {
    // Links can lead in a circle.
    const real = realpathSync(folder);
    if (this.#visited.has(real)) return;
    this.#visited.add(real);
    for (const entry of namesIn(folder).filter((name) => !isIgnored(name))) {
      const path = join(folder, entry);
      if (isFolder(path) || hasScriptExtension(path)) this.add(path);
    }
  }
}

function isWithin(parts: ReadonlySet<string>, path: string): boolean {
  const full = resolve(path);
  return parts.has(foldName(full)) || (dirname(full) !== full && isWithin(parts, dirname(full)));
}

const readScript = (path: string): SourceFile => new SourceFile(path, readText(path));

function unreadable(path: string, thrown: unknown): Problem[] {
  return [fileProblem(new SourceFile(path, ''), 'unreadable', messageOf(thrown))];
}

function checkTests(path: string, registry: Registry, globals: GlobalSpace): readonly Problem[] {
  try {
    return compileTests(readScript(path), registry, globals).problems;
  } catch (thrown) {
    return unreadable(path, thrown);
  }
}

/** The copies of a script that is bound several times share its mistakes. */
function withoutRepeats(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((one) => [`${one.file.name} ${one.span.start} ${one.message}`, one])).values()];
}

/** The whole folder is compiled, for its globals. Gives the problems of each script within `parts`. */
function checkFolder(folder: string, parts: ReadonlySet<string>): Findings {
  const { scripts, tests, strays } = scanFolder(folder, KINDS);
  const results = new Map<string, readonly Problem[]>();
  const sources: ScriptSource[] = [];
  const settings = readSettingsFile(join(folder, '..'));
  const { copies, problems: ofNames } = copiesOf(scripts, settings, KINDS);
  for (const role of copies) {
    try {
      sources.push({ role, file: readScript(role.path) });
    } catch (thrown) {
      results.set(role.path, unreadable(role.path, thrown));
    }
  }
  const library = createLibrary(editorRegistry());
  const sound: SoundScript[] = [];
  for (const [index, { file, script, problems }] of compileScripts(sources, library).entries()) {
    const { role } = sources[index];
    if (script && !script.hasErrors && !role?.binding && isWithin(parts, file.name))
      sound.push({ script, role, folder });
    results.set(file.name, withoutRepeats([...(results.get(file.name) ?? []), ...problems]));
  }
  const testRegistry = createTestRegistry();
  for (const { path } of tests.filter((test) => isWithin(parts, test.path))) {
    results.set(path, checkTests(path, testRegistry, library.globals));
  }
  for (const { path, hint } of strays.filter((stray) => isWithin(parts, stray.path))) {
    const own = hasScriptExtension(path) ? diagnoseAlone(readScript(path)) : [];
    results.set(path, strayProblems(new SourceFile(path, ''), hint, own));
  }
  const byScript = [...results].filter(([path]) => isWithin(parts, path)).map(([, problems]) => problems);
  // Text that is not TOML is reported with the other settings.
  const ofSettings = [...settings.mistakes, ...ofNames].filter(({ code }) => code !== SYNTAX_MISTAKE);
  return {
    problems: [...byScript.flat(), ...(isWithin(parts, folder) ? ofSettings : [])],
    scriptCount: byScript.length,
    sound,
  };
}

function checkLooseFile(path: string): Findings {
  const { script, problems } = compileAlone(readScript(path));
  return { problems, scriptCount: 1, sound: script && !script.hasErrors ? [{ script }] : [] };
}

/** Finds every problem in some files and folders. It runs nothing. */
export function checkPaths(paths: readonly string[]): CheckResult {
  const selection = new Selection();
  for (const path of paths) selection.add(path);
  const folders = [...selection.folders.values()];
  const findings: Findings[] = [
    ...folders.map(({ path, parts }) => checkFolder(path, parts)),
    ...[...selection.looseFiles.values()].map(checkLooseFile),
  ];
  return {
    problems: findings.flatMap(({ problems }) => problems),
    sound: findings.flatMap(({ sound }) => sound),
    scriptCount: findings.reduce((sum, { scriptCount }) => sum + scriptCount, 0),
    scriptsFolders: folders.map(({ path }) => path),
  };
}
