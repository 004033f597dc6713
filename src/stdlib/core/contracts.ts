// Interfaces that only a script's own classes have, and the calls that such classes make by habit.
import { fail } from '../../runtime/failures.js';
import { ObjectType, VoidType } from '../../types/core-types.js';
import { construct, method, property } from '../../types/declare.js';
import { defineClass, defineDelegate, defineGeneric, defineInterface, defineStatic } from '../../types/define.js';
import { EventArgsType } from './delegates.js';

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

const ProgressOf = defineGeneric('interface', 'IProgress', ['in T'], {
  ...contract,
  doc: 'Is told how far some work has come.',
  members: () => [method('void Report(T value)', 'Takes the newest state.', unserved)],
});

const COMPONENT_MODEL = 'System.ComponentModel';

class PropertyChange {
  constructor(readonly name: string | null) {}
}

const PropertyChangeType = defineClass('PropertyChangedEventArgs', {
  doc: 'Says which property has changed.',
  namespace: COMPONENT_MODEL,
  supertypes: () => [EventArgsType],
  instanceOf: PropertyChange,
  members: () => [
    construct('(string? propertyName)', 'One for this property.', (name: string | null) => new PropertyChange(name)),
    property('string PropertyName', 'The name of the property.', ({ name }: PropertyChange) => name),
  ],
});

const PropertyChangeHandler = defineDelegate(
  'PropertyChangedEventHandler',
  [],
  () => ({
    parameters: [ObjectType, PropertyChangeType],
    declared: [{ name: 'sender' }, { name: 'e' }],
    returnType: VoidType,
  }),
  { doc: 'A function that is told of a changed property.', namespace: COMPONENT_MODEL },
);

const NotifierType = defineInterface('INotifyPropertyChanged', {
  ...contract,
  namespace: COMPONENT_MODEL,
  doc: 'An object that tells when its properties change.',
  members: () => [property('PropertyChangedEventHandler PropertyChanged', 'Its `event`.', unserved, unserved)],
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

export const CONTRACTS = [
  CloneableType,
  ObserverOf,
  ObservableOf,
  ProgressOf,
  PropertyChangeType,
  PropertyChangeHandler,
  NotifierType,
  GcType,
];
