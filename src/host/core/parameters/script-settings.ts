import type { Problem } from '../../../diagnostics/problem.js';
import { placeOf } from '../../../diagnostics/render.js';
import { SourceFile } from '../../../diagnostics/source-file.js';
import { Script } from '../../../engine/script.js';
import { findEntry } from '../../base/files/file-system.js';
import { readText } from '../../base/files/read-text.js';
import { readToml, SETTINGS_NAME } from '../../base/settings/read-settings.js';
import { writeSettingsText } from '../../base/settings/write-settings.js';
import { messageOf, UserError } from '../../base/user-error.js';
import { errorEffect } from '../effects/core-effects.js';
import { scanFolder, type ScriptFile, withoutExtension } from '../folder/scan-folder.js';
import { fileProblem, type ScriptKind } from '../folder/script-kind.js';
import { Binder, type Library } from '../handlers/binder.js';
import { projectFolderOf, type Surroundings } from '../runs/surroundings.js';
import { copiesOf, type ScriptCopy, scriptKey, suggestScript } from './copies.js';
import { describeScript, type ScriptDescription } from './describe.js';
import { findParameter, type PlainValue } from './parameter.js';
import { describeWrongValue, setUp, type Setup, setups, suggestParameter } from './set-up.js';
import { SettingsFile } from './settings-file.js';
import { type KeyPath, withValue } from './toml-layout.js';

/** A file that is absent counts as empty. Messages call it by its path, unless it is given a name. */
export function readSettingsFile(projectFolder: string, name?: string): SettingsFile {
  const path = findEntry(projectFolder, SETTINGS_NAME);
  return new SettingsFile(new SourceFile(name ?? path ?? SETTINGS_NAME, path ? readToml(path) : ''));
}

/** Follows what tas.toml says about scripts while the bot runs, and writes values to it. */
export class ScriptSettings {
  /** The last version without a mistake, or else the first that was read. */
  #inForce: SettingsFile | undefined;
  #copies: readonly ScriptCopy[] = [];
  #reported = new Set<string>();

  constructor(
    readonly surroundings: Surroundings,
    readonly library: Library,
    readonly kinds: readonly ScriptKind[],
  ) {}

  /** Reads tas.toml again, and gives what is to be loaded. Each mistake is reported once. */
  refresh(scripts: readonly ScriptFile[]): readonly ScriptCopy[] {
    const saved = this.#read();
    const isBroken = saved.mistakes.length > 0;
    if (!isBroken || !this.#inForce) this.#inForce = saved;
    const { copies, problems } = copiesOf(scripts, this.#inForce, this.kinds);
    const isNews = this.#report([...saved.mistakes, ...problems]);
    if (isNews && saved !== this.#inForce) {
      const text = `${SETTINGS_NAME} has an error, so scripts keep the values that they had.`;
      this.surroundings.log('warning', text);
    }
    return (this.#copies = copies);
  }

  /** A script that is not `running` is compiled anew, so that a form can mend the value that keeps it from loading. */
  describe(running: readonly Script[]): ScriptDescription[] {
    const byName = new Map(running.map((script) => setups.get(script)).map((setup) => [setup?.name, setup]));
    return this.#copies.map((copy) => describeScript(copy, byName.get(copy.name) ?? this.#compile(copy)));
  }

  /** Writes one value to tas.toml. A `UserError` says why not, and the file is then as it was. */
  write(script: string, name: string, value: PlainValue): void {
    const settings = this.readSound();
    const { scripts } = scanFolder(this.surroundings.scriptsFolder, this.kinds);
    const copy = copiesOf(scripts, settings, this.kinds).copies.find(
      (one) => scriptKey(one.name) === scriptKey(script),
    );
    if (!copy) throw new UserError(`There is no script \`${script}\`. ${suggestScript(script, scripts)}`);

    const parameters = this.#compile(copy)?.parameters ?? [];
    const parameter = findParameter(parameters, name);
    if (!parameter)
      throw new UserError(`${copy.name} has no parameter \`${name}\`. ${suggestParameter(name, parameters)}`);
    if (parameter.read(value) === undefined)
      throw new UserError(describeWrongValue(parameter, `of ${copy.name}`, value));

    const section = copy.binding ?? copy.general;
    const key = Object.keys(section?.values ?? {}).find((one) => findParameter(parameters, one) === parameter);
    const table = section?.valuesPath ?? ['scripts', withoutExtension(copy.fileName)];
    this.rewrite(edited(settings.file, [...table, key ?? parameter.name], value));
  }

  /** For editing it. A `UserError` names its first mistake. */
  readSound(): SettingsFile {
    const settings = this.#read();
    const [mistake] = settings.mistakes;
    if (mistake) throw new UserError(`${placeOf(mistake)}: ${mistake.message} Mend that first.`);
    return settings;
  }

  rewrite(text: string): void {
    writeSettingsText(projectFolderOf(this.surroundings), text);
  }

  #read(): SettingsFile {
    try {
      return readSettingsFile(projectFolderOf(this.surroundings), SETTINGS_NAME);
    } catch (thrown) {
      const unread = new SettingsFile(new SourceFile(SETTINGS_NAME, ''));
      unread.mistakes.push(fileProblem(unread.file, 'unreadable', messageOf(thrown)));
      return unread;
    }
  }

  /** Whether any was new. */
  #report(problems: readonly Problem[]): boolean {
    const news = problems.filter(({ message }) => !this.#reported.has(message));
    this.#reported = new Set(problems.map(({ message }) => message));
    for (const problem of news) this.surroundings.sink(errorEffect([problem]));
    return news.length > 0;
  }

  /** Undefined if the file cannot be read, which its load reports. */
  #compile(copy: ScriptCopy): Setup | undefined {
    try {
      const script = new Script(new SourceFile(copy.fileName, readText(copy.path)), this.library.registry);
      setUp(new Binder(script, this.library), [], copy);
      return setups.get(script);
    } catch (thrown) {
      if (thrown instanceof UserError) return undefined;
      throw thrown;
    }
  }
}

/** The new text is read back before it is trusted. */
function edited({ name, text }: SourceFile, path: KeyPath, value: PlainValue): string {
  const changed = withValue(text, path, value);
  const written = new SettingsFile(new SourceFile(name, changed)).sections.some(({ valuesPath, values }) => {
    return String(valuesPath) === String(path.slice(0, -1)) && values[String(path.at(-1))] === value;
  });
  if (!written) throw new UserError(`This value cannot be written to ${name}. Set \`${path.at(-1)}\` there by hand.`);
  return changed;
}
