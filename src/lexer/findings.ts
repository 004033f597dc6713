import { type Diagnostic, error, type Hint, warning } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source-file.js';

/** Past this many, the file is hardly a script, and more messages help no one. */
const MOST_DIAGNOSTICS = 100;

/** The mistakes found in one text, by the lexer and then by the parser. */
export class Findings {
  readonly #diagnostics: Diagnostic[] = [];
  #count = 0;
  #warnings = 0;
  #missingEndings = 0;

  get count(): number {
    return this.#count;
  }

  /** More text at the end could put everything right. */
  get lacksOnlyEnding(): boolean {
    return this.#count > 0 && this.#count === this.#missingEndings;
  }

  add(code: string, span: Span, message: string, hint?: Hint): void {
    this.#count++;
    if (this.#count <= MOST_DIAGNOSTICS) {
      this.#diagnostics.push(error(code, span, message, hint));
    } else if (this.#count === MOST_DIAGNOSTICS + 1) {
      const summary = `There are more mistakes than the ${MOST_DIAGNOSTICS} shown.`;
      this.#diagnostics.push(error('too-many-errors', span, summary, 'Check that this file is a script.'));
    }
  }

  warn(code: string, span: Span, message: string, hint?: Hint): void {
    if (this.#warnings++ < MOST_DIAGNOSTICS) this.#diagnostics.push(warning(code, span, message, hint));
  }

  addMissingEnding(code: string, span: Span, message: string, hint?: Hint): void {
    this.#missingEndings++;
    this.add(code, span, message, hint);
  }

  inOrder(): Diagnostic[] {
    return this.#diagnostics.toSorted((a, b) => a.span.start - b.span.start);
  }
}
