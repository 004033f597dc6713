// Interfaces that only a script's own classes have, and the calls that such classes make by habit.
import { fail } from '../../runtime/failures.js';
import { method } from '../../types/declare.js';
import { defineGeneric, defineInterface, defineStatic } from '../../types/define.js';

/** Never runs: each class that has the interface has its own. */
const unserved = (): never => fail('NotImplementedException', 'The method or operation is not implemented.');
const contract = { namespace: 'System', isExtensible: true };

const CloneableType = defineInterface('ICloneable', {
  ...contract,
  doc: 'An object that can copy itself.',
  members: () => [method('object Clone()', 'A copy.', unserved)],
});

const ObserverOf = defineGeneric('interface', 'IObserver', ['in T'], {
  ...contract,
  doc: 'Is told of each new item.',
  members: () => [
    method('void OnNext(T value)', 'Takes the next item.', unserved),
    method('void OnError(Exception? error)', 'Learns that it went wrong.', unserved),
    method('void OnCompleted()', 'Learns that no more will come.', unserved),
  ],
});

const ObservableOf = defineGeneric('interface', 'IObservable', ['out T'], {
  ...contract,
  doc: 'Tells its observers of each new item.',
  members: () => [
    method(
      'IDisposable Subscribe(IObserver<T>? observer)',
      'Adds an observer, until the result is disposed of.',
      unserved,
    ),
  ],
});

const IDLE_DOC = 'Does nothing.';
const nothing = (): void => undefined;

const GcType = defineStatic('GC', {
  doc: 'For pasted code. Memory is freed for you, and no finalizer ever runs.',
  namespace: 'System',
  members: () => [
    method('static void SuppressFinalize(object obj)', IDLE_DOC, nothing),
    method('static void KeepAlive(object? obj)', IDLE_DOC, nothing),
    method('static void Collect()', IDLE_DOC, nothing),
    method('static void WaitForPendingFinalizers()', IDLE_DOC, nothing),
  ],
});

export const CONTRACTS = [CloneableType, ObserverOf, ObservableOf, GcType];
