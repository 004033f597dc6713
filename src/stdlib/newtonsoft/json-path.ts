// JSONPath, as `SelectToken` takes it: `a.b[0]`, `['a b']`, `[*]`, `..name`, `[1:3]`, `[0,2]` and `[?(@.n > 1)]`.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import { gather } from '../containers/container.js';
import { BYTES_PER_NODE } from '../json/json-node.js';
import { unescapeLoosely } from '../json/loose-syntax.js';
import { parseJson } from '../json/parse-json.js';
import { requireDepth } from '../json/print-json.js';
import { NEWTONSOFT_DEFAULTS } from './defaults.js';
import { compareValues } from './token-comparison.js';
import { printToken, toToken } from './token-nodes.js';
import { INDENTED } from './token-types.js';
import { ArrayToken, descendantsOf, ObjectToken, type Token, ValueToken } from './tokens.js';

interface Search {
  readonly root: Token;
  /** Whether a name or a position that is not there is an error. */
  readonly isStrict: boolean;
}

type Step = (token: Token, search: Search) => readonly Token[];
type Filter = (token: Token, search: Search) => boolean;

const NAME = /[^.[\]()\s=<>!&|]+/y;
const QUOTED = /'(?:[^'\\]|\\.){0,1000}'/y;
const INDEX = /-?\d+/y;
const LITERAL = /-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;
const COMPARISON = /===?|!==?|<>|<=|>=|<|>/y;

function valuesIn(token: Token): readonly Token[] {
  if (token instanceof ObjectToken) return token.properties.map(({ value }) => value);
  return token instanceof ValueToken ? [] : token.items;
}

function byKey(key: string | number): Step {
  return (token, { isStrict }) => {
    const isOfArray = token instanceof ArrayToken && typeof key === 'number';
    const found = isOfArray
      ? token.items[key]
      : token instanceof ObjectToken && typeof key === 'string' && token.get(key);
    if (!found && isStrict)
      fail('JsonException', `The JSON has no ${typeof key === 'number' ? 'item' : 'property'} '${key}' here.`);
    return found ? [found] : [];
  };
}

function slice(start: number | undefined, end: number | undefined, stride = 1): Step {
  return (token) => {
    if (!(token instanceof ArrayToken)) return [];
    const { items } = token;
    const fromEnd = (index: number | undefined): number | undefined => (index === undefined ? undefined : -1 - index);
    const taken = stride > 0 ? items.slice(start, end) : items.toReversed().slice(fromEnd(start), fromEnd(end));
    return taken.filter((_, index) => index % stride === 0);
  };
}

/** In the order of the text. */
function atAnyDepth(step: Step): Step {
  return (token, search) => {
    const all = [...descendantsOf(token)];
    const found = new Set([token, ...all].flatMap((one) => step(one, { ...search, isStrict: false })));
    return all.filter((one) => found.has(one));
  };
}

function follow(steps: readonly Step[], start: Token, search: Search): readonly Token[] {
  let tokens: readonly Token[] = [start];
  for (const step of steps) {
    let count = 0;
    tokens = tokens.flatMap((token) => {
      const found = step(token, search);
      meter.tick(1 + found.length);
      meter.allocateItems((count += found.length), found.length);
      return found;
    });
  }
  return tokens;
}

function holds(operator: string, a: Token, b: Token): boolean {
  const isUnequal = operator.startsWith('!') || operator === '<>';
  if (!(a instanceof ValueToken && b instanceof ValueToken)) return isUnequal;
  if (isUnequal || operator.startsWith('=')) {
    const areNumbers = [a, b].every(({ kind }) => kind === 'Integer' || kind === 'Float');
    const areAlike = areNumbers || a.kind === b.kind;
    const isTimeAsText = b.kind === 'String' && a.kind === 'Date';
    const isEqual = areAlike
      ? compareValues(a, b) === 0
      : isTimeAsText && printToken(a, INDENTED) === printToken(b, INDENTED);
    return isEqual !== isUnequal;
  }
  const order = compareValues(a, b);
  return (order === 0 && operator.endsWith('=')) || (operator.startsWith('<') ? order < 0 : order > 0);
}

class PathParser {
  #position = 0;
  #depth = 0;

  constructor(readonly path: string) {}

