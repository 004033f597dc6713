const NOT_SPACE = /[^ \t\r\n]/g;

/** Cuts JSON of any size into its outer members and items, as it comes. `JSON.parse` has yet to check each of them. */
export class JsonCutter {
  readonly #pieces: Iterator<string>;
  #text = '';
  #at = 0;

  constructor(pieces: Iterable<string>) {
    this.#pieces = pieces[Symbol.iterator]();
  }

  /** The next character that is no space; undefined at the end. */
  peek(): string | undefined {
    do {
      NOT_SPACE.lastIndex = this.#at;
      this.#at = NOT_SPACE.exec(this.#text)?.index ?? this.#text.length;
    } while (this.#at === this.#text.length && this.#readOn());
    return this.#text[this.#at];
  }

  /** Gives the name of each member of an object. The caller then takes its value. */
  *members(): Generator<string> {
    const turns = this.#between('{', '}');
    while (!turns.next().done) {
      if (this.peek() !== '"') throw this.#unexpected('a name in quotes');
      const name = JSON.parse(this.value()) as string;
      this.#expect(':');
      yield name;
    }
  }

  /** Gives the index of each item of an array. The caller then takes the item. */
  items(): Generator<number> {
    return this.#between('[', ']');
  }

  /** The text of the next value, as it is written. */
  value(): string {
    if (this.peek() === undefined) throw this.#unexpected('a value');
    let taken = '';
    let depth = 0;
    let isInString = false;
    let isEscaped = false;
    do {
      const [text, start] = [this.#text, this.#at];
      for (let at = start; at < text.length; at++) {
        const character = text[at];
        if (isEscaped) isEscaped = false;
        else if (isInString && character === '\\') isEscaped = true;
        else if (character === '"') isInString = !isInString;
        else if (isInString) continue;
        else if (character === '{' || character === '[') depth++;
        else if (depth > 0 && (character === '}' || character === ']')) depth--;
        else if (depth === 0 && ',:]}'.includes(character)) return taken + text.slice(start, (this.#at = at));
      }
      taken += text.slice(start);
    } while (this.#readOn());
    return taken;
  }

  expectEnd(): void {
    if (this.peek() !== undefined) throw this.#unexpected('the end');
  }

  *#between(opening: string, closing: string): Generator<number> {
    this.#expect(opening);
    for (let index = 0; this.peek() !== closing; index++) {
      if (index > 0) this.#expect(',');
      yield index;
    }
    this.#expect(closing);
  }

  #expect(character: string): void {
    if (this.peek() !== character) throw this.#unexpected(`"${character}"`);
    this.#at++;
  }

  #unexpected(expected: string): SyntaxError {
    const found = this.peek();
    return new SyntaxError(found ? `${JSON.stringify(found)} stands in place of ${expected}` : 'it ends too soon');
  }

  #readOn(): boolean {
    const next = this.#pieces.next();
    [this.#text, this.#at] = [next.done ? '' : next.value, 0];
    return !next.done;
  }
}
