// Where each key stands in a TOML text, so that a message can point at it and an edit can leave the rest alone.
import { type AST, parseTOML } from 'toml-eslint-parser';
import type { Span } from '../../../diagnostics/source-file.js';

/** The keys that lead to a value. A number picks from a list. */
export type KeyPath = readonly (string | number)[];

/** What can be written after a key. */
export type TomlValue = string | number | boolean | readonly string[];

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

export function spellValue(value: TomlValue): string {
  if (typeof value === 'object') return `[${value.map(spellValue).join(', ')}]`;
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('\x7f', '\\u007f');
  const isHugeInteger = Number.isInteger(value) && !Number.isSafeInteger(value);
  return isHugeInteger ? Number(value).toExponential() : String(value);
}

export function spellKeys(path: KeyPath): string {
  return path.map((key) => (/^[\w-]+$/.test(String(key)) ? key : spellValue(key))).join('.');
}

const newlineOf = (text: string): string => (text.includes('\r\n') ? '\r\n' : '\n');
const lineStartOf = (text: string, offset: number): number => text.slice(0, offset).lastIndexOf('\n') + 1;

function withLineBelow(text: string, offset: number, line: string): string {
  const lineEnd = offset + text.slice(offset).search(/\r?\n|$/);
  const indent = /^[ \t]*/.exec(text.slice(lineStartOf(text, offset)))?.[0];
  return text.slice(0, lineEnd) + newlineOf(text) + indent + line + text.slice(lineEnd);
}

/** The comma that follows goes with it, and so does its line if nothing else is on that. */
function withoutSpan(text: string, { start, end }: Span): string {
  const [before, after] = [text.slice(0, start), text.slice(end).replace(/^[ \t]*,?[ \t]*/, '')];
  const lineStart = lineStartOf(text, start);
  const isAlone = before.slice(lineStart).trim() === '' && /^(?:\r?\n|$)/.test(after);
  if (isAlone) return before.slice(0, lineStart) + after.replace(/^\r?\n/, '');
  return after.startsWith('}') ? `${before.replace(/,?[ \t]*$/, '')} ${after}` : before + after;
}

/** A list that has a line for each item keeps those lines, and the notes among them. Undefined for any other. */
function withItems(text: string, list: AST.TOMLArray, items: readonly string[]): string | undefined {
  const { elements, loc, range } = list;
  const standsAlone = (element: AST.TOMLNode): boolean =>
    text.slice(lineStartOf(text, element.range[0]), element.range[0]).trim() === '' &&
    /^[ \t]*,?[ \t]*(?:#|\r?\n)/.test(text.slice(element.range[1]));
  if (loc.start.line === loc.end.line || !elements.every(standsAlone)) return undefined;
  const written = elements.map((element) => (element.type === 'TOMLValue' ? element.value : undefined));
  const last = elements.at(-1);
  const end = last?.range[1] ?? range[0];
  let changed = text;
  for (const item of items.filter((one) => !written.includes(one)).reverse()) {
    changed = withLineBelow(changed, end, `${spellValue(item)},`);
  }
  const lacksComma = last && changed !== text && !/^[ \t]*,/.test(text.slice(end));
  if (lacksComma) changed = `${changed.slice(0, end)},${changed.slice(end)}`;
  const dropped = elements.filter((_element, index) => !items.includes(written[index] as string));
  return dropped.reduceRight((rest, element) => withoutSpan(rest, spanOf(element)), changed);
}

/** The same text with one value set. Comments, order, spacing and line ends stay. */
export function withValue(text: string, path: KeyPath, value: TomlValue): string {
  const layout = layoutOf(text);
  const splice = (start: number, end: number, added: string): string => text.slice(0, start) + added + text.slice(end);
  const entryFrom = (depth: number): string => `${spellKeys(path.slice(depth))} = ${spellValue(value)}`;

  const holders = layout.filter((placed) => startsWith(path, placed.path));
  const [holder] = holders.sort((a, b) => b.path.length - a.path.length) as (Placed | undefined)[];
  const depth = holder?.path.length ?? 0;
  if (holder && depth === path.length) {
    const { node } = holder;
    const byLine = node.type === 'TOMLArray' && typeof value === 'object' ? withItems(text, node, value) : undefined;
    return byLine ?? splice(...node.range, spellValue(value));
  }
  if (holder?.node.type === 'TOMLInlineTable') {
    const last = holder.node.body.at(-1);
    if (!last) return splice(...holder.node.range, `{ ${entryFrom(depth)} }`);
    return splice(last.range[1], last.range[1], `, ${entryFrom(depth)}`);
  }

  const table = path.slice(0, -1);
  const isBelowHolder = ({ node: { parent } }: Placed): boolean =>
    parent.type === 'TOMLKeyValue' &&
    (holder ? parent.parent === holder.node : parent.parent.type === 'TOMLTopLevelTable');
  const sibling = layout.filter((placed) => isBelowHolder(placed) && startsWith(placed.path, table)).at(-1);
  if (sibling) return withLineBelow(text, sibling.span.end, entryFrom(depth));
  // A table in a list has no name of its own for a new header.
  if (holder && (depth === table.length || typeof holder.path.at(-1) === 'number')) {
    return withLineBelow(text, holder.node.range[1], entryFrom(depth));
  }
  return withLinesAtEnd(text, [`[${spellKeys(table)}]`, entryFrom(table.length)]);
}

/** The same text without a value, or without a table and all that is in it. Comments stay. */
export function withoutValue(text: string, path: KeyPath): string {
  const spans: Span[] = [];
  for (const { node, span } of layoutOf(text).filter((placed) => startsWith(placed.path, path))) {
    const isWithinLast = span.start < (spans.at(-1)?.end ?? 0);
    const closing = /^\s*]+/.exec(text.slice(span.end))?.[0] ?? '';
    if (node.type === 'TOMLTable') spans.push({ start: node.range[0], end: span.end + closing.length });
    else if (!isWithinLast) spans.push(span);
  }
  return spans.reduceRight(withoutSpan, text);
}

/** The same text with lines at its end, below an empty one. */
export function withLinesAtEnd(text: string, lines: readonly string[]): string {
  const newline = newlineOf(text);
  const gap = text === '' ? '' : newline.repeat(text.endsWith('\n') ? 1 : 2);
  return text + gap + lines.join(newline) + newline;
}
