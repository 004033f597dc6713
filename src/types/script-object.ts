import { fail, ScriptException } from '../runtime/failures.js';
import { meter } from '../runtime/meter.js';
import type { Value } from '../runtime/value.js';
import { ComparedKey, type EqualityRule } from './keys.js';
import type { OwnMember, ScriptClass, Type } from './type.js';

function requiredMember({ type }: { readonly type: Type }, contract: string, name: string): OwnMember {
  const member = type.definition.options.scriptClass?.ownMember(type, contract, name);
  return member ?? fail('NotImplementedException', `${type} has no ${name}.`, `Give it that of \`${contract}\`.`);
}

/**
 * A value as the library sees it through an interface. The library calls these JavaScript members, and each leads to the
 * script's own implementation.
 */
export abstract class Implementer {
  abstract readonly type: Type;

  /** `IEnumerable<T>`. */
  [Symbol.iterator](): Iterator<Value> {
    return (this.type.definition.options.scriptClass as ScriptClass).walk(this);
  }

  /** `IComparer<T>`. A getter, since the library takes the function off its object. */
  get compare(): (a: Value, b: Value) => number {
    const { run } = requiredMember(this, 'IComparer', 'Compare');
    return (a, b) => run(this, a, b) as number;
  }

  /** `IEqualityComparer<T>`. */
  get keyOf(): (value: Value) => unknown {
    const [equals, hash] = ['Equals', 'GetHashCode'].map((name) => requiredMember(this, 'IEqualityComparer', name).run);
    const rule: EqualityRule = {
      equals: (a, b) => equals(this, a, b) as boolean,
      hash: (value) => (value === null ? 0 : hash(this, value)),
    };
    return (value) => new ComparedKey(value, rule);
  }

  /** `IDisposable`. */
  dispose(): void {
    requiredMember(this, 'IDisposable', 'Dispose').run(this);
  }
}

/** An object of a class, or a value of a struct, that a script declares. A struct's value never changes. */
export class ScriptObject extends Implementer {
  constructor(
    readonly type: Type,
    readonly fields: Value[],
  ) {
    super();
  }
}

const adopted = new WeakSet<object>();

/** Each of `Implementer`'s members, with a member of the interface that it stands for. */
const SERVED = [
  [Symbol.iterator, 'IEnumerable', 'GetEnumerator'],
  ['compare', 'IComparer', 'Compare'],
  ['keyOf', 'IEqualityComparer', 'Equals'],
  ['dispose', 'IDisposable', 'Dispose'],
] as const;

/** The interfaces that the script's class adds to those of the library's. */
function addInterfaces(made: object, type: Type): void {
  for (const [key, contract, name] of SERVED) {
    if (key in made || !type.definition.options.scriptClass?.ownMember(type, contract, name)) continue;
    Object.defineProperty(made, key, Object.getOwnPropertyDescriptor(Implementer.prototype, key) as PropertyDescriptor);
  }
}

/** Makes what a library class's constructor gave into the object of a script's class that derives from it. */
export function adopt(made: object, { type, fields }: ScriptObject): object {
  if (made instanceof ScriptException) made.rename(type.definition.name);
  adopted.add(made);
  addInterfaces(made, type);
  return Object.assign(made, { type, fields });
}

/** Also true of an adopted object, which has the same `type` and `fields`. */
export function isScriptObject(value: Value): value is ScriptObject {
  return value instanceof ScriptObject || adopted.has(value as object);
}

/** The same struct, or a copy of the record, that nothing else holds yet. */
export function copyOf({ type, fields }: ScriptObject): ScriptObject {
  meter.allocateItems(fields.length);
  return new ScriptObject(type, fields.slice());
}
