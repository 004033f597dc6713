import { UserError } from '../../../base/user-error.js';

/** Thrown by a route to answer with this status and `{ "error": message }`. */
export class Refusal extends UserError {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}
