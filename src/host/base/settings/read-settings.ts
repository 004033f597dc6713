import { join } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { closestName } from '../../../diagnostics/suggest.js';
import { readIcons } from '../../features/canvas/icons/icon-settings.js';
import { findEntry, readText } from '../files/file-system.js';
import { UserError } from '../user-error.js';
import { type Rule, RULES } from './setting.js';
import { DEFAULT_SETTINGS, type Settings } from '../../core/runs/limits.js';

export const SETTINGS_NAME = 'tas.toml';

const SCRIPT_SECTIONS = ['scripts', 'bindings'];

const BACKSLASH_HINT = "Put text with backslashes in single quotes, like 'C:\\Stream\\labels'.";

export type Table = Record<string, unknown>;

interface KnownSetting {
  readonly section: string;
  /** As the file spells it. */
  readonly name: string;
  readonly field: string;
  readonly rule: Rule;
}

const KNOWN_SETTINGS: readonly KnownSetting[] = Object.entries(RULES).flatMap(([section, rules]) =>
  Object.entries<Rule>(rules).map(([field, rule]) => {
    return { section, name: field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`), field, rule };
  }),
);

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

export function describeSyntaxError({ message, line }: TomlError, text: string): string {
  const [reason] = message.replace('Invalid TOML document: ', '').split('\n');
  return `This is not valid TOML: ${reason}. ${syntaxHint(text.split('\n')[line - 1] ?? '')}`;
}

/** The section about single scripts that a name is, or was meant to be. A mistake in those stops no command. */
export function scriptSectionLike(name: string): string | undefined {
  return SCRIPT_SECTIONS.includes(name) ? name : closestName(name, SCRIPT_SECTIONS);
}

/** TOML does not take a lone carriage return for a line end. */
export const readToml = (path: string): string => readText(path).replace(/\r(?!\n)/g, '\n');

function parseFile(path: string): Table {
  const text = readToml(path).replaceAll('\r\n', '\n');
  try {
    return parse(text);
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown;
    throw new UserError(`${path}:${thrown.line}:${thrown.column}: ${describeSyntaxError(thrown, text)}`);
  }
}

function describeUnknown(section: string, name: string): string {
  const names = KNOWN_SETTINGS.map((known) => known.name);
  const meantName = names.includes(name) ? name : closestName(name, names);
  const meant = KNOWN_SETTINGS.find((known) => known.name === meantName);
  const hint = meant ? `Did you mean \`${meant.name}\` under [${meant.section}]?` : 'docs/settings.md lists them all.';
  return `There is no setting \`${name}\` ${section ? `under [${section}]` : 'outside a section'}. ${hint}`;
}

function isQuotedByMistake(rule: Rule, value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return rule.read(/^(true|false)$/.test(value) ? value === 'true' : Number(value)) !== undefined;
}

/** Puts one value into `settings`, or tells what is wrong with it. */
function apply(settings: Record<string, Table>, section: string, name: string, value: unknown): string | undefined {
  const known = KNOWN_SETTINGS.find((candidate) => candidate.section === section && candidate.name === name);
  if (!known) return describeUnknown(section, name);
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

/** Reads `tas.toml` beside the scripts folder, if there is one. A `UserError` names every mistake in it. */
export function loadSettings(scriptsFolder: string): Settings {
  const path = findEntry(join(scriptsFolder, '..'), SETTINGS_NAME);
  if (!path) {
    const misnamed = findEntry(join(scriptsFolder, '..'), `${SETTINGS_NAME}.txt`);
    if (misnamed)
      throw new UserError(`${misnamed}: Rename it to ${SETTINGS_NAME}. Windows may be hiding its extension.`);
    return DEFAULT_SETTINGS;
  }
  const settings = structuredClone(DEFAULT_SETTINGS) as Settings & Record<string, Table>;
  const { icons: iconSections = {}, ...sections } = parseFile(path);
  const mistakes = Object.entries(sections)
    .filter(([section]) => !scriptSectionLike(section))
    .flatMap(([section, content]) => {
      if (!isTable(content)) return [describeUnknown('', section)];
      return Object.entries(content).map(([name, value]) => apply(settings, section, name, value));
    })
    .filter((mistake) => mistake !== undefined);
  const icons = readIcons(iconSections, settings.limits.canvasSide, mistakes);
  if (mistakes.length > 0) throw new UserError(mistakes.map((mistake) => `${path}: ${mistake}`).join('\n'));
  return { ...settings, icons };
}
