// Reads another bot's files. Nothing here writes to them.
import { readFileSync } from 'node:fs';
import { SourceFile } from '../../../diagnostics/source-file.js';
import { ScriptException } from '../../../runtime/failures.js';
import { describeNode, type JsonNode, type JsonObject } from '../../../stdlib/json/json-node.js';
import { parseJson } from '../../../stdlib/json/parse-json.js';
import { decodeText } from '../../base/files/decode-text.js';
import { findEntry, foldName, tryFiles } from '../../base/files/file-system.js';
import { UserError } from '../../base/user-error.js';

/** The path that these names lead to, in any letter case. */
export function findPath(folder: string, names: readonly string[]): string | undefined {
  return names.reduce<string | undefined>((parent, name) => parent && findEntry(parent, name), folder);
}

export function readBytes(path: string): Buffer {
  return tryFiles('It cannot be read', () => readFileSync(path));
}

function wrongShape(what: string, wanted: string, node: JsonNode): never {
  throw new UserError(`${what} should be ${wanted}, but is ${describeNode(node)}.`);
}

export function asObject(what: string, node: JsonNode): JsonObject {
  return node instanceof Map ? node : wrongShape(what, 'an object', node);
}

/** Null if it is absent. Like .NET's web defaults, it takes a name in any letter case. */
function fieldOf(object: JsonObject, name: string): JsonNode {
  const key = object.has(name) ? name : [...object.keys()].find((other) => foldName(other) === foldName(name));
  return object.get(key ?? name) ?? null;
}

export function textIn(object: JsonObject, name: string): string {
  const node = fieldOf(object, name) ?? '';
  return typeof node === 'string' ? node : wrongShape(name, 'text', node);
}

export function flagIn(object: JsonObject, name: string, whenAbsent = true): boolean {
  const node = fieldOf(object, name) ?? whenAbsent;
  return typeof node === 'boolean' ? node : wrongShape(name, 'true or false', node);
}

export function listIn(object: JsonObject, name: string): JsonNode[] {
  const node = fieldOf(object, name) ?? [];
  return Array.isArray(node) ? node : wrongShape(name, 'a list', node);
}

export const objectIn = (object: JsonObject, name: string): JsonObject =>
  asObject(name, fieldOf(object, name) ?? new Map());

function parseFile(path: string, text: string): JsonNode {
  // A power cut can leave a file of zeros.
  if (/^[\s\0]*$/.test(text)) throw new UserError('The file is empty.');
  try {
    return parseJson(text);
  } catch (thrown) {
    if (!(thrown instanceof ScriptException)) throw thrown;
    const lineOf = (offset: string): number => new SourceFile(path, text).positionAt(Number(offset)).line;
    throw new UserError(thrown.message.replace(/Position: (\d+)\.$/, (_all, at) => `See line ${lineOf(at)}.`));
  }
}

/** Numbers keep their digits. The file must have one of the `expected` fields, or none at all. */
export function readJsonFile(path: string, expected: readonly string[]): JsonObject {
  const object = asObject('Its content', parseFile(path, decodeText(readBytes(path))));
  const names = [...object.keys()].map(foldName);
  if (names.length === 0 || expected.some((name) => names.includes(foldName(name)))) return object;
  throw new UserError(`It has no ${expected.join(' or ')}.`);
}
