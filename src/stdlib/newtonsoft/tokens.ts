// What scripts know as `JToken` and its kinds.
import { fail } from '../../runtime/failures.js';
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { fullNameOf } from '../../types/behavior.js';
import { runtimeTypeOf } from '../../types/boxing.js';
import { BoolType, CharType, StringType } from '../../types/core-types.js';
import { BigIntegerType } from '../big-integer/big-integer-type.js';
import { requirePosition } from '../containers/bounds.js';
import { List } from '../containers/list.js';
import { BYTES_PER_NODE, DEEPEST } from '../json/json-node.js';
import type { JsonLayout } from '../json/json-options.js';
import { requireDepth } from '../json/print-json.js';
import { DateTimeOffsetType } from '../time/date-time-offset-type.js';
import { DateTimeType } from '../time/date-time-type.js';
import { TimeSpanType } from '../time/time-span-type.js';
import { ValueHolder } from '../utilities/convert-value.js';
import { GuidType } from '../utilities/guid.js';
import { UriType } from '../web/uri-type.js';
import { BytesType, isWholeType } from './scalars.js';

export const TOKEN_KINDS = [
  ...['None', 'Object', 'Array', 'Constructor', 'Property', 'Comment', 'Integer', 'Float', 'String', 'Boolean'],
  ...['Null', 'Undefined', 'Date', 'Raw', 'Bytes', 'Guid', 'Uri', 'TimeSpan'],
] as const;

export type TokenKind = (typeof TOKEN_KINDS)[number];
export type Token = ValueToken | ParentToken;

function kindOfHeld(held: Value): TokenKind {
  if (held === null) return 'Null';
  const type = runtimeTypeOf(held as NonNullable<Value>);
  if (type === StringType || type === CharType) return 'String';
  if (isWholeType(type) || type.kind === 'enum' || type === BigIntegerType) return 'Integer';
  if (type.numeric) return 'Float';
  if (type === BoolType) return 'Boolean';
  if (type === DateTimeType || type === DateTimeOffsetType) return 'Date';
  if (type === UriType) return 'Uri';
  if (type === GuidType) return 'Guid';
  if (type === TimeSpanType) return 'TimeSpan';
  if (type === BytesType) return 'Bytes';
  const message = `Could not determine JSON object type for type ${fullNameOf(type)}.`;
  return fail('ArgumentException', message, 'Turn it into JSON first, with JToken.FromObject(value).');
}

export class ValueToken extends ValueHolder {
  parent: ParentToken | null = null;

  constructor(
    public held: Value,
    public kind = kindOfHeld(held),
  ) {
    super();
    meter.allocate(2 * BYTES_PER_NODE);
  }

  change(held: Value): void {
    this.kind = kindOfHeld(held);
    this.held = held;
  }

  [Symbol.iterator](): Iterator<Token> {
    return [].values();
  }
}

export abstract class ParentToken extends List<Token> {
  parent: ParentToken | null = null;
  abstract readonly kind: TokenKind;

  constructor() {
    super();
    meter.allocate(4 * BYTES_PER_NODE);
  }

  /** Throws if the token cannot stand here, in place of `replaced` if there is one. */
  protected admit(token: Token, _replaced?: Token): void {
    if (token instanceof PropertyToken) this.refuse(token);
  }

  protected refuse({ kind }: Token): never {
    const hint = this.kind === 'Object' ? 'Give it a name, as in obj["name"] = value.' : undefined;
    return fail('ArgumentException', `Can not add ${kind} to ${this.kind}.`, hint);
  }

  protected release(token: Token): void {
    token.parent = null;
  }

