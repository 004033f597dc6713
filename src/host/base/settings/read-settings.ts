import { parse, TomlError } from 'smol-toml';
import { closestName } from '../../../diagnostics/suggest.js';
import { findEntry } from '../files/file-system.js';
import { readText } from '../files/read-text.js';
import { UserError } from '../user-error.js';
import { type Setting, type SettingGroup, type SettingValues, usualSettings } from './setting.js';

export const SETTINGS_NAME = 'tas.toml';

const nameInFile = (field: string): string => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export const placeInStudio = <Values extends object>(
  group: SettingGroup<Values>,
  field: keyof Values & string,
): string => `Settings > ${group.fields[field].label} in the studio`;

/** Both places where a setting is changed, for a message. */
export function placesOf<Values extends object>(group: SettingGroup<Values>, field: keyof Values & string): string {
  return `${placeInStudio(group, field)}, or \`${nameInFile(field)}\` under [${group.section}] in ${SETTINGS_NAME}`;
}

const BACKSLASH_HINT = "Put text with backslashes in single quotes, like 'C:\\Stream\\labels'.";
const QUOTES_HINT = 'Text needs the same quote at both ends, and no such quote inside: `channel = "name"`.';

/** Its message has a line for each mistake. */
export class BadSettings extends UserError {
  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

export class MisnamedSettings extends UserError {
  constructor(readonly path: string) {
    super(`${path}: Rename it to ${SETTINGS_NAME}. Windows may be hiding its extension.`);
  }
}

export type Table = Record<string, unknown>;

export interface KnownSetting {
  readonly section: string;
  /** As the file spells it. */
  readonly name: string;
  readonly field: string;
  readonly rule: Setting<unknown>;
}

export function knownIn({ section, fields }: SettingGroup): KnownSetting[] {
  return Object.entries(fields).map(([field, rule]) => {
    return { section, name: nameInFile(field), field, rule };
  });
}

export function isTable(value: unknown): value is Table {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function syntaxHint(line: string): string {
  if (/[“”‘’]/.test(line)) return 'Type straight quotes (") in place of the curly ones.';
  if (/[^\S \t]/.test(line)) return 'The line holds a no-break space or one like it. Type its spaces again.';
  if (/"[^"]*\\/.test(line)) return BACKSLASH_HINT;
  if (/^\s*```/.test(line)) return 'Delete the lines that start with ```, which came along from a web page.';
  if (/^\s*\[scripts\.[^"']/.test(line)) return 'Put the script\'s name in quotes: [scripts."commands/hug"].';
  return 'Write each setting once, as `name = value`, with text in quotes: `channel = "name"`.';
}

/** The parser takes the end of such a line for a control character, which tells the user nothing. */
function hasOpenQuote(line: string): boolean {
  const outsideTexts = line.replace(/"[^"]*"|'[^']*'|#.*/g, '');
  return /["']/.test(outsideTexts) && !/["']{3}|[\\“”‘’]/.test(line);
}

export function describeSyntaxError({ message, line }: TomlError, text: string): string {
  const written = text.split('\n')[line - 1] ?? '';
  if (hasOpenQuote(written)) return `This is not valid TOML: a quote is missing. ${QUOTES_HINT}`;
  const [reason] = message.replace('Invalid TOML document: ', '').split('\n');
  return `This is not valid TOML: ${reason}. ${syntaxHint(written)}`;
}

/** TOML does not take a lone carriage return for a line end. */
export const readToml = (path: string): string => readText(path).replace(/\r(?!\n)/g, '\n');

/** A `UserError` says where in `path` the text is not TOML. */
export function parseToml(written: string, path: string): Table {
  const text = written.replaceAll('\r\n', '\n');
  try {
    return parse(text);
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown;
    throw new BadSettings(path, `${path}:${thrown.line}:${thrown.column}: ${describeSyntaxError(thrown, text)}`);
  }
}

function describeUnknown(all: readonly KnownSetting[], section: string, name: string): string {
  const names = all.map((known) => known.name);
  const meantName = names.includes(name) ? name : closestName(name, names);
  const meant = all.find((known) => known.name === meantName);
  const hint = meant ? `Did you mean \`${meant.name}\` under [${meant.section}]?` : 'docs/settings.md lists them all.';
  return `There is no setting \`${name}\` ${section ? `under [${section}]` : 'outside a section'}. ${hint}`;
}

function isQuotedByMistake(rule: Setting<unknown>, value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return rule.read(/^(true|false)$/.test(value) ? value === 'true' : Number(value)) !== undefined;
}

/** Puts one value into `settings`, or tells what is wrong with it. */
function apply(
  all: readonly KnownSetting[],
  settings: Record<string, Table>,
  section: string,
  [name, value]: [string, unknown],
): string | undefined {
  const known = all.find((candidate) => candidate.section === section && candidate.name === name);
  if (!known) return describeUnknown(all, section, name);
  // Empty quotes are a blank that has not been filled in.
  if (value === '') return undefined;
  const accepted = known.rule.read(value);
  if (accepted === undefined) {
    const written = typeof value === 'number' ? String(value) : JSON.stringify(value);
    const found = known.rule.isSecret ? '' : `, not ${written}`;
    const hint = isQuotedByMistake(known.rule, value) ? ' Leave out the quotes.' : '';
    return `\`${name}\` under [${section}] must be ${known.rule.wanted}${found}.${hint}`;
  }
  settings[section][known.field] = accepted;
  return undefined;
}

/** Undefined if the folder has no `tas.toml`. */
export function findSettingsFile(folder: string): string | undefined {
  const path = findEntry(folder, SETTINGS_NAME);
  const misnamed = !path && findEntry(folder, `${SETTINGS_NAME}.txt`);
  if (misnamed) throw new MisnamedSettings(misnamed);
  return path;
}

/** What the file at `path` has `written`, but for the sections `isPassedOver`. A `UserError` names every mistake. */
export function readSettings(
  written: Table,
  path: string,
  groups: readonly SettingGroup[],
  isPassedOver: (section: string) => boolean,
): SettingValues {
  const [settings, all] = [usualSettings(groups), groups.flatMap(knownIn)];
  const lists = groups.filter(({ readList }) => readList);
  const mistakes = Object.entries(written)
    .filter(([section]) => !isPassedOver(section) && !lists.some((list) => list.section === section))
    .flatMap(([section, content]) => {
      if (!isTable(content)) return [describeUnknown(all, '', section)];
      return Object.entries(content).flatMap((entry) => apply(all, settings, section, entry) ?? []);
    });
  const listed = lists.map(({ section, readList }) => [
    section,
    readList?.(written[section] ?? {}, settings, mistakes),
  ]);
  if (mistakes.length > 0) throw new BadSettings(path, mistakes.map((mistake) => `${path}: ${mistake}`).join('\n'));
  return { ...settings, ...Object.fromEntries(listed) };
}
