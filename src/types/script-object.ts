import type { Value } from '../runtime/value.js';
import type { Type } from './type.js';

/** An object of a class or a record that a script declares. */
export class ScriptObject {
  constructor(
    readonly type: Type,
    readonly fields: Value[],
  ) {}
}
