import { type MemberDeclaration, property } from '../../../types/declare.js';

/** A property that scripts read and set, held in a field of the JavaScript object. */
export function field<Holder>(signature: string, doc: string, name: keyof Holder): MemberDeclaration {
  return property(
    signature,
    doc,
    (holder: Holder) => holder[name],
    (holder: Holder, value: Holder[keyof Holder]) => {
      holder[name] = value;
    },
  );
}
