// What an editor needs to know of a script whose text is not saved yet, and of the scripts around it.
import { resolve } from 'node:path';
import { type Problem, problemsIn } from '../../../diagnostics/problem.js';
import { type Location, SourceFile } from '../../../diagnostics/source-file.js';
import type { Importable } from '../../../editor/examine.js';
import { Script } from '../../../engine/script.js';
import type { Registry } from '../../../types/registry.js';
import { foldName } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { UserError } from '../../base/user-error.js';
import { KINDS } from '../../bot/features.js';
import { createHostGlobals, createHostRegistry, createLibrary } from '../../bot/host-library.js';
import { kindOfFolder, roleOf, scanFolder, STRAY_MESSAGE } from '../../core/folder/scan-folder.js';
import { fileProblem, testScripts } from '../../core/folder/script-kind.js';
import { copiesOf } from '../../core/parameters/copies.js';
import { SettingsFile } from '../../core/parameters/settings-file.js';
import { type CompiledScript, compileOne, compileScripts } from '../../core/scripts/compile-scripts.js';
import { compileTests, TEST_SERVICES } from '../testing/compile-test.js';
import { createTestRegistry } from '../testing/test-library.js';

/** Another script's `global`. The file's name is relative to the scripts folder. */
export interface NeighbourGlobal extends Importable, Location {}

let scriptRegistry: Registry | undefined;
let testRegistry: Registry | undefined;
/** By scripts folder, then by name. */
const compiledNeighbours = new Map<string, Map<string, Script>>();

const isTest = (name: string): boolean => kindOfFolder(name.split('/')[0], KINDS) === testScripts;

/** The registry that `diagnoseText` checks a script of this name with, for the rest of the editor service. */
export function editorRegistry(name = ''): Registry {
  return isTest(name) ? (testRegistry ??= createTestRegistry()) : (scriptRegistry ??= createHostRegistry());
}

/** The folder's other scripts as they are saved. Only those whose text has changed are compiled. */
function neighboursOf(scriptsFolder: string, ownName: string): Script[] {
  const earlier = compiledNeighbours.get(resolve(scriptsFolder));
  const current = new Map<string, Script>();
  const neighbours: Script[] = [];
  for (const { name, path } of scanFolder(scriptsFolder, KINDS).scripts) {
    let script = earlier?.get(name);
    if (foldName(name) !== foldName(ownName)) {
      const text = readableText(path);
      if (script?.file.text !== text) script = new Script(new SourceFile(name, text), editorRegistry());
      neighbours.push(script);
    }
    if (script) current.set(name, script);
  }
  compiledNeighbours.set(resolve(scriptsFolder), current);
  return neighbours;
}

/** A neighbour that cannot be read declares nothing. */
function readableText(path: string): string {
  try {
    return readText(path);
  } catch (thrown) {
    if (thrown instanceof UserError) return '';
    throw thrown;
  }
}

export function globalsAround(scriptsFolder: string, name: string): NeighbourGlobal[] {
  return neighboursOf(scriptsFolder, name).flatMap(({ file, checked }) => {
    const globals = checked.variables.filter(({ sharing }) => sharing === 'global');
    return globals.map(({ name, type, span }) => ({ name, type, span, file }));
  });
}

/** What a script can import with `extern`: the bot's services and, in a scripts folder, its neighbours' globals. */
export function importableBy(scriptsFolder: string | undefined, name: string): Importable[] {
  const services = isTest(name)
    ? TEST_SERVICES
    : [...createHostGlobals().provided()].map(([name, { type }]) => ({ name, type }));
  return [...services, ...(scriptsFolder === undefined ? [] : globalsAround(scriptsFolder, name))];
}

export function compileAlone(file: SourceFile): CompiledScript {
  return compileScripts([{ file }], createLibrary(editorRegistry()))[0];
}

export const diagnoseAlone = (file: SourceFile): readonly Problem[] => compileAlone(file).problems;

/** For a file that never runs. `own` are the problems that it has when it stands alone. */
export function strayProblems(file: SourceFile, hint: string, own: readonly Problem[]): Problem[] {
  const warning: Problem = { ...fileProblem(file, 'never-run', STRAY_MESSAGE, hint), severity: 'warning' };
  // Its neighbours' globals are out of its reach only because of where it is.
  return [warning, ...own.filter(({ code }) => code !== 'unknown-extern')];
}

/**
 * What `tas check` would find in a script if it held this text. `name` is relative to the scripts folder, with forward
 * slashes, and the file need not exist. Without a folder, the script stands alone.
 */
export function diagnoseText(scriptsFolder: string | undefined, name: string, text: string): readonly Problem[] {
  const file = new SourceFile(name, text);
  if (scriptsFolder === undefined) return diagnoseAlone(file);
  const found = roleOf(scriptsFolder, name, KINDS);
  if ('hint' in found) return strayProblems(file, found.hint, diagnoseAlone(file));

  const library = createLibrary(editorRegistry());
  const { globals } = library;
  if (found.kind === testScripts) {
    globals.link(neighboursOf(scriptsFolder, name));
    return compileTests(file, editorRegistry(name), globals).problems;
  }

  // What tas.toml gets wrong about the script has no place in the script's text.
  const [role] = copiesOf([found], new SettingsFile(new SourceFile('', '')), KINDS).copies;
  const { script, problems } = compileOne({ file, role }, library);
  if (!script) return problems;
  const inOrder = [script, ...neighboursOf(scriptsFolder, name)].sort((a, b) => (a.file.name < b.file.name ? -1 : 1));
  const ofLinking = problemsIn(file, globals.link(inOrder).get(script) ?? []);
  return [...problems, ...ofLinking].sort((a, b) => a.span.start - b.span.start);
}