  whole(): Step[] {
    this.#take(/\s*\$(?=[.[]|$)/y);
    const first = this.#take(NAME);
    const steps = [...(first ? [this.#named(first)] : []), ...this.#steps()];
    this.#take(/\s*/y);
    return this.#position === this.path.length ? steps : this.#fail();
  }

  #named(name: string): Step {
    return name === '*' ? (token) => (token instanceof ArrayToken ? [] : valuesIn(token)) : byKey(name);
  }

  #steps(): Step[] {
    const steps: Step[] = [];
    for (;;) {
      const dots = this.#take(/\.\.?/y);
      const isBracket = this.#take(/\[\s*/y) !== '';
      if (!dots && !isBracket) return steps;
      const name = isBracket ? '' : this.#take(NAME) || this.#fail();
      const step = isBracket ? this.#bracket() : dots === '..' && name === '*' ? valuesIn : this.#named(name);
      steps.push(dots === '..' ? atAnyDepth(step) : step);
    }
  }

  #bracket(): Step {
    const step = this.#accept('?')
      ? this.#filter()
      : this.#accept('*')
        ? (token: Token) => (token instanceof ArrayToken ? token.items : [])
        : this.#keys();
    return this.#accept(']') ? step : this.#fail();
  }

  #keys(): Step {
    const first = this.#key();
    if (typeof first !== 'string' && this.#accept(':')) {
      const end = this.#index();
      const stride = this.#accept(':') ? this.#index() : undefined;
      return stride === 0 ? this.#fail() : slice(first, end, stride);
    }
    const steps = [byKey(first ?? this.#fail())];
    while (this.#accept(',')) steps.push(byKey(this.#key() ?? this.#fail()));
    return (token, search) => steps.flatMap((step) => step(token, search));
  }

  #key(): string | number | undefined {
    return this.#quoted() ?? this.#index();
  }

  #index(): number | undefined {
    const digits = this.#take(INDEX);
    return digits ? Number(digits) : undefined;
  }

  #quoted(): string | undefined {
    const written = this.#take(QUOTED);
    return written ? (unescapeLoosely(written.slice(1, -1)) ?? this.#fail()) : undefined;
  }

  #filter(): Step {
    requireDepth(++this.#depth, NEWTONSOFT_DEFAULTS);
    if (!this.#accept('(')) this.#fail();
    const alternatives: Filter[][] = [];
    do {
      const tests = [this.#test()];
      while (this.#accept('&&')) tests.push(this.#test());
      alternatives.push(tests);
    } while (this.#accept('||'));
    if (!this.#accept(')')) this.#fail();
    this.#depth--;
    return (token, search) =>
      gather(token).filter((child) => alternatives.some((tests) => tests.every((test) => test(child, search))));
  }

  #test(): Filter {
    const left = this.#side();
    this.#take(/\s*/y);
    const operator = this.#take(COMPARISON);
    if (!operator) return (token, search) => left(token, search).length > 0;
    const right = this.#side();
    return (token, search) => left(token, search).some((a) => right(token, search).some((b) => holds(operator, a, b)));
  }

  #side(): Step {
    const start = this.#take(/\s*[@$]?/y).trim();
    if (start) {
      const steps = this.#steps();
      return (token, search) => follow(steps, start === '$' ? search.root : token, { ...search, isStrict: false });
    }
    const text = this.#quoted();
    const literal =
      text === undefined
        ? toToken(parseJson(this.#take(LITERAL) || this.#fail()), NEWTONSOFT_DEFAULTS)
        : new ValueToken(text);
    return () => [literal];
  }

  #accept(mark: string): boolean {
    this.#take(/\s*/y);
    if (!this.path.startsWith(mark, this.#position)) return false;
    this.#position += mark.length;
    if (mark !== ']') this.#take(/\s*/y);
    return true;
  }

  #take(pattern: RegExp): string {
    meter.tick();
    pattern.lastIndex = this.#position;
    const taken = pattern.exec(this.path)?.[0] ?? '';
    this.#position += taken.length;
    return taken;
  }

  #fail(): never {
    const hint = "Write it like items[0].name, items[*].name, $..name or items[?(@.name == 'Ann')].";
    return fail('JsonException', `The path cannot be read at position ${this.#position}.`, hint);
  }
}

export function selectTokens(root: Token, path: string, isStrict: boolean): readonly Token[] {
  meter.allocate(BYTES_PER_NODE * path.length);
  return follow(new PathParser(path).whole(), root, { root, isStrict });
}