  /** A token stands in one place only, so one that has a place already is copied. */
  #adopt(given: Token | null, replaced?: Token): Token {
    const isTaken = given && (given.parent !== null || (given instanceof ParentToken && given === rootOf(this)));
    const token = isTaken ? cloneToken(given) : (given ?? new ValueToken(null));
    this.admit(token, replaced);
    token.parent = this;
    return token;
  }

  override add(token: Token | null): void {
    super.add(this.#adopt(token));
  }

  override insert(index: number, token: Token | null): void {
    requirePosition('index', index, this.count);
    super.insert(index, this.#adopt(token));
  }

  override setAt(index: number, token: Token | null): void {
    const old = this.at(index);
    if (old === token) return;
    super.setAt(index, this.#adopt(token, old));
    this.release(old);
  }

  override removeRange(index: number, count: number): void {
    for (const token of this.items.slice(index, index + count)) this.release(token);
    super.removeRange(index, count);
  }

  override clear(): void {
    this.removeRange(0, this.count);
  }

  /** Of this very token, and not of an equal one. */
  positionOf(token: Token | null): number {
    meter.tick(this.count >> 4);
    return token?.parent === this ? this.items.indexOf(token) : -1;
  }

  override remove(token: Token | null): boolean {
    const position = this.positionOf(token);
    if (position >= 0) this.removeRange(position, 1);
    return position >= 0;
  }
}

export class ArrayToken extends ParentToken {
  readonly kind = 'Array';
}

export class PropertyToken extends ParentToken {
  readonly kind = 'Property';

  constructor(
    readonly name: string,
    value: Token | null,
  ) {
    super();
    this.add(value);
  }

  get value(): Token {
    return this.items[0];
  }

  protected override admit(token: Token, replaced?: Token): void {
    super.admit(token);
    if (this.count > 0 && !replaced) this.removeRange();
  }

  override removeRange(): never {
    const hint = 'To remove a name from an object, write obj.Remove("name").';
    return fail('JsonException', 'Cannot add or remove items from Newtonsoft.Json.Linq.JProperty.', hint);
  }
}

export class ObjectToken extends ParentToken {
  readonly kind = 'Object';
  readonly #byName = new Map<string, PropertyToken>();

  get properties(): readonly PropertyToken[] {
    return this.items as PropertyToken[];
  }

  property(name: string): PropertyToken | undefined {
    return this.#byName.get(name);
  }

  get(name: string): Token | null {
    return this.property(name)?.value ?? null;
  }

  set(name: string, value: Token | null): void {
    const property = this.property(name);
    if (property) property.setAt(0, value);
    else this.add(new PropertyToken(name, value));
  }

  protected override admit(token: Token, replaced?: Token): void {
    if (!(token instanceof PropertyToken)) this.refuse(token);
    if ((this.property(token.name) ?? replaced) !== replaced) {
      const message = `Can not add property ${token.name} to Newtonsoft.Json.Linq.JObject. Property with the same name already exists on object.`;
      fail('ArgumentException', message, 'To add or replace, write obj[name] = value.');
    }
    this.#byName.set(token.name, token);
  }

  protected override release(token: Token): void {
    super.release(token);
    const { name } = token as PropertyToken;
    if (this.property(name) === token) this.#byName.delete(name);
  }
}

export function isToken(value: Value): value is Token {
  return value instanceof ValueToken || value instanceof ParentToken;
}

export function* ancestorsOf(token: Token): Generator<ParentToken> {
  for (let { parent } = token; parent; parent = parent.parent) {
    meter.tick();
    yield parent;
  }
}

export function rootOf(token: Token): Token {
  return token.parent ? ([...ancestorsOf(token)].at(-1) as Token) : token;
}

/** Depth first, and without the token itself. */
export function* descendantsOf(token: Token): Generator<Token> {
  const open = [token[Symbol.iterator]()];
  while (open.length > 0) {
    meter.tick();
    const next = open[open.length - 1].next();
    if (next.done) {
      open.pop();
    } else {
      yield next.value;
      open.push(next.value[Symbol.iterator]());
    }
  }
}

export function cloneToken(token: Token, depth = 1): Token {
  meter.tick();
  if (token instanceof ValueToken) return new ValueToken(token.held, token.kind);
  if (token instanceof PropertyToken) return new PropertyToken(token.name, cloneToken(token.value, depth));
  requireDepth(depth, DEEPEST_TOKENS);
  const copy = token instanceof ObjectToken ? new ObjectToken() : new ArrayToken();
  for (const child of token.items) copy.add(cloneToken(child, depth + 1));
  return copy;
}

/** A script can nest tokens further than the stack would take. */
export const DEEPEST_TOKENS: JsonLayout = { isNewtonsoft: true, maxDepth: DEEPEST };
