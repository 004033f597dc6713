import type { SourceFile, Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { meter } from '../../runtime/meter.js';
import type { Delegate } from '../../runtime/value.js';
import type { Registry } from '../../types/registry.js';
import type { Substitution, Type, TypeDefinition } from '../../types/type.js';
import { type CodeHome, Container, type FunctionCode, type FunctionSymbol } from '../tree/symbols.js';
import { WrittenCode } from './written-code.js';

/** A step can try every overload or every name, so the clock is read often. */
const TICKS_A_STEP = 64;

/** What one script declares at its top level, and the checking of it that is still to do. */
export class ScriptScope implements CodeHome {
  readonly codes: FunctionCode[] = [];
  /** Empty once the script is checked, so that a running bot keeps no syntax trees. */
  written = new WrittenCode();
  takesFunctions = false;
  isInteractive = false;
  /** Whether `() => dictionary.Add(…)` is taken to give a `bool`. Unset until such a lambda is met. */
  optionalResults?: 'dropped' | 'kept';
  /** The names that `#define` has given. */
  symbols: ReadonlySet<string> = new Set();
  readonly container: Container;
  /** Nested ones too. */
  readonly types: TypeDefinition[] = [];
  /** Those of earlier entries too. */
  readonly usings: Syntax.UsingDirective[];
  /** The types of its `using static` lines. */
  staticImports: readonly Type[] = [];
  /** A nested type's name reaches outside its class. Whether it does so even where the library has that name. */
  leaksPastLibrary = true;
  hasLeakedPastLibrary = false;
  hasNamespaces: boolean;
  /** How many more lambda bodies may be tried; nested overloads could otherwise take for ever. */
  lambdaTrialsLeft: number;
  /** A lambda's body is checked again for each trial, and each result is kept. */
  #stepsLeft: number;
  readonly #unreadableWords = new Set<string>();
  readonly #deferred = new Map<object, () => void>();
  readonly #underWay = new Set<object>();
  #awaitingMembers: (() => void)[] | undefined = [];

  constructor(
    readonly file: SourceFile,
    readonly registry: Registry,
    /** How its types call its functions, as `ToString` when an object is printed. */
    readonly entryInto: (target: FunctionSymbol, substitution: Substitution) => Delegate,
    /** The REPL's previous entry, whose names it sees and may hide. */
    readonly previous?: ScriptScope,
  ) {
    this.container = new Container(previous?.container);
    this.hasNamespaces = previous?.hasNamespaces ?? false;
    this.usings = [...(previous?.usings ?? [])];
    this.lambdaTrialsLeft = 2_000 + file.text.length;
    this.#stepsLeft = 200_000 + file.text.length;
  }

  /** Call it for each statement and expression that is checked. */
  countStep(): void {
    if (--this.#stepsLeft < 0) throw new RangeError('Too many steps.');
    meter.tick(TICKS_A_STEP);
  }

  /** Its own, then those of earlier entries. */
  allTypes(): readonly TypeDefinition[] {
    return this.previous ? [...this.types, ...this.previous.allTypes()] : this.types;
  }

  /** For a check that must know every type's bases and members. */
  onceDeclared(check: () => void): void {
    if (this.#awaitingMembers) this.#awaitingMembers.push(check);
    else check();
  }

  /** A declaration that the parser has given up on. */
  noteUnreadable(span: Span): void {
    for (const [word] of this.file.textOf(span).matchAll(/[\p{L}\p{N}_]+/gu)) this.#unreadableWords.add(word);
  }

  /** Whether an unreadable declaration may have been meant to declare it, so that its absence is no news. */
  mayBeUnreadable(name: string): boolean {
    return name === '' || this.#unreadableWords.has(name);
  }

  /** Declarations come in any order, so one that needs others is checked when it is first used. */
  defer(symbol: object, check: () => void): void {
    this.#deferred.set(symbol, check);
  }

  /** False if the symbol depends on itself. */
  complete(symbol: object): boolean {
    if (this.#underWay.has(symbol)) return false;
    const check = this.#deferred.get(symbol);
    if (!check) return true;
    this.#deferred.delete(symbol);
    this.#underWay.add(symbol);
    check();
    this.#underWay.delete(symbol);
    return true;
  }

  completeAll(): void {
    const checks = this.#awaitingMembers ?? [];
    this.#awaitingMembers = undefined;
    for (const check of checks) check();
    for (const symbol of this.#deferred.keys()) this.complete(symbol);
  }
}
