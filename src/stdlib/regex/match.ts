import { meter } from '../../runtime/meter.js';
import { type GroupKey, GroupTable } from './group-table.js';
import type { Found, Matcher } from './matcher.js';

const BYTES_PER_CAPTURE = 64;
const BYTES_PER_MATCH = 256;

export class Capture {
  constructor(
    readonly input: string,
    readonly index: number,
    readonly length: number,
  ) {}

  get end(): number {
    return this.index + this.length;
  }

  /** A slice shares its characters with the input. */
  get value(): string {
    return this.input.slice(this.index, this.end);
  }
}

export class CaptureCollection {
  constructor(readonly items: readonly Capture[]) {}

  [Symbol.iterator](): Iterator<Capture> {
    return this.items[Symbol.iterator]();
  }
}

export class Group extends Capture {
  readonly captures: CaptureCollection;

  constructor(
    readonly name: string,
    captures: readonly Capture[],
  ) {
    const last = captures.at(-1);
    super(last?.input ?? '', last?.index ?? 0, last?.length ?? 0);
    this.captures = new CaptureCollection(captures);
  }

  get success(): boolean {
    return this.captures.items.length > 0;
  }
}

export class GroupCollection {
  constructor(
    readonly table: GroupTable,
    readonly items: readonly Group[],
  ) {}

  has(key: GroupKey): boolean {
    return this.table.placeOf(key) >= 0;
  }

  get(key: GroupKey): Group {
    return this.has(key) ? this.items[this.table.placeOf(key)] : new Group('', []);
  }

  [Symbol.iterator](): Iterator<Group> {
    return this.items[Symbol.iterator]();
  }
}

/** A matcher, whose text is the part of `input` that starts at `offset`. */
export interface Search {
  readonly matcher: Matcher;
  readonly input: string;
  readonly offset: number;
}

function captureIn({ input, offset }: Search, start: number, end: number): Capture {
  meter.tick();
  meter.allocate(BYTES_PER_CAPTURE);
  return new Capture(input, offset + start, end - start);
}

export class Match extends Group {
  static readonly EMPTY = new Match();

  #groups: GroupCollection | undefined;

  constructor(private readonly source?: { readonly search: Search; readonly found: Found }) {
    super('0', source ? [captureIn(source.search, source.found.start, source.found.end)] : []);
  }

  static find(search: Search, from: number, searchStart = from): Match {
    const found = search.matcher.find(from, searchStart);
    if (!found) return Match.EMPTY;
    meter.allocate(BYTES_PER_MATCH);
    return new Match({ search, found });
  }

  get groups(): GroupCollection {
    return (this.#groups ??= this.#collectGroups());
  }

  nextMatch(): Match {
    if (!this.source) return this;
    const { search, found } = this.source;
    return Match.find(search, this.length === 0 ? found.end + 1 : found.end, found.end);
  }

  #collectGroups(): GroupCollection {
    if (!this.source) return new GroupCollection(new GroupTable([]), [this]);
    const { search, found } = this.source;
    const table = search.matcher.program.groups;
    meter.tick(table.names.length);
    meter.allocate(table.names.length * BYTES_PER_MATCH);
    const captures = table.names.map((): Capture[] => []);
    for (let at = found.captures.length - 3; at >= 0; at -= 3) {
      captures[found.captures[at]].push(captureIn(search, found.captures[at + 1], found.captures[at + 2]));
    }
    const groups = table.names.map((name, place) => (place === 0 ? this : new Group(name, captures[place])));
    return new GroupCollection(table, groups);
  }
}

/** Searches only as far as the script reads. */
export class MatchCollection {
  readonly #found: Match[] = [];
  #isComplete = false;

  constructor(private readonly findFirst: () => Match) {}

  get count(): number {
    this.at(Infinity);
    return this.#found.length;
  }

  at(index: number): Match | undefined {
    while (!this.#isComplete && this.#found.length <= index) {
      const match = this.#found.at(-1)?.nextMatch() ?? this.findFirst();
      meter.allocateItems(this.#found.length + 1, 1);
      if (match.success) this.#found.push(match);
      else this.#isComplete = true;
    }
    return this.#found[index];
  }

  *[Symbol.iterator](): Iterator<Match> {
    for (let index = 0, match = this.at(0); match; match = this.at(++index)) yield match;
  }
}
