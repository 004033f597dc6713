import type { Fields } from '../export/fields.js';
import type { Step } from '../export/read-export.js';
import type { Lines } from './csharp.js';

/** What the translation of a sub-action can ask of the action that it is in. */
export interface Translation {
  /** Whether the export is from before 1.0. */
  readonly isOld: boolean;
  /** The code of sub-actions, in order. */
  code(steps: readonly Step[]): Lines;
  /** What stands in the place of one that is not translated. `reason` is the end of a sentence. */
  leaveOut(step: Step, reason: string): Lines;
  /** The name of the action with this id, if the export has it. */
  actionName(id: string): string | undefined;
  /** The name of the file that holds a C# sub-action, given it or its id. */
  stemOf(code: Step | string): string | undefined;
  /** A name that no other variable of the script has. */
  newVariable(name: string): string;
  /** Adds a sentence to the report. */
  remark(sentence: string): void;
}

/** It throws `Unfit` for a sub-action that must be left out. */
export type Translator = (fields: Fields, translation: Translation, step: Step) => Lines;

/** By the `type` of a sub-action. */
export type Translators = Readonly<Record<number, Translator>>;
