import type { Ref, Value } from '../../runtime/value.js';

/** Ends a `TryParse`: sets its `out` argument and gives its result. */
export function deliver(result: Ref, parsed: Value | undefined, fallback: Value): boolean {
  result.value = parsed ?? fallback;
  return parsed !== undefined;
}
