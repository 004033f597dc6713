import type { Problem } from '../../../diagnostics/problem.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { foldName } from '../../base/files/file-system.js';
import { isTable } from '../../base/settings/read-settings.js';
import { type ScriptFile, withoutExtension } from '../folder/scan-folder.js';
import type { KindSection, ScriptKind } from '../folder/script-kind.js';
import type { Section, SettingsFile } from './settings-file.js';

/** A script as tas.toml sets it up. Each file has one, and one more for each of its bindings. */
export interface ScriptCopy extends ScriptFile {
  /** The file's name, which for a binding is followed by its command or button: `commands/hug.tas (!pat)`. */
  readonly name: string;
  readonly fileName: string;
  readonly settings: SettingsFile;
  /** What is set for the script in general. A binding's own values come before these. */
  readonly general?: Section;
  readonly binding?: Section;
  /** What is set for it as a script of its kind. A binding has none. */
  readonly own?: KindSection;
}

export interface Copies {
  readonly copies: readonly ScriptCopy[];
  /** The sections that are for no script, or that repeat another. */
  readonly problems: readonly Problem[];
}

/** The same for all the ways to write one script's name. */
export function scriptKey(written: string): string {
  return foldName(
    withoutExtension(
      written
        .trim()
        .replaceAll('\\', '/')
        .replace(/^\.?\//, ''),
    ),
  );
}

export function suggestScript(written: string, scripts: readonly ScriptFile[]): string {
  const stem = scriptKey(written).split('/').at(-1);
  const namesake = scripts.find((script) => script.stem === stem);
  if (namesake) return `Did you mean \`${withoutExtension(namesake.name)}\`?`;
  const names = scripts.map(({ name }) => withoutExtension(name));
  const otherwise = scriptKey(written).includes('/')
    ? 'If you have deleted or renamed it, do the same here.'
    : 'A script is named with its folder, like "commands/hug".';
  return didYouMean(scriptKey(written), names) ?? otherwise;
}

/** Differs whenever a copy must be loaded again for its values. */
export function fingerprintOf({ general, binding, own }: ScriptCopy): string {
  const inOrder = (values: object = {}): unknown[] => Object.entries(values).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify([general, binding, own].map((section) => inOrder(section?.values)));
}

/** The sections `[FOLDER.NAME]` of one kind. It adds to `problems`. */
function sectionsOfKind(
  { folder }: ScriptKind,
  files: ReadonlyMap<string, ScriptFile>,
  settings: SettingsFile,
  problems: Problem[],
): Map<ScriptFile, KindSection> {
  const sections = new Map<ScriptFile, KindSection>();
  const content = settings.content[folder] ?? {};
  const hint = `Put values below a line that names their file, like [${folder}.hello].`;
  if (!isTable(content)) problems.push(settings.problemAt([folder], `\`${folder}\` names no script.`, hint));
  for (const [name, values] of Object.entries(isTable(content) ? content : {})) {
    const problemAt: KindSection['problemAt'] = (path, ...words) =>
      settings.problemAt([folder, name, ...path], ...words);
    const script = `${folder}/${name}`;
    const file = files.get(scriptKey(script));
    if (!isTable(values)) problems.push(problemAt([], `\`${name}\` under [${folder}] belongs to no script.`, hint));
    else if (!file)
      problems.push(problemAt([], `There is no script \`${script}\`.`, suggestScript(script, [...files.values()])));
    else if (sections.has(file))
      problems.push(problemAt([], `${file.name} is set up further up already.`, 'Keep one of the two.'));
    else sections.set(file, { values, problemAt });
  }
  return sections;
}

export function copiesOf(scripts: readonly ScriptFile[], settings: SettingsFile, kinds: readonly ScriptKind[]): Copies {
  const files = new Map(scripts.map((script) => [scriptKey(script.name), script]));
  const generals = new Map<ScriptFile, Section>();
  const bindings = new Map<string, ScriptCopy>();
  const problems: Problem[] = [];
  for (const section of settings.sections) {
    const { script, path, trigger } = section;
    const file = files.get(scriptKey(script));
    if (!file) {
      const where = trigger ? [...path, 'script'] : path;
      problems.push(settings.problemAt(where, `There is no script \`${script}\`.`, suggestScript(script, scripts)));
      continue;
    }
    const name = trigger ? `${file.name} (${trigger.key ?? trigger.label})` : file.name;
    if (trigger ? bindings.has(foldName(name)) : generals.has(file)) {
      problems.push(settings.problemAt(path, `${name} is set up further up already.`, 'Keep one of the two.'));
    } else if (trigger)
      bindings.set(foldName(name), { ...file, name, fileName: file.name, settings, binding: section });
    else generals.set(file, section);
  }
  const withSections = kinds.filter(({ hasSections }) => hasSections);
  const ofKinds = new Map(withSections.flatMap((kind) => [...sectionsOfKind(kind, files, settings, problems)]));
  const copies = scripts.flatMap((file) => {
    const bound = [...bindings.values()].filter(({ fileName }) => fileName === file.name);
    const unbound = { ...file, fileName: file.name, settings, own: ofKinds.get(file) };
    return [unbound, ...bound].map((copy) => ({ ...copy, general: generals.get(file) }));
  });
  return { copies, problems };
}
