import type { Diagnostic } from './diagnostic.js';
import type { Location, SourceFile } from './source-file.js';

/** A function that was running, and how far it had come. */
export interface StackEntry extends Location {
  readonly functionName: string;
}

/** A diagnostic or a failed run, with all that it takes to show it. */
export interface Problem extends Diagnostic {
  readonly file: SourceFile;
  /** Innermost call first. Only a failed run has one. */
  readonly stack?: readonly StackEntry[];
}

export function problemsIn(file: SourceFile, diagnostics: readonly Diagnostic[]): Problem[] {
  return diagnostics.map((diagnostic) => ({ ...diagnostic, file }));
}
