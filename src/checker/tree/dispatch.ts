// Which function a call of a virtual member, or of an interface's, runs for an object of one exact type.
import { Cell, type Ref, type Value } from '../../runtime/value.js';
import { Box } from '../../types/boxing.js';
import type { Method } from '../../types/members.js';
import { ancestryOf, isSameType, isSubtype, lineageOf } from '../../types/relations.js';
import type { Substitution, Type } from '../../types/type.js';
import { containerOf, type FunctionSymbol, type OwnVersion } from './symbols.js';

export interface BoundFunction {
  readonly target: FunctionSymbol;
  /** For the type parameters of its class, then its own. */
  readonly substitution: Substitution;
}

/** A class can have an interface several times, as with `IComparable<int>` and `IComparable<string>`. */
function versionIn(level: Type, declared: Method, substitution: Substitution): OwnVersion | undefined {
  const versions = containerOf(level)?.ownVersions.get(declared) ?? [];
  if (versions.length <= 1) return versions[0];
  const { definition } = versions[0].contract;
  const wanted = definition.of(...definition.typeParameters).substitute(substitution);
  const having = (fits: (offered: Type, wanted: Type) => boolean): OwnVersion | undefined =>
    versions.find(({ contract }) => fits(contract.substitute(level.substitution), wanted));
  return having(isSameType) ?? having(isSubtype) ?? versions[0];
}

/** Undefined where the declared member itself is the one to run. */
export function ownVersionOf(type: Type, declared: Method, substitution: Substitution): BoundFunction | undefined {
  // An interface can give a body to a member of another, which counts where no class has one.
  for (const level of new Set([...lineageOf(type), ...ancestryOf(type)])) {
    const version = versionIn(level, declared, substitution);
    if (!version) continue;
    const { target, targetOwner } = version;
    const forTarget = new Map(targetOwner.substitute(level.substitution).erased.substitution);
    for (const [index, parameter] of target.typeParameters.entries()) {
      forTarget.set(parameter, declared.typeParameters[index].substitute(substitution));
    }
    return (target.isVirtual && ownVersionOf(type, target, forTarget)) || { target, substitution: forTarget };
  }
  return undefined;
}

/** A struct's methods take the variable that holds it, so that they can change it. */
export const takesVariable = ({ code }: FunctionSymbol): boolean => code.parameters[0]?.isByReference === true;

/** A struct, boxed or not, as such a method takes it. */
export const asVariable = (self: Value): Ref => (self instanceof Box ? self : new Cell(self));
