// The `[[bindings]]` sections, for a form. Their values are among the settings of their script.
import { isDeepStrictEqual } from 'node:util';
import { isTable, parseToml, SETTINGS_NAME, type Table } from '../../../base/settings/read-settings.js';
import { withoutExtension } from '../../../core/folder/scan-folder.js';
import { spellValue, withLinesAtEnd, withoutValue } from '../../../core/parameters/toml-layout.js';

export const BINDING_KINDS = ['command', 'button'] as const;

/** As the file has it. */
export interface BindingEntry {
  readonly script: string;
  readonly kind: (typeof BINDING_KINDS)[number];
  /** The command, or the button's label. */
  readonly words: string;
}

/** One for each section, even a faulty one, so that it can be removed. */
export function bindingEntriesIn({ bindings }: Table): BindingEntry[] {
  if (!Array.isArray(bindings) || !bindings.every(isTable)) return [];
  return bindings.map(({ script = '', command, button = '' }) => {
    const kind = command === undefined ? 'button' : 'command';
    return { script: String(script), kind, words: String(command ?? button) };
  });
}

export function withBinding(text: string, { script, kind, words }: BindingEntry): string {
  const name = withoutExtension(script);
  return withLinesAtEnd(text, ['[[bindings]]', `script = ${spellValue(name)}`, `${kind} = ${spellValue(words)}`]);
}

export function withoutBinding(text: string, binding: BindingEntry): string {
  const index = bindingEntriesIn(parseToml(text, SETTINGS_NAME)).findIndex((one) => isDeepStrictEqual(one, binding));
  return index < 0 ? text : withoutValue(text, ['bindings', index]);
}
