// Which constructor makes an object from JSON, and which members fill its parameters.
import type { Parameter } from '../../types/members.js';
import { isSameType } from '../../types/relations.js';
import type { Shape, ShapeConstructor } from '../../types/shape.js';
import type { Type } from '../../types/type.js';
import type { JsonOptions } from './json-options.js';
import type { Member } from './member-map.js';
import { rulesOf } from './member-rules.js';

export interface ObjectMaker extends ShapeConstructor {
  /** For each parameter, the member that fills it. */
  readonly bound: readonly (Member | undefined)[];
}

function memberFor({ name, type }: Parameter, members: readonly Member[], options: JsonOptions): Member | undefined {
  const candidates = members.filter(({ property }) => isSameType(property.type, type));
  const plain = (word: string): string => word.replace(/^_/, '').toLowerCase();
  const alike = candidates.filter(({ property, rules }) => {
    return plain(property.name) === plain(name) || (options.isNewtonsoft && plain(rules.name ?? '') === plain(name));
  });
  // What .NET wrote has only the public ones.
  const shown = alike.filter(({ property }) => !property.isHidden);
  return shown.find(({ property }) => property.name === name) ?? shown[0] ?? alike[0];
}

const isBound = ({ bound }: ObjectMaker): boolean => !bound.includes(undefined);

/** Best is the one that fills the most properties that nothing else can, then the simplest. */
function bestForStoring(makers: readonly ObjectMaker[], type: Type): ObjectMaker | undefined {
  const readOnlyCount = ({ bound }: ObjectMaker): number =>
    bound.filter((member) => member && !member.property.set).length;
  const usable = makers.filter((one) => isBound(one) || type.definition.options.isDeclaredByScript);
  return usable.sort((a, b) => {
    const byBinding = readOnlyCount(b) - readOnlyCount(a) || Number(isBound(b)) - Number(isBound(a));
    return byBinding || a.parameters.length - b.parameters.length;
  })[0];
}

/** .NET takes the one with `[JsonConstructor]`, the one without parameters, or else the only one. */
export function chooseMaker(
  type: Type,
  { constructors }: Shape,
  members: readonly Member[],
  options: JsonOptions,
): ObjectMaker | undefined {
  const makers = constructors.map((one): ObjectMaker => {
    return { ...one, bound: one.parameters.map((parameter) => memberFor(parameter, members, options)) };
  });
  if (options.isLossless) return bestForStoring(makers, type);
  const chosen =
    makers.find(({ attributes }) => rulesOf(attributes, options).isChosenConstructor) ??
    makers.find(({ parameters }) => parameters.length === 0) ??
    (makers.length === 1 ? makers[0] : undefined);
  return chosen && (isBound(chosen) || options.isNewtonsoft) ? chosen : undefined;
}
