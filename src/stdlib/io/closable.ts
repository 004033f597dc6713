import { fail, failArgument } from '../../runtime/failures.js';
import { type MemberDeclaration, method } from '../../types/declare.js';
import type { Disposable } from '../../types/disposable.js';
import { endedTask } from './async-twins.js';

/** What refuses to be used once `Dispose` or `Close` has been called. */
export class Closable implements Disposable {
  isClosed = false;

  protected get closedMessage(): string {
    return 'Cannot access a disposed object.';
  }

  dispose(): void {
    this.isClosed = true;
  }

  requireOpen(): this {
    if (!this.isClosed) return this;
    return fail('ObjectDisposedException', this.closedMessage, 'It was closed by `using`, `Dispose` or `Close`.');
  }
}

export const closeMember = (): MemberDeclaration =>
  method('void Close()', 'Ends its use, as `using` does.', (one: Closable) => one.dispose());

export const disposeAsyncMember = (): MemberDeclaration =>
  method('ValueTask DisposeAsync()', 'Ends its use, as `await using` does.', (one: Closable) =>
    endedTask(() => one.dispose()),
  );

/** For the value of a setter, which the checker lets be null. */
export function required<T>(value: T | null): T {
  return value ?? failArgument('ArgumentNullException', 'value', 'Value cannot be null.');
}
