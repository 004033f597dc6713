import { ObjectType } from '../../types/core-types.js';
import { type Body, type MemberDeclaration, perSite } from '../../types/declare.js';
import { bindBody } from '../containers/borrowed-members.js';

export const UNTYPED_NAMESPACE = 'System.Collections';

const TYPE_PARAMETER = /\bT(?:Key|Value)?\b/g;

function withObjects(body: Body | undefined): Body | undefined {
  return body && perSite((site) => bindBody(body, { ...site, typeArgument: () => ObjectType }));
}

/** A generic container's members, with `object` for each type parameter. */
export function asObjects(declarations: readonly MemberDeclaration[]): MemberDeclaration[] {
  return declarations.map((declaration) => ({
    ...declaration,
    signature: declaration.signature.replace(TYPE_PARAMETER, 'object?'),
    run: withObjects(declaration.run),
    set: withObjects(declaration.set),
  }));
}
