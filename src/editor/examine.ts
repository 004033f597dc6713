import { type CheckOptions, checkScript } from '../checker/check-script.js';
import { Probe } from '../checker/context/probe.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { entryInto } from '../interpreter/functions.js';
import { parseScript } from '../parser/parse.js';
import type * as Syntax from '../parser/syntax.js';
import type { Registry } from '../types/registry.js';
import type { Type } from '../types/type.js';

/** A service of the host, or another script's `global`. */
export interface Importable {
  readonly name: string;
  readonly type: Type;
}

export interface EditorOptions extends Omit<CheckOptions, 'probe'> {
  /** What `extern` can import. */
  readonly importable?: readonly Importable[];
}

export interface Examined {
  readonly file: SourceFile;
  readonly syntax: Syntax.Script;
  readonly probe: Probe;
}

/** Typed at the cursor, so that there is a name to meet even after a dot, and a half-typed one is no keyword. */
export const PLACEHOLDER = '__';

export function insertAt(text: string, offset: number, inserted: string): string {
  return text.slice(0, offset) + inserted + text.slice(offset);
}

/** Checks a text, finished or not, and notes what the checker knows of one offset. */
export function examine(text: string, offset: number, registry: Registry, options: EditorOptions): Examined {
  const file = new SourceFile('', text);
  const probe = new Probe(offset);
  const parsed = parseScript(text, { interactive: options.isInteractive });
  checkScript(file, parsed, { registry, entryInto }, { isProgram: !options.isInteractive, ...options, probe });
  return { file, syntax: parsed.script, probe };
}
