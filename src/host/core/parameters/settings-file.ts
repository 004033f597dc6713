// What tas.toml says about single scripts: `[scripts."NAME"]` and `[[bindings]]`.
import { parse, TomlError } from 'smol-toml';
import type { Problem } from '../../../diagnostics/problem.js';
import { SourceFile } from '../../../diagnostics/source-file.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { withoutPassword } from '../../base/secrets.js';
import { describeSyntaxError, isTable, type Table } from '../../base/settings/read-settings.js';
import { COMMAND_NAME_RULE, commandKey } from '../events/command-words.js';
import { BUTTON_PRESS, CHAT_MESSAGE } from '../events/event.js';
import type { Trigger } from '../handlers/handler.js';
import { scriptSectionLike } from './sections.js';
import { type KeyPath, locate, spellKeys } from './toml-layout.js';

export const SYNTAX_MISTAKE = 'settings-syntax';

const BINDING_KEYS = ['script', 'command', 'button', 'values'];

/** The values for one script, or for one binding of it. */
export interface Section {
  /** As it is written. */
  readonly script: string;
  readonly path: KeyPath;
  readonly valuesPath: KeyPath;
  /** Ends the sentence "This value is…". */
  readonly place: string;
  readonly values: Table;
  /** The command or button of a binding. */
  readonly trigger?: Trigger;
}

export class SettingsFile {
  readonly sections: Section[] = [];
  /** Those that can be told without a look at the scripts. A section that has one is left out. */
  readonly mistakes: Problem[] = [];
  /** All that the file holds. */
  readonly content: Table;

  constructor(readonly file: SourceFile) {
    this.content = this.#parse();
    for (const [name, content] of Object.entries(this.content)) {
      const meant = scriptSectionLike(name);
      if (name === 'scripts') this.#readScripts(content);
      else if (name === 'bindings') this.#readBindings(content);
      else if (meant) this.#refuse([name], `There is no section \`${name}\`.`, `Did you mean \`${meant}\`?`);
    }
  }

  problemAt(path: KeyPath, message: string, hint?: string): Problem {
    const { file } = this;
    return { severity: 'error', code: 'bad-setting', file, span: locate(file.text, path), message, hint };
  }

  #refuse(path: KeyPath, message: string, hint?: string): undefined {
    this.mistakes.push(this.problemAt(path, message, hint));
  }

  #parse(): Table {
    const { file } = this;
    try {
      return parse(file.text);
    } catch (thrown) {
      if (!(thrown instanceof TomlError)) throw thrown;
      const linesBefore = file.text.split('\n').slice(0, thrown.line - 1);
      const start = linesBefore.reduce((offset, line) => offset + line.length + 1, thrown.column - 1);
      const message = describeSyntaxError(thrown, file.text);
      const shown = new SourceFile(file.name, withoutPassword(file.text));
      this.mistakes.push({
        severity: 'error',
        code: SYNTAX_MISTAKE,
        file: shown,
        span: { start, end: start },
        message,
      });
      return {};
    }
  }

  #readScripts(content: unknown): void {
    const hint = 'Put values below a line that names their script, like [scripts."commands/hug"].';
    if (!isTable(content)) return this.#refuse(['scripts'], '`scripts` names no script.', hint);
    for (const [script, values] of Object.entries(content)) {
      const path = ['scripts', script];
      const place = `under [${spellKeys(path)}]`;
      if (isTable(values)) this.sections.push({ script, path, valuesPath: path, place, values });
      else this.#refuse(path, `\`${script}\` under [scripts] belongs to no script.`, hint);
    }
  }

  #readBindings(content: unknown): void {
    if (!Array.isArray(content) || !content.every(isTable)) {
      return this.#refuse(['bindings'], 'Each binding starts with the line [[bindings]], in double brackets.');
    }
    for (const [index, binding] of content.entries()) this.#readBinding(['bindings', index], binding);
  }

  #readBinding(path: KeyPath, binding: Table): void {
    const unknown = Object.keys(binding).find((key) => !BINDING_KEYS.includes(key));
    if (unknown !== undefined) {
      const hint = didYouMean(unknown, BINDING_KEYS) ?? `A parameter is set as \`values.${unknown}\`.`;
      return this.#refuse([...path, unknown], `A binding has no \`${unknown}\`.`, hint);
    }
    const { script, values = {} } = binding;
    if (typeof script !== 'string')
      return this.#refuse(path, 'A binding needs a script, like `script = "commands/hug"`.');
    if (!isTable(values)) {
      return this.#refuse([...path, 'values'], 'The `values` of a binding are in braces, like `{ Verb = "pats" }`.');
    }
    const trigger = this.#readTrigger(path, binding);
    if (!trigger) return;
    const place = `in the binding for ${trigger.key ?? trigger.label}`;
    this.sections.push({ script, path, valuesPath: [...path, 'values'], place, values, trigger });
  }

  #readTrigger(path: KeyPath, { command, button }: Table): Trigger | undefined {
    if ((command === undefined) === (button === undefined)) {
      return this.#refuse(path, 'A binding needs either a `command` or a `button`.', 'For both, write two bindings.');
    }
    if (command === undefined) {
      const label = typeof button === 'string' ? button.trim() : '';
      if (label) return { pattern: BUTTON_PRESS, label };
      return this.#refuse([...path, 'button'], "The `button` of a binding must be the button's label, in quotes.");
    }
    const key = typeof command === 'string' && commandKey(command);
    if (key) return { pattern: CHAT_MESSAGE, key };
    return this.#refuse([...path, 'command'], `No command can be ${JSON.stringify(command)}.`, COMMAND_NAME_RULE);
  }
}
