// `var (a, b) = pair;` and `(a, b) = (b, a);`
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { tupleOf } from '../../types/tuples.js';
import type { Type } from '../../types/type.js';
import { callMethod, isDiscard } from '../calls/calls.js';
import { asPlace, pin, store } from '../calls/places.js';
import type { Context } from '../context/context.js';
import { convert } from '../conversions/conversions.js';
import type { Argument } from '../fitting/applicability.js';
import { aOrAn } from '../fitting/mismatch.js';
import { inferredValue } from '../functions/variables.js';
import { declareInExpression } from '../names/locals.js';
import { extensionLevels, memberLevels } from '../names/member-lookup.js';
import { isVar, resolveType } from '../names/type-names.js';
import { array, evaluateOnce, invalid, item, sequence } from '../tree/build.js';
import { flexible, type Operand } from '../tree/operand.js';
import { ErrorType, isBroken } from '../tree/placeholder-types.js';
import type { LocalSymbol } from '../tree/symbols.js';
import type { Expression, Place } from '../tree/tree.js';

type LocalFacts = Pick<LocalSymbol, 'readOnlyReason'>;

/** The parts of a tuple, or of a value with a `Deconstruct` method. They can be read once `steps` have run. */
export function takeApart(
  context: Context,
  whole: Expression,
  count: number,
  steps: Expression[],
  span: Span,
): Expression[] {
  const { type } = whole;
  const parts = Array.from({ length: count }, () => invalid(span));
  if (isBroken(type)) return parts;
  if (type.kind === 'tuple' && type.typeArguments.length === count) {
    const saved = evaluateOnce(whole, steps);
    return parts.map((_, index) => item(saved, index, span));
  }
  if (memberLevels(context, type, 'Deconstruct').length + extensionLevels(context, type, 'Deconstruct').length === 0) {
    context.error('bad-deconstruction', span, `This is ${aOrAn(type)}, which does not come apart into ${count}.`);
    return parts;
  }
  const args = parts.map((_, index): Argument => {
    const as = (part: Type): Expression => (parts[index] = declareInExpression(context, { text: '_', span }, part));
    return { value: flexible('a part', span, as), modifier: 'out', span };
  });
  steps.push(callMethod(context, whole, 'Deconstruct', args, span));
  return parts;
}

/** As in C#, first the targets are found, then all values are worked out, and only then is any stored. */
class Deconstruction {
  readonly finding: Expression[] = [];
  readonly reading: Expression[] = [];
  readonly storing: Expression[] = [];

  constructor(
    readonly context: Context,
    readonly facts: LocalFacts,
  ) {}

  assign(target: Syntax.Expression, value: Operand): Expression {
    const { context } = this;
    if (target.kind === 'tuple') return this.#assignParts(target, value);
    if (target.kind === 'declaration') {
      const converted = isVar(target.type)
        ? inferredValue(context, value)
        : convert(context, value, resolveType(context, target.type));
      const type = isVar(target.type) ? converted.type : resolveType(context.with({ diagnostics: [] }), target.type);
      return this.#store(declareInExpression(context, target.name, type, this.facts), converted);
    }
    if (isDiscard(context, target)) return evaluateOnce(context.settle(value), this.reading);
    const place = asPlace(context, context.value(target), this.finding);
    const converted = convert(context, value, place?.type ?? ErrorType);
    return place ? this.#store(pin(place, this.finding), converted) : converted;
  }

  #store(place: Place, value: Expression): Expression {
    const saved = evaluateOnce(value, this.reading);
    this.storing.push(store(place, saved));
    return saved;
  }

  #assignParts({ elements, span }: Syntax.Tuple, value: Operand): Expression {
    const { context } = this;
    const written =
      value.kind === 'flexible' && value.tupleElements?.length === elements.length ? value.tupleElements : undefined;
    const parts =
      written ??
      takeApart(context, context.requireValue(context.settle(value)), elements.length, this.reading, value.span);
    const stored = elements.map((element, index) => this.assign(element.value, parts[index]));
    const types = stored.map(({ type }) => type);
    return types.some(isBroken) ? invalid(span) : array(tupleOf(types), stored, span);
  }
}

export function checkDeconstruction(
  context: Context,
  target: Syntax.Tuple,
  value: Operand,
  facts: LocalFacts = {},
): Expression {
  const deconstruction = new Deconstruction(context, facts);
  const result = deconstruction.assign(target, value);
  return sequence([...deconstruction.finding, ...deconstruction.reading, ...deconstruction.storing], result);
}
