// Implementations that only hand a script's arguments on to a JavaScript class, in the same order.
import type { Implementation } from '../../../types/declare.js';

/** For `construct`. */
export function newOf(Class: new (...args: never[]) => object): Implementation {
  return (...args) => new Class(...args);
}

/** For `method`: calls the receiver's own method of this name. */
export function own<Receiver>(name: keyof Receiver): Implementation {
  return (receiver: Receiver, ...args) => (receiver[name] as Implementation)(...args);
}
