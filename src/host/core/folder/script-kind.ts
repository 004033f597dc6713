import type { Problem } from '../../../diagnostics/problem.js';
import type { SourceFile } from '../../../diagnostics/source-file.js';
import type { Table } from '../../base/settings/read-settings.js';
import type { Binder } from '../handlers/binder.js';
import type { Trigger } from '../handlers/handler.js';

/** What tas.toml says under `[FOLDER.NAME]`, for a kind that has such sections. */
export interface KindSection {
  readonly values: Table;
  /** The path starts inside the section. */
  problemAt(path: readonly (string | number)[], message: string, hint?: string): Problem;
}

/** What the scripts in one folder of a scripts folder are for. A name is a file's, in lower case, without extension. */
export interface ScriptKind {
  readonly folder: string;
  /** Its place in a list for people, the most used first. */
  readonly rank: number;
  /** That of its files, if it is not `.tas`. */
  readonly extension?: '.cs';
  /** Whether tas.toml can say more about each under `[FOLDER.NAME]`. A change there reloads the script. */
  readonly hasSections?: boolean;
  /** Why nothing would run a script of this name, if that is so. */
  objectionTo?(name: string): string | undefined;
  /** What a script of this name answers, which is known even if it is broken. */
  triggerOf?(name: string): Trigger;
  bind(binder: Binder, name: string, section?: KindSection): void;
}

/** They have no entry point, only the functions with attributes that any script can have. */
export const eventScripts: ScriptKind = { folder: 'events', rank: 3, bind() {} };

/** Only `tas test` runs them. */
export const testScripts: ScriptKind = { folder: 'tests', rank: 5, bind() {} };

/** An error that is about a file as a whole. */
export function fileProblem(file: SourceFile, code: string, message: string, hint?: string): Problem {
  return { severity: 'error', code, file, span: { start: 0, end: 0 }, message, hint };
}
