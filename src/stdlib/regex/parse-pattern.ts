import { meter } from '../../runtime/meter.js';
import { readEscapedUnit } from './escapes.js';
import { type GroupKey, GroupTable } from './group-table.js';
import { failUnsupported, RegexOptions } from './options.js';
import { parseClass, requireNesting, takeShorthand } from './parse-class.js';
import { isDigit, PatternReader } from './pattern-reader.js';
import type { Anchor, Node } from './syntax.js';
import { UnitSet } from './unit-set.js';

type Bounds = readonly [min: number, max: number];

const BYTES_PER_NODE = 200;
const NEWLINE = 10;
const NOTHING: Node = { kind: 'sequence', items: [] };
const NAME_CLOSERS: Partial<Record<string, string>> = { '<': '>', "'": "'" };
const QUANTIFIERS: Partial<Record<string, Bounds>> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] };
const ESCAPED_ANCHORS: Partial<Record<string, Anchor>> = {
  A: 'textStart',
  z: 'textEnd',
  Z: 'lastLineEnd',
  G: 'searchStart',
  b: 'wordEdge',
  B: 'notWordEdge',
};
const INLINE_OPTIONS: Partial<Record<string, number>> = {
  i: RegexOptions.IgnoreCase,
  m: RegexOptions.Multiline,
  n: RegexOptions.ExplicitCapture,
  s: RegexOptions.Singleline,
  x: RegexOptions.IgnorePatternWhitespace,
};

const choiceOf = (branches: Node[]): Node => (branches.length === 1 ? branches[0] : { kind: 'choice', branches });

class Parser {
  readonly groupKeys: GroupKey[] = [];
  readonly #reader: PatternReader;
  readonly #groups: GroupTable | undefined;
  readonly #literals = new Map<number, Node>();
  #options: number;
  #unnamedGroups = 0;
  #depth = 0;

  /** Without `groups`, any reference to a group passes. */
  constructor(pattern: string, options: number, groups?: GroupTable) {
    this.#reader = new PatternReader(pattern);
    this.#options = options;
    this.#groups = groups;
  }

  parse(): Node {
    const root = choiceOf(this.#branches());
    if (this.#reader.take(')')) this.#reader.fail('A ) has no ( to open it.');
    return root;
  }

  #has(option: keyof typeof RegexOptions): boolean {
    return (this.#options & RegexOptions[option]) !== 0;
  }

  #placeOf(key: GroupKey): number {
    return this.#groups?.placeOf(key) ?? 0;
  }

  #requireGroup(key: GroupKey): number {
    const place = this.#placeOf(key);
    return place >= 0 ? place : this.#reader.fail(`It refers to group ${key}, but has no such group.`);
  }

