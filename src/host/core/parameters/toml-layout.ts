// Where each key stands in a TOML text, so that a message can point at it and an edit can leave the rest alone.
import { type AST, parseTOML } from 'toml-eslint-parser';
import type { Span } from '../../../diagnostics/source-file.js';
import type { PlainValue } from './parameter.js';

/** The keys that lead to a value. A number picks from a list. */
export type KeyPath = readonly (string | number)[];

interface Placed {
  readonly path: KeyPath;
  readonly node: AST.TOMLTable | AST.TOMLContentNode;
  /** The header, or the key with its value. */
  readonly span: Span;
}

const spanOf = ({ range: [start, end] }: AST.TOMLNode): Span => ({ start, end });
const startsWith = (path: KeyPath, start: KeyPath): boolean => start.every((key, index) => key === path[index]);

function* placeValue(path: KeyPath, node: AST.TOMLContentNode, span: Span): Generator<Placed> {
  yield { path, node, span };
  if (node.type === 'TOMLInlineTable') yield* placeAll(path, node.body);
  if (node.type !== 'TOMLArray') return;
  for (const [index, item] of node.elements.entries()) yield* placeValue([...path, index], item, spanOf(item));
}

function* placeAll(within: KeyPath, nodes: readonly (AST.TOMLKeyValue | AST.TOMLTable)[]): Generator<Placed> {
  for (const node of nodes) {
    if (node.type === 'TOMLTable') {
      yield { path: node.resolvedKey, node, span: spanOf(node.key) };
      yield* placeAll(node.resolvedKey, node.body);
    } else {
      const keys = node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
      yield* placeValue([...within, ...keys], node.value, spanOf(node));
    }
  }
}

function layoutOf(text: string): Placed[] {
  return [...placeAll([], parseTOML(text, { tomlVersion: '1.1' }).body[0].body)];
}

/** Where a path is first written. */
export function locate(text: string, path: KeyPath): Span {
  const nowhere = { start: 0, end: 0 };
  try {
    return layoutOf(text).find((placed) => startsWith(placed.path, path))?.span ?? nowhere;
  } catch {
    // The values come from another parser, which lets a little more through.
    return nowhere;
  }
}

function spellValue(value: PlainValue): string {
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('\x7f', '\\u007f');
  const isHugeInteger = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isHugeInteger ? Number(value).toExponential() : String(value);
}

export function spellKeys(path: KeyPath): string {
  return path.map((key) => (/^[\w-]+$/.test(String(key)) ? key : spellValue(key))).join('.');
}

/** The same text with one value set. Comments, order, spacing and line ends stay. */
export function withValue(text: string, path: KeyPath, value: PlainValue): string {
  const layout = layoutOf(text);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const splice = (start: number, end: number, added: string): string => text.slice(0, start) + added + text.slice(end);
  const entryFrom = (depth: number): string => `${spellKeys(path.slice(depth))} = ${spellValue(value)}`;
  const addLineBelow = (offset: number, line: string): string => {
    const lineEnd = offset + text.slice(offset).search(/\r?\n|$/);
    const indent = /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1))?.[0];
    return splice(lineEnd, lineEnd, newline + indent + line);
  };

  const holders = layout.filter((placed) => startsWith(path, placed.path));
  const [holder] = holders.sort((a, b) => b.path.length - a.path.length) as (Placed | undefined)[];
  const depth = holder?.path.length ?? 0;
  if (holder && depth === path.length) return splice(...holder.node.range, spellValue(value));
  if (holder?.node.type === 'TOMLInlineTable') {
    const last = holder.node.body.at(-1);
    if (!last) return splice(...holder.node.range, `{ ${entryFrom(depth)} }`);
    return splice(last.range[1], last.range[1], `, ${entryFrom(depth)}`);
  }

  const table = path.slice(0, -1);
  const sibling = layout.filter((placed) => placed.node.type !== 'TOMLTable' && startsWith(placed.path, table)).at(-1);
  if (sibling) return addLineBelow(sibling.span.end, entryFrom(depth));
  // A table in a list has no name of its own for a new header.
  if (holder && (depth === table.length || typeof holder.path.at(-1) === 'number')) {
    return addLineBelow(holder.node.range[1], entryFrom(depth));
  }
  const gap = text === '' ? '' : newline.repeat(text.endsWith('\n') ? 1 : 2);
  return `${text}${gap}[${spellKeys(table)}]${newline}${entryFrom(table.length)}${newline}`;
}
