// `out T` promises that an interface only gives such values, and `in T` that it only takes them. Conversions rely on it.
import type { Span } from '../../diagnostics/source-file.js';
import type { Method } from '../../types/members.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { isByReference } from '../fitting/applicability.js';
import { isScriptFunction } from '../tree/symbols.js';
import type { ClassModel } from './class-model.js';
import { functionsOf } from './overrides.js';

type Direction = 'in' | 'out' | 'both';

const OPPOSITE: Readonly<Record<Direction, Direction>> = { in: 'out', out: 'in', both: 'both' };

/** The type parameter that stands where it must not, if one does. */
function offenderIn(type: Type, direction: Direction): Type | undefined {
  const { options, typeParameters } = type.definition;
  if (type.kind === 'parameter') return options.variance && options.variance !== direction ? type : undefined;
  for (const [index, argument] of type.typeArguments.entries()) {
    const { variance } = typeParameters[index].definition.options;
    const offender = offenderIn(argument, !variance ? 'both' : variance === 'out' ? direction : OPPOSITE[direction]);
    if (offender) return offender;
  }
  return undefined;
}

export function checkVariance(
  context: Context,
  { parameters, returnType }: Pick<Method, 'parameters' | 'returnType'>,
  span: Span,
): void {
  const offenders = parameters.map(({ type, modifier }) => offenderIn(type, isByReference(modifier) ? 'both' : 'in'));
  const offender = [...offenders, offenderIn(returnType, 'out')].find(Boolean);
  if (!offender) return;
  const { variance } = offender.definition.options;
  const message = `\`${offender}\` is \`${variance}\`, so it can only be ${variance === 'out' ? 'given back' : 'taken in'}.`;
  context.error('variance', span, message, `Leave \`${variance}\` out.`);
}

export function checkVarianceOf(context: Context, { type, container, supertypes, syntax }: ClassModel): void {
  const varying = syntax.typeParameters.find(({ variance }) => variance);
  if (!varying) return;
  if (type.kind !== 'interface') {
    return void context.error(
      'variance',
      varying.span,
      `Only an interface or a delegate can have \`${varying.variance}\` here.`,
    );
  }
  for (const returnType of supertypes) checkVariance(context, { parameters: [], returnType }, syntax.name.span);
  for (const method of container.all().flatMap(functionsOf).filter(isScriptFunction)) {
    if (!method.isStatic) checkVariance(context, method, method.span);
  }
}