  #branches(): Node[] {
    const branches = [this.#sequence()];
    while (this.#reader.take('|')) branches.push(this.#sequence());
    return branches;
  }

  #sequence(): Node {
    const reader = this.#reader;
    const items: Node[] = [];
    for (this.#skipBlanks(); !reader.isAtEnd && !reader.sees('|') && !reader.sees(')'); this.#skipBlanks()) {
      meter.allocate(BYTES_PER_NODE);
      const start = reader.position;
      if (this.#bounds())
        reader.fail(`'${reader.text.slice(start, reader.position)}' has nothing before it to repeat.`);
      const atom = this.#atom();
      if (atom) items.push(this.#repeated(atom));
    }
    return items.length === 1 ? items[0] : { kind: 'sequence', items };
  }

  #skipBlanks(): void {
    const reader = this.#reader;
    const skipsSpaces = this.#has('IgnorePatternWhitespace');
    for (;;) {
      if (skipsSpaces) reader.takeWhile((character) => ' \t\n\f\r'.includes(character));
      if (skipsSpaces && reader.take('#')) {
        reader.takeWhile((character) => character !== '\n');
      } else if (reader.take('(?#')) {
        reader.takeWhile((character) => character !== ')');
        if (!reader.take(')')) reader.fail('A (?# comment has no ) to close it.');
      } else {
        return;
      }
    }
  }

  #repeated(body: Node): Node {
    this.#skipBlanks();
    const bounds = this.#bounds();
    if (!bounds) return body;
    const [min, max] = bounds;
    if (min > max) this.#reader.fail(`In {${min},${max}} the smaller number must come first.`);
    this.#skipBlanks();
    const isLazy = this.#reader.take('?');
    if (this.#bounds()) this.#reader.fail('One repeat follows another. Put the first in ( ).');
    return { kind: 'repeat', body, min, max, isLazy };
  }

  #bounds(): Bounds | undefined {
    const reader = this.#reader;
    if (QUANTIFIERS[reader.peek()]) return QUANTIFIERS[reader.next()];
    if (!this.#seesCount()) return undefined;
    reader.take('{');
    const min = reader.number() ?? 0;
    const max = reader.take(',') ? (reader.number() ?? Infinity) : min;
    reader.take('}');
    return [min, max];
  }

  /** Any other `{` is plain text. */
  #seesCount(): boolean {
    const reader = this.#reader;
    const start = reader.position;
    const hasMinimum = reader.take('{') && reader.takeWhile(isDigit) !== '';
    if (hasMinimum && reader.take(',')) reader.takeWhile(isDigit);
    const isCount = hasMinimum && reader.sees('}');
    reader.position = start;
    return isCount;
  }

