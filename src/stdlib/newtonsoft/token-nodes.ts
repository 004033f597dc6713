// Between tokens and the tree that is parsed and printed.
import { meter } from '../../runtime/meter.js';
import type { Value } from '../../runtime/value.js';
import { formatterOf } from '../../types/behavior.js';
import { runtimeTypeOf, unbox } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import { BYTES_PER_NODE, type JsonNode } from '../json/json-node.js';
import type { JsonOptions } from '../json/json-options.js';
import { printJson, requireDepth } from '../json/print-json.js';
import { heldOf, Literal, scalarWriter } from './scalars.js';
import { ArrayToken, ObjectToken, PropertyToken, type Token, ValueToken } from './tokens.js';

export function toToken(node: JsonNode, options: JsonOptions): Token {
  meter.tick();
  if (node === null) return new ValueToken(null);
  if (Array.isArray(node)) {
    const array = new ArrayToken();
    for (const item of node) array.add(toToken(item, options));
    return array;
  }
  if (node instanceof Map) {
    const object = new ObjectToken();
    for (const [name, value] of node) object.set(name, toToken(value, options));
    return object;
  }
  return new ValueToken(heldOf(node, options));
}

function fromValue({ held, kind }: ValueToken, options: JsonOptions): JsonNode {
  if (held === null) return null;
  if (kind === 'Raw') return new Literal(formatterOf(ObjectType)(held), held as NonNullable<Value>);
  const type = runtimeTypeOf(held as NonNullable<Value>);
  const write = scalarWriter(type.definition.options.enumeration?.underlying ?? type);
  return write?.(unbox(held) as never, options) ?? null;
}

/** A property by itself becomes an object with that one name. */
export function fromToken(token: Token, options: JsonOptions, depth = 1): JsonNode {
  meter.tick();
  if (token instanceof ValueToken) return fromValue(token, options);
  requireDepth(depth, options);
  meter.allocateItems(token.count, token.count, BYTES_PER_NODE);
  const inner = (child: Token): JsonNode => fromToken(child, options, depth + 1);
  if (token instanceof ArrayToken) return token.items.map(inner);
  const properties = token instanceof ObjectToken ? token.properties : [token as PropertyToken];
  return new Map(properties.map(({ name, value }) => [name, inner(value)]));
}

export function printToken(token: Token, options: JsonOptions): string {
  if (!(token instanceof PropertyToken)) return printJson(fromToken(token, options), options);
  const parts = [printJson(token.name, options), printToken(token.value, options)];
  meter.allocateString(parts[0].length + 2 + parts[1].length);
  return parts.join(options.isIndented ? ': ' : ':');
}
