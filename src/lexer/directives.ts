import type { Span } from '../diagnostics/source-file.js';
import { evaluateCondition, isSymbol } from './conditions.js';
import type { Findings } from './findings.js';

interface Directive {
  readonly word: string;
  /** The rest of its line. */
  readonly text: string;
  readonly span: Span;
}

/** An `#if` whose `#endif` is still to come. */
interface Choice {
  readonly span: Span;
  /** Whether the lines of its present branch are code. */
  isActive: boolean;
  /** No later branch can be taken. */
  isSettled: boolean;
  hasElse: boolean;
}

const DIRECTIVE = /#[^\S\r\n]*(\w*)([^\r\n]*)/y;
const LINE_BEFORE_DIRECTIVE = /[\r\n][^\S\r\n]*(?=#)/g;
const IGNORED = ['region', 'endregion', 'pragma', 'nullable', 'line'];
const BRANCHING = ['if', 'elif', 'else', 'endif'];

const withoutComment = (text: string): string => text.split('//', 1)[0].trim();

/** Reads the lines that start with `#` for the lexer, and passes over the text that an `#if` leaves out. */
export class DirectiveReader {
  readonly defined = new Set<string>();
  readonly #choices: Choice[] = [];

  constructor(
    private readonly source: string,
    private readonly findings: Findings,
  ) {}

  /** The offset at which code goes on, or undefined if the `#` at `start` begins no directive. */
  read(start: number, followsCode: () => boolean): number | undefined {
    const directive = this.#directiveAt(start);
    const { word, text, span } = directive;
    if (BRANCHING.includes(word)) {
      this.#branch(directive);
      return this.#skipInactive(span.end);
    }
    if (word === 'define' || word === 'undef') this.#define(directive, followsCode());
    else if (word === 'error') this.findings.add('own-error', span, `\`#error\`: ${text || 'no reason is given.'}`);
    else if (word === 'warning')
      this.findings.warn('own-warning', span, `\`#warning\`: ${text || 'no reason is given.'}`);
    else if (!IGNORED.includes(word) && !(start === 0 && this.source[1] === '!')) return undefined;
    return span.end;
  }

  finish(): void {
    const open = this.#choices.at(-1);
    const hint = 'Add a line with `#endif` where it ends.';
    if (open) this.findings.addMissingEnding('bad-directive', open.span, 'This `#if` has no `#endif`.', hint);
  }

  get #isActive(): boolean {
    return this.#choices.at(-1)?.isActive ?? true;
  }

  #directiveAt(start: number): Directive {
    DIRECTIVE.lastIndex = start;
    const [line, word, text] = DIRECTIVE.exec(this.source) as RegExpExecArray;
    return { word, text: text.trim(), span: { start, end: start + line.length } };
  }

  #skipInactive(start: number): number {
    let end = start;
    while (!this.#isActive) {
      LINE_BEFORE_DIRECTIVE.lastIndex = end;
      if (!LINE_BEFORE_DIRECTIVE.test(this.source)) return this.source.length;
      const directive = this.#directiveAt(LINE_BEFORE_DIRECTIVE.lastIndex);
      if (BRANCHING.includes(directive.word)) this.#branch(directive);
      end = directive.span.end;
    }
    return end;
  }

  #branch(directive: Directive): void {
    const { word, text, span } = directive;
    if (word === 'if') this.#choices.push({ span, isActive: false, isSettled: !this.#isActive, hasElse: false });
    const choice = this.#choices.at(-1);
    if (!choice)
      return this.#report(span, `This \`#${word}\` has no \`#if\` before it.`, 'Remove it, or add the `#if`.');
    const takesCondition = word === 'if' || word === 'elif';
    if (!takesCondition && withoutComment(text) !== '') {
      const hint = word === 'else' ? 'For another condition, write `#elif`.' : 'Start a comment with `//`.';
      this.#report(span, `\`#${word}\` stands alone on its line.`, hint);
    }
    if (word === 'endif') return void this.#choices.pop();
    if (choice.hasElse)
      this.#report(span, `This \`#${word}\` comes after the \`#else\`.`, 'Only `#endif` can follow that.');
    choice.hasElse ||= word === 'else';
    choice.isActive = !choice.isSettled && (!takesCondition || this.#holds(directive));
    choice.isSettled ||= choice.isActive;
  }

  #holds({ word, text, span }: Directive): boolean {
    const value = evaluateCondition(withoutComment(text), this.defined);
    const hint =
      'It tests names from `#define`, with `!`, `&&`, `||`, `==` and `!=`. For variables, write a plain `if`.';
    if (value === undefined) this.#report(span, `\`#${word}\` needs a condition such as \`LOUD && !QUIET\`.`, hint);
    return value ?? true;
  }

  #define({ word, text, span }: Directive, followsCode: boolean): void {
    const symbol = withoutComment(text);
    if (!isSymbol(symbol)) {
      const hint = 'To name a value, write `const int Limit = 5;`.';
      return this.#report(span, `\`#${word}\` takes one name, and no value.`, hint);
    }
    if (followsCode) this.#report(span, `\`#${word}\` must come before all code.`, 'Move it to the top of the script.');
    if (word === 'define') this.defined.add(symbol);
    else this.defined.delete(symbol);
  }

  #report(span: Span, message: string, hint: string): void {
    this.findings.add('bad-directive', span, message, hint);
  }
}
