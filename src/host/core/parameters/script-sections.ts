// Edits that keep tas.toml in step with a script that is renamed, deleted or brought back. The rest of the text stays.
import { isDeepStrictEqual } from 'node:util';
import { type AST, parseTOML } from 'toml-eslint-parser';
import { SourceFile } from '../../../diagnostics/source-file.js';
import { isTable, SETTINGS_NAME, type Table } from '../../base/settings/read-settings.js';
import { withoutExtension } from '../folder/scan-folder.js';
import type { ScriptKind } from '../folder/script-kind.js';
import { scriptKey } from './copies.js';
import { SettingsFile } from './settings-file.js';
import { type KeyPath, spellKeys } from './toml-layout.js';

type Node = AST.TOMLTable | AST.TOMLKeyValue;
type Splice = readonly [start: number, end: number, added: string];

const parsed = (text: string): SettingsFile => new SettingsFile(new SourceFile(SETTINGS_NAME, text));
const nodesOf = (text: string): Node[] => parseTOML(text, { tomlVersion: '1.1' }).body[0].body;
const nameOf = (key: AST.TOMLBare | AST.TOMLQuoted): string => (key.type === 'TOMLBare' ? key.name : key.value);
const newlineOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');

function spliced(text: string, splices: readonly Splice[]): string {
  const lastFirst = splices.toSorted(([a], [b]) => b - a);
  return lastFirst.reduce((edited, [start, end, added]) => edited.slice(0, start) + added + edited.slice(end), text);
}

/** Every header and key, with the whole path that it spells. */
function* keysIn(within: KeyPath, nodes: readonly Node[]): Generator<{ path: KeyPath; node: Node }> {
  for (const node of nodes) {
    const path = node.type === 'TOMLTable' ? node.resolvedKey : [...within, ...node.key.keys.map(nameOf)];
    yield { path, node };
    yield* node.type === 'TOMLTable' ? keysIn(path, node.body) : keysInValue(path, node.value);
  }
}

function* keysInValue(path: KeyPath, value: AST.TOMLContentNode): ReturnType<typeof keysIn> {
  if (value.type === 'TOMLInlineTable') yield* keysIn(path, value.body);
  if (value.type !== 'TOMLArray') return;
  for (const [index, item] of value.elements.entries()) yield* keysInValue([...path, index], item);
}

/** What tas.toml says about one script: `[scripts."NAME"]`, its `[[bindings]]`, and its `[FOLDER.NAME]`. */
export class ScriptSections {
  /** Each has two keys. */
  readonly #paths: readonly KeyPath[];

  /** The file must be valid TOML. */
  constructor(
    private readonly settings: SettingsFile,
    private readonly script: string,
    private readonly kind: ScriptKind,
  ) {
    const isOurs = (written: string): boolean => scriptKey(written) === scriptKey(script);
    const ofKind = kind.hasSections ? settings.content[kind.folder] : undefined;
    const names = Object.keys(isTable(ofKind) ? ofKind : {}).filter((name) => isOurs(`${kind.folder}/${name}`));
    this.#paths = [
      ...settings.sections.filter((section) => isOurs(section.script)).map(({ path }) => path),
      ...names.map((name) => [kind.folder, name]),
    ];
  }

  get isEmpty(): boolean {
    return this.#paths.length === 0;
  }

  /** What is under its `[FOLDER.NAME]`. */
  get ofKind(): Table | undefined {
    const [folder, name] = this.#paths.find(([first]) => first === this.kind.folder) ?? [];
    const values = folder && (this.settings.content[folder] as Table)[name];
    return isTable(values) ? values : undefined;
  }

  /** The file's text, with the script's new name wherever it had the old one. */
  renamedTo(name: string): string {
    const { text } = this.settings.file;
    const written = withoutExtension(name);
    const splices = [...keysIn([], nodesOf(text))].flatMap(({ path, node }): Splice[] => {
      if (!this.#holds(path)) return [];
      if (path[0] === 'bindings') {
        const isName = node.type === 'TOMLKeyValue' && path.length === 3 && path[2] === 'script';
        return isName ? [[...node.value.range, JSON.stringify(written)]] : [];
      }
      const keysBefore = node.type === 'TOMLTable' ? 0 : path.length - node.key.keys.length;
      const key = keysBefore <= 1 ? node.key.keys[1 - keysBefore] : undefined;
      const meant = path[0] === 'scripts' ? written : written.slice(written.indexOf('/') + 1);
      return key ? [[...key.range, spellKeys([meant])]] : [];
    });
    return spliced(text, splices);
  }

  /** The file's text in two parts. Undefined if the script's part is not under headers of its own. */
  cutOut(): { readonly rest: string; readonly cut: string } | undefined {
    const { text } = this.settings.file;
    const tables = nodesOf(text).filter((node) => node.type === 'TOMLTable' && this.#holds(node.resolvedKey));
    const splices = tables.map(({ range: [start, end] }): Splice => {
      const restOfLines = /^[^\n]*\n?(?:[ \t\r]*\n)*/.exec(text.slice(end))?.[0] ?? '';
      return [text.lastIndexOf('\n', start) + 1, end + restOfLines.length, ''];
    });
    const rest = spliced(text, splices);
    const cut = splices.map(([start, end]) => text.slice(start, end)).join('');
    const after = parsed(rest);
    const isClean = after.mistakes.length === 0 && new ScriptSections(after, this.script, this.kind).isEmpty;
    return isClean ? { rest, cut } : undefined;
  }

  /** The file's text with a part that was cut out. If the script has sections again, that comes as comments. */
  withAdded(cut: string): string {
    const { text } = this.settings.file;
    const newline = newlineOf(text);
    const lines = cut.trimEnd().split(/\r?\n/);
    const start = text.trim() === '' ? '' : text.trimEnd() + newline + newline;
    const added = start + lines.join(newline) + newline;
    if (this.isEmpty && parsed(added).mistakes.length === 0) return added;
    return start + lines.map((line) => `# ${line}`).join(newline) + newline;
  }

  #holds(path: KeyPath): boolean {
    return this.#paths.some((own) => isDeepStrictEqual(own, path.slice(0, 2)));
  }
}
