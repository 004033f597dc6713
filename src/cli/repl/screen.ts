import type { Problem } from '../../diagnostics/problem.js';
import { renderProblem } from '../../diagnostics/render.js';
import type { KnownEffect } from '../../host/bot/known-effect.js';
import type { Screen } from '../../host/tools/repl/repl.js';
import { DirectOutput } from '../terminal/direct-output.js';
import { paintFor } from '../terminal/paint.js';
import { describeEffect } from '../terminal/print-effects.js';

export class TerminalScreen implements Screen {
  readonly #output = new DirectOutput();
  readonly #paint = paintFor(this.#output);
  #isMidLine = false;

  write(text: string): void {
    this.#output.write(text);
    if (text !== '') this.#isMidLine = !text.endsWith('\n');
  }

  flush(): void {
    this.#output.flush();
  }

  endLine(): void {
    if (this.#isMidLine) this.write('\n');
    this.flush();
  }

  printLine(text: string): void {
    this.endLine();
    this.write(`${text}\n`);
    this.flush();
  }

  printProblem(problem: Problem): void {
    this.printLine(renderProblem(problem, this.#paint));
  }

  printEffect(effect: KnownEffect): void {
    this.printLine(describeEffect(effect, this.#paint));
  }
}
