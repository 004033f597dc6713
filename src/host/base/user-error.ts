import { Failure } from '../../runtime/failures.js';

/** Wrong usage or unreadable input. Its message is all that the user sees, and `tas` exits with 2. */
export class UserError extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error || thrown instanceof Failure ? thrown.message : String(thrown);
}
