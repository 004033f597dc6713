// The whole of tas.toml as the page edits it, with its secrets hidden.
import { SETTINGS_NAME } from '../../../base/settings/read-settings.js';
import { UserError } from '../../../base/user-error.js';
import type { LiveBot } from '../../../bot/live-bot.js';
import { MaskedText } from '../recovery/masked-text.js';
import { wrongLinesIn } from '../recovery/wrong-lines.js';
import { refuseNewMistakes, ScriptMistakes } from './script-mistakes.js';

export const maskedTextOf = (live: LiveBot): string => new MaskedText(live.settings.readText()).text;

export interface TextRefusal {
  readonly reason: string;
  /** They count from 1. */
  readonly wrongLines: readonly number[];
}

/** What keeps the file on the disk from being in effect. */
export function mistakeInFile({ settings }: LiveBot): TextRefusal | undefined {
  if (!settings.mistake) return undefined;
  return { reason: settings.mistake, wrongLines: wrongLinesIn(settings.readText()) };
}

/** `base` is the text that the page started from. Undefined means that it is saved. */
export async function saveMaskedText(live: LiveBot, base: string, edited: string): Promise<TextRefusal | undefined> {
  let text = '';
  try {
    await live.settings.rewrite((onDisk) => {
      const masked = new MaskedText(onDisk);
      if (masked.text !== base) {
        throw new UserError(
          `${SETTINGS_NAME} has changed since this page read it. Copy your changes, and read it again.`,
        );
      }
      text = masked.unmask(edited);
      refuseNewMistakes(onDisk, text, live);
      return text;
    });
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof UserError)) throw thrown;
    return { reason: thrown.message, wrongLines: thrown instanceof ScriptMistakes ? thrown.lines : wrongLinesIn(text) };
  }
}
