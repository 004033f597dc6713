// The properties and static members of `extension` blocks.
import type { Span } from '../../diagnostics/source-file.js';
import { VoidType } from '../../types/core-types.js';
import type { Property } from '../../types/members.js';
import { isSameType } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { attempt } from '../fitting/applicability.js';
import { bestOf } from '../fitting/betterness.js';
import type { Accessor, Expression } from '../tree/tree.js';
import { extensionPropertyName, type MemberLevel, scriptMembersNamed, staticExtensionName } from './member-lookup.js';

export function staticExtensionLevels(context: Context, type: Type, name: string): MemberLevel[] {
  const members = scriptMembersNamed(context, staticExtensionName(type, name));
  return members.length > 0 ? [{ owner: VoidType, members }] : [];
}

/** Its accessors are static, and take the receiver as their first argument. */
export function extensionProperty(
  context: Context,
  receiver: Expression,
  name: string,
  span: Span,
): Accessor | undefined {
  const { registry } = context;
  const members = scriptMembersNamed(context, extensionPropertyName(name));
  const properties = members as Property[];
  const call = { args: [{ value: receiver, modifier: 'this', span } as const], typeArguments: [] };
  const fitting = properties
    .map(({ getter }) => attempt(registry, { method: getter, substitution: new Map() }, call))
    .filter(({ obstacle }) => !obstacle);
  if (fitting.length === 0) return undefined;

  const [{ method, targets, substitution: ofGetter }] = bestOf(registry, fitting);
  const property = properties.find(({ getter }) => getter === method) as Property;
  const substitution = new Map(ofGetter);
  for (const [index, parameter] of property.setter?.typeParameters.entries() ?? []) {
    substitution.set(parameter, method.typeParameters[index].substitute(ofGetter));
  }
  const argument: Expression = isSameType(receiver.type, targets[0])
    ? receiver
    : { kind: 'convert', how: 'upcast', type: targets[0], operand: receiver, span: receiver.span };
  const type = property.type.substitute(substitution);
  return { kind: 'accessor', type, property, arguments: [argument], substitution, receiverType: receiver.type, span };
}
