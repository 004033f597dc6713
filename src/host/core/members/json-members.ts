import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { fromJson, toJson } from '../../../stdlib/json/codec.js';
import type { JsonNode } from '../../../stdlib/json/json-node.js';
import type { JsonOptions } from '../../../stdlib/json/json-options.js';
import { parseJson } from '../../../stdlib/json/parse-json.js';
import { printJson } from '../../../stdlib/json/print-json.js';
import { defaultOf } from '../../../types/behavior.js';
import { ObjectType } from '../../../types/core-types.js';
import { type CallSite, type MemberDeclaration, method, perSite } from '../../../types/declare.js';

const WIRE_FORM: JsonOptions = { includeFields: true, isLossless: false, ignoresCase: true, readsQuotedNumbers: true };

interface Answer {
  readonly body: string;
}

/** Something held as `object`, as JSON for another program. */
export function wireJson(value: Value, site: CallSite): string {
  return toJson(value, ObjectType, site.registry, WIRE_FORM);
}

const parsed = new WeakMap<Answer, JsonNode>();

/** Null where the path leads nowhere. */
function nodeAt(answer: Answer, path: string): JsonNode {
  meter.allocateString(path.length);
  let node = parsed.get(answer) ?? (answer.body.trim() === '' ? null : parseJson(answer.body));
  parsed.set(answer, node);
  for (const step of path.split(/[.[\]]/).filter((part) => part !== '')) {
    if (Array.isArray(node) && /^\d+$/.test(step)) node = node[Number(step)] ?? null;
    else if (node instanceof Map) node = node.get(step) ?? null;
    else return null;
  }
  return node;
}

/** `Get` and `Has`, for an answer whose body is JSON. */
export function jsonMembers(): MemberDeclaration[] {
  return [
    method(
      'T Get<T>(string path = "")',
      'Reads the JSON at a path like "items.0.name", or all of it; if nothing is there, 0, false or null.',
      perSite((site) => (answer: Answer, path: string) => {
        const [node, type] = [nodeAt(answer, path), site.typeArgument('T')];
        return node === null ? defaultOf(type) : fromJson(printJson(node), type, site.registry, WIRE_FORM);
      }),
    ),
    method(
      'bool Has(string path)',
      'Whether the JSON has a value other than null at this path.',
      (answer: Answer, path: string) => nodeAt(answer, path) !== null,
    ),
  ];
}
