import { type LooseLong, tighten } from '../../runtime/loose-long.js';
import type { Ref, Value } from '../../runtime/value.js';
import { copyOf, type ScriptObject } from '../../types/script-object.js';

/** A slot of a frame, an element of an array or a field of an object, passed by `ref` or `out`. */
export class ItemRef implements Ref {
  constructor(
    readonly items: Value[],
    readonly index: number,
  ) {}

  get value(): Value {
    return this.items[this.index];
  }

  set value(value: Value) {
    this.items[this.index] = value;
  }
}

/** The slot of a `long` local, which may hold it in its loose form. */
export class LongSlotRef extends ItemRef {
  override get value(): Value {
    return tighten(super.value as LooseLong);
  }

  override set value(value: Value) {
    super.value = value;
  }
}

/** An element of a tuple. Tuples never change, so setting it replaces the whole. */
export class TupleItemRef implements Ref {
  constructor(
    readonly whole: Ref<readonly Value[]>,
    readonly index: number,
  ) {}

  get value(): Value {
    return this.whole.value[this.index];
  }

  set value(value: Value) {
    this.whole.value = this.whole.value.with(this.index, value);
  }
}

/** A field of a script's struct, which never changes either. */
export class StructFieldRef implements Ref {
  constructor(
    readonly whole: Ref<ScriptObject>,
    readonly index: number,
  ) {}

  get value(): Value {
    return this.whole.value.fields[this.index];
  }

  set value(value: Value) {
    const changed = copyOf(this.whole.value);
    changed.fields[this.index] = value;
    this.whole.value = changed;
  }
}