  /** Undefined for `(?i)` and its like, which only set options. */
  #atom(): Node | undefined {
    const character = this.#reader.next();
    switch (character) {
      case '(':
        return this.#group(!this.#has('ExplicitCapture'));
      case '[':
        return { kind: 'unit', set: parseClass(this.#reader, this.#has('IgnoreCase')) };
      case '\\':
        return this.#escape();
      case '^':
        return { kind: 'anchor', anchor: this.#has('Multiline') ? 'lineStart' : 'textStart' };
      case '$':
        return { kind: 'anchor', anchor: this.#has('Multiline') ? 'lineEnd' : 'lastLineEnd' };
      case '.':
        return this.#anyUnit();
      default:
        return this.#literal(character.charCodeAt(0));
    }
  }

  #anyUnit(): Node {
    const set = new UnitSet();
    set.isNegated = true;
    if (!this.#has('Singleline')) set.ranges.push([NEWLINE, NEWLINE]);
    return { kind: 'unit', set };
  }

  #literal(unit: number): Node {
    const key = this.#has('IgnoreCase') ? ~unit : unit;
    let node = this.#literals.get(key);
    if (!node) {
      const set = new UnitSet(this.#has('IgnoreCase'));
      set.ranges.push([unit, unit]);
      this.#literals.set(key, (node = { kind: 'unit', set }));
    }
    return node;
  }

  #escape(): Node {
    const reader = this.#reader;
    const anchor = ESCAPED_ANCHORS[reader.peek()];
    if (anchor) {
      reader.next();
      return { kind: 'anchor', anchor };
    }
    const ignoresCase = this.#has('IgnoreCase');
    const set = new UnitSet(ignoresCase);
    if (takeShorthand(reader, set)) return { kind: 'unit', set };
    const start = reader.position;
    const key = this.#reference();
    if (key !== undefined) return { kind: 'backreference', group: this.#requireGroup(key), ignoresCase };
    reader.position = start;
    if (reader.take('k')) reader.fail('\\k needs the name of a group, like \\k<name>.');
    return this.#literal(readEscapedUnit(reader));
  }

  /** The group in `\1`, `\k<name>` or `\<name>`. From `\10` up, a number that no group has is an octal escape. */
  #reference(): GroupKey | undefined {
    const reader = this.#reader;
    const number = reader.sees('0') ? undefined : reader.number();
    if (number !== undefined) return number < 10 || this.#placeOf(number) >= 0 ? number : undefined;
    reader.take('k');
    const closer = NAME_CLOSERS[reader.next()];
    if (!closer) return undefined;
    const key = reader.groupKey();
    return reader.take(closer) ? key : undefined;
  }

  #group(capturesIfPlain: boolean): Node | undefined {
    const reader = this.#reader;
    if (!reader.take('?')) return capturesIfPlain ? this.#capture(++this.#unnamedGroups) : this.#body();
    if (reader.take('>')) return { kind: 'atomic', body: this.#body() };
    if (reader.take('(')) return this.#conditional();
    const look = ['=', '!', '<=', '<!'].find((opener) => reader.take(opener));
    if (look)
      return { kind: 'look', isBehind: look.startsWith('<'), isNegated: look.endsWith('!'), body: this.#body() };
    if (NAME_CLOSERS[reader.peek()]) return this.#capture(this.#groupName());

    const start = reader.position;
    const options = this.#inlineOptions();
    if (reader.take(':')) return this.#body(options);
    if (reader.position === start || !reader.take(')')) reader.fail('What follows (? is not a known kind of group.');
    this.#options = options;
    return undefined;
  }

  #groupName(): GroupKey {
    const reader = this.#reader;
    const closer = NAME_CLOSERS[reader.next()];
    const key = reader.groupKey();
    if (reader.sees('-')) {
      failUnsupported('balancing groups, like (?<a-b>…)', "A group's name takes no dash. Count brackets in a loop.");
    }
    if (key && reader.next() === closer) return key;
    return reader.fail("A group's name must be a word that starts with no digit, or a number above 0.");
  }

  #inlineOptions(): number {
    let options = this.#options;
    let turnsOn = true;
    for (const letter of this.#reader.takeWhile((character) => /[-+imnsx]/i.test(character))) {
      const option = INLINE_OPTIONS[letter.toLowerCase()];
      if (option) options = turnsOn ? options | option : options & ~option;
      else turnsOn = letter === '+';
    }
    return options;
  }

  #capture(key: GroupKey): Node {
    this.groupKeys.push(key);
    return { kind: 'capture', group: this.#placeOf(key), body: this.#body() };
  }

  #conditional(): Node {
    requireNesting(++this.#depth);
    const test = this.#condition();
    this.#depth--;
    const [yes, no = NOTHING, extra] = this.#enclosedBranches(this.#options);
    if (extra) this.#reader.fail('A conditional like (?(1)yes|no) takes one | at most.');
    return { kind: 'conditional', test, yes, no };
  }

  #condition(): number | Node {
    const reader = this.#reader;
    const start = reader.position;
    const key = reader.groupKey();
    if (typeof key === 'number' && !reader.sees(')')) reader.fail(`The condition on group ${key} needs a ) here.`);
    const isGroup = typeof key === 'number' || (key !== undefined && this.#placeOf(key) >= 0);
    if (isGroup && reader.take(')')) return this.#requireGroup(key);
    reader.position = start;
    const isNamed = reader.sees("?'") || (reader.sees('?<') && !reader.sees('?<=') && !reader.sees('?<!'));
    if (isNamed) reader.fail('A condition cannot be a named group.');
    return this.#group(false) ?? reader.fail('A condition cannot set options.');
  }

  #body(options = this.#options): Node {
    return choiceOf(this.#enclosedBranches(options));
  }

  #enclosedBranches(options: number): Node[] {
    const outerOptions = this.#options;
    this.#options = options;
    requireNesting(++this.#depth);
    const branches = this.#branches();
    if (!this.#reader.take(')')) this.#reader.fail('A ( has no ) to close it.');
    this.#depth--;
    this.#options = outerOptions;
    return branches;
  }
}

/** It reads the pattern twice, since a group's number and the meaning of `\12` depend on groups further on. */
export function parsePattern(pattern: string, options: number): { root: Node; groups: GroupTable } {
  const survey = new Parser(pattern, options);
  survey.parse();
  const groups = new GroupTable(survey.groupKeys);
  return { root: new Parser(pattern, options, groups).parse(), groups };
}
