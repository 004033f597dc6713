// An interpolated string is a `string`, but as it is written it can also become a `FormattableString`.
import { FormattableType } from '../../types/core-types.js';
import type { Type } from '../../types/type.js';
import type { Operand } from './operand.js';
import type { Expression, TextPart } from './tree.js';

/** Text as it stands between the holes, or a hole. */
export type InterpolationPart = string | TextPart;

const writtenParts = new WeakMap<Operand, readonly InterpolationPart[]>();

export function noteInterpolation(text: Expression, parts: readonly InterpolationPart[]): Expression {
  writtenParts.set(text, parts);
  return text;
}

/** Its parts, if the operand is an interpolated string and the type is one that takes them unwritten. */
export function partsWantedBy(to: Type, operand: Operand): readonly InterpolationPart[] | undefined {
  const { name, options } = to.definition;
  const takesParts = to === FormattableType || (name === 'FormattableString' && !options.isDeclaredByScript);
  return takesParts ? writtenParts.get(operand) : undefined;
}

/** As `string.Format` takes it. */
export function compositeFormatOf(parts: readonly InterpolationPart[]): string {
  let count = 0;
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part.replace(/[{}]/g, '$&$&');
    const alignment = part.alignment === undefined ? '' : `,${part.alignment}`;
    return `{${count++}${alignment}${part.format ? `:${part.format}` : ''}}`;
  });
  return pieces.join('');
}
