// Mistakes in the sections of tas.toml that are about single scripts, and that stop no other.
import type { Problem } from '../../../../diagnostics/problem.js';
import { SourceFile } from '../../../../diagnostics/source-file.js';
import { SETTINGS_NAME } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import { KINDS } from '../../../bot/features.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import { scanFolder, type ScriptFile } from '../../../core/folder/scan-folder.js';
import { copiesOf } from '../../../core/parameters/copies.js';
import { SettingsFile } from '../../../core/parameters/settings-file.js';
import { actionScripts } from '../../../features/streamerbot/actions/action-scripts.js';
import { readBinding } from '../../../features/streamerbot/bindings/read-binding.js';

export class ScriptMistakes extends UserError {
  /** They count from 1. */
  readonly lines: readonly number[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({ message, hint }) => (hint ? `${message} ${hint}` : message)).join('\n'));
    this.lines = problems.map(({ file, span }) => file.positionAt(span.start).line);
  }
}

/** A parameter's wrong value is not among them, since only loading its script tells. */
function mistakesIn(text: string, scripts: readonly ScriptFile[]): Problem[] {
  const file = new SettingsFile(new SourceFile(SETTINGS_NAME, text));
  const { copies, problems } = copiesOf(scripts, file, KINDS);
  const mistakes = [...file.mistakes, ...problems];
  for (const { kind, stem, own } of copies) if (kind === actionScripts) readBinding(stem, own, mistakes);
  return mistakes;
}

/** One that the file has already, such as the section of a deleted script, must not keep all else from being saved. */
export function refuseNewMistakes(before: string, after: string, { bot }: LiveBot): void {
  const { scripts } = scanFolder(bot.surroundings.scriptsFolder, KINDS);
  const known = new Set(mistakesIn(before, scripts).map(({ message }) => message));
  const added = mistakesIn(after, scripts).filter(({ message }) => !known.has(message));
  if (added.length > 0) throw new ScriptMistakes(added);
}
