// How the library walks an object of a script's class that has `IEnumerable`.
import { failNull } from '../../runtime/failures.js';
import { SteppedIterator, type Stepper } from '../../runtime/steps.js';
import type { Value } from '../../runtime/value.js';
import { box } from '../../types/boxing.js';
import { ObjectType } from '../../types/core-types.js';
import { Enumerator } from '../../types/enumerators.js';
import type { Implementer } from '../../types/script-object.js';
import type { OwnMember } from '../../types/type.js';

const ownMember = ({ type }: Pick<Implementer, 'type'>, contract: string, name: string): OwnMember | undefined =>
  type.definition.options.scriptClass?.ownMember(type, contract, name);

/** A library enumerator, or a script's own. Through the plain `IEnumerable`, each item is an `object`. */
function stepperOf(enumerator: Enumerator | Implementer, isTyped: boolean): Stepper {
  if (enumerator instanceof Enumerator) {
    return {
      moveNext: () => enumerator.moveNext(),
      get current() {
        return isTyped ? enumerator.current : box(enumerator.itemType, enumerator.current);
      },
      dispose: () => enumerator.dispose(),
    };
  }
  const [moveNext, current] = ['MoveNext', 'Current'].map(
    (name) => ownMember(enumerator, 'IEnumerator', name) as OwnMember,
  );
  const [itemType = ObjectType] = current.contract.typeArguments;
  return {
    moveNext: () => moveNext.run(enumerator) as boolean,
    get current() {
      return isTyped ? current.run(enumerator) : box(itemType, current.run(enumerator));
    },
    dispose: () => void ownMember(enumerator, 'IDisposable', 'Dispose')?.run(enumerator),
  };
}

export function walkOwnItems(object: Pick<Implementer, 'type'>): Iterator<Value> {
  const { contract, run } = ownMember(object, 'IEnumerable', 'GetEnumerator') as OwnMember;
  return new SteppedIterator(() => {
    const enumerator = run(object) ?? failNull('`GetEnumerator` gave null.');
    return stepperOf(enumerator as Enumerator | Implementer, contract.typeArguments.length > 0);
  });
}
