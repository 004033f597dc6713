import { ScriptException } from '../runtime/failures.js';
import type { Grid, Value } from '../runtime/value.js';
import { ScriptTask } from '../runtime/waiting/task.js';
import { formatterOf } from '../types/behavior.js';
import { runtimeTypeOf, unbox } from '../types/boxing.js';
import { BoolType, CharType, StringType } from '../types/core-types.js';
import type { Registry } from '../types/registry.js';
import { isPolymorphic, itemTypeOf } from '../types/relations.js';
import { shapeOf, type ShapeProperty } from '../types/shape.js';
import type { Type } from '../types/type.js';

const MOST_ITEMS = 100;
const MOST_CHARACTERS = 2_000;
const DEEPEST = 4;
const LINE_WIDTH = 100;

function quoted(text: string): string {
  const rest = text.length - MOST_CHARACTERS;
  return JSON.stringify(text.slice(0, MOST_CHARACTERS)) + (rest > 0 ? ` and ${rest} more characters` : '');
}

/** On one line if that fits, and otherwise an entry a line. Short entries, like numbers, stay on one. */
function listed(open: string, entries: readonly string[], close: string): string {
  const gap = close === '}' ? ' ' : '';
  const line = entries.length === 0 ? open + gap + close : open + gap + entries.join(', ') + gap + close;
  if (!line.includes('\n') && (line.length <= LINE_WIDTH || entries.every((entry) => entry.length <= 12))) return line;
  return `${open}\n${entries.map((entry) => entry.replace(/^/gm, '  ')).join(',\n')}\n${close}`;
}

class Shower {
  constructor(readonly registry: Registry) {}

  show(value: Value, declared: Type, depth: number): string {
    if (value === null) return 'null';
    const exact = isPolymorphic(declared) ? runtimeTypeOf(value as NonNullable<Value>) : declared.nonNullable;
    // A lazy sequence has no class of its own.
    const type = isPolymorphic(exact) && itemTypeOf(declared) ? declared : exact;
    const plain = unbox(value);
    if (type === StringType) return quoted(plain as string);
    if (type === CharType) return `'${JSON.stringify(String.fromCharCode(plain as number)).slice(1, -1)}'`;
    if (type === BoolType) return String(plain);
    if (type.kind === 'enum')
      return formatterOf(type)(plain).replace(/(^|, )(?=\D)/g, (_, gap) => `${gap && ' | '}${type}.`);
    if (type.kind === 'delegate') return String(type);
    if (plain instanceof ScriptTask && plain.isPending) return `${type} (not ended yet: put \`await\` before it)`;
    return depth > DEEPEST ? '…' : this.#composite(plain, type, depth + 1);
  }

  #composite(value: Value, type: Type, depth: number): string {
    const { options, name } = type.definition;
    const item = itemTypeOf(type);
    if (item && !options.scriptClass) return this.#collection(value as Iterable<Value>, type, item, depth);
    if (type.kind === 'tuple') {
      const elements = type.typeArguments.map((element, index) => {
        const label = options.elementNames?.[index];
        return (label ? `${label}: ` : '') + this.show((value as Value[])[index], element, depth);
      });
      return listed('(', elements, ')');
    }
    const { properties } = shapeOf(type, this.registry);
    if (name === 'KeyValuePair') {
      const [key, paired] = properties.map((property) => this.#property(value, property, depth));
      return `[${key}] = ${paired}`;
    }
    const hasOwnText = options.traits?.(type).format && !options.scriptClass && (type.isValueType || options.namespace);
    if (hasOwnText || properties.length === 0) return formatterOf(type)(value);
    const members = properties.map((property) => `${property.name} = ${this.#property(value, property, depth)}`);
    return listed(type.kind === 'anonymous' ? '{' : `${type} {`, members, '}');
  }

  #property(owner: Value, { get, type }: ShapeProperty, depth: number): string {
    try {
      return this.show(get(owner), type, depth);
    } catch (thrown) {
      if (thrown instanceof ScriptException) return `(throws ${thrown.typeName})`;
      throw thrown;
    }
  }

  #collection(items: Iterable<Value>, type: Type, item: Type, depth: number): string {
    const entries: string[] = [];
    for (const one of items) {
      if (entries.length === MOST_ITEMS) {
        entries.push('…');
        break;
      }
      entries.push(this.show(one, item, depth));
    }
    const name = (type.definition.options.rank ?? 1) > 1 ? `${item}[${(items as Grid).lengths.join(', ')}]` : type;
    return listed(`${name} {`, entries, '}');
  }
}

/** A value as the REPL shows it: much as a script would write it, and cut short if it is vast. Call it inside a run. */
export function showValue(value: Value, type: Type, registry: Registry): string {
  return new Shower(registry).show(value, type, 0);
}
