import { unbox } from './boxing.js';
import { type MemberDeclaration, method } from './declare.js';
import { defineInterface } from './define.js';

/** A value of a library type that has `IDisposable` among its supertypes. */
export interface Disposable {
  dispose(): void;
}

const dispose = (held: Disposable): void => void (unbox(held) as Disposable).dispose();

/** For a type that says in its own words what disposing does. */
export const disposeMember = (doc: string): MemberDeclaration => method('void Dispose()', doc, dispose);

export const DisposableType = defineInterface('IDisposable', {
  doc: 'Something that is closed after use. `using` does that.',
  namespace: 'System',
  isExtensible: true,
  members: () => [disposeMember('Closes it.')],
});
