// The text of a tas.toml with mistakes, fit for the screen. It cannot be parsed, so whatever may be a secret is hidden.
import { KNOWN_SETTINGS } from '../../../bot/setting-changes.js';

const SECRET_SECTIONS = KNOWN_SETTINGS.filter(({ rule }) => rule.isSecret).map(({ section }) => section);
const HARMLESS_NAMES = KNOWN_SETTINGS.filter(({ rule }) => !rule.isSecret).map(({ name }) => name);

/** Misspelt ones too, and the keys that scripts have for other services. */
const SECRET_NAME = /(?:pas+w|pas+\b|pwd|secret|token|key)\w*["']?\s*[=:]\s*/i;
const NAME_AND_SIGN = /^[#\s]*["']?(?<name>[\w.-]+)["']?\s*[=:]\s*/;
const HEADING = /^\s*\[+\s*["']?(?<section>[\w-]*)/;
const NOTHING_TO_HIDE = /^(?:''|""|true|false|\[)?\s*$/;
const PLACEHOLDER = /\(hidden (\d+)\)/g;

/** Where the part of a line starts that must not be shown. */
function startOfSecret(line: string, isAmongSecrets: boolean): number | undefined {
  const setting = NAME_AND_SIGN.exec(line);
  const isHarmless = HARMLESS_NAMES.includes(setting?.groups?.name ?? '');
  const secret = SECRET_NAME.exec(line);
  if (secret && !(isHarmless && secret.index < (setting?.[0].length ?? 0))) return secret.index + secret[0].length;
  if (isHarmless || HEADING.test(line)) return undefined;
  if (isAmongSecrets && setting) return setting[0].length;
  if (/^\s*#/.test(line)) return undefined;
  return /^\s*password\s+/i.exec(line)?.[0].length ?? (isAmongSecrets ? 0 : undefined);
}

export class MaskedText {
  /** It has the lines of the original, and plain line ends. */
  readonly text: string;
  readonly #hidden: string[] = [];
  readonly #lineEnd: string;

  constructor(original: string) {
    this.#lineEnd = original.includes('\r\n') ? '\r\n' : '\n';
    let isAmongSecrets = false;
    const masked = original.split(/\r?\n/).map((line) => {
      const section = HEADING.exec(line)?.groups?.section;
      if (section !== undefined) isAmongSecrets = SECRET_SECTIONS.includes(section.toLowerCase());
      const start = startOfSecret(line, isAmongSecrets);
      if (start === undefined || NOTHING_TO_HIDE.test(line.slice(start))) return line;
      return `${line.slice(0, start)}(hidden ${this.#hidden.push(line.slice(start))})`;
    });
    this.text = masked.join('\n');
  }

  /** Puts back what each placeholder that is left stands for. */
  unmask(edited: string): string {
    return edited
      .replace(PLACEHOLDER, (placeholder, number: string) => this.#hidden[Number(number) - 1] ?? placeholder)
      .replace(/\r?\n/g, this.#lineEnd);
  }
}
