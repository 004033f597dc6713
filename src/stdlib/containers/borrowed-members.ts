// For a container that takes members from another of the same JavaScript class.
import type { Delegate } from '../../runtime/value.js';
import type { Body, CallSite, MemberDeclaration } from '../../types/declare.js';
import { nameOf } from '../../types/member-table.js';
import type { TypeDefinition } from '../../types/type.js';

/** The declarations that have one of the names, which are parted by spaces. */
export function named(declarations: readonly MemberDeclaration[], names: string): MemberDeclaration[] {
  const wanted = names.split(' ');
  return declarations.filter((declaration) => wanted.includes(nameOf(declaration)));
}

export function borrow(from: TypeDefinition, names: string): MemberDeclaration[] {
  return named(from.options.members?.() ?? [], names);
}

export function bindBody(body: Body | undefined, site: CallSite): Delegate {
  return (typeof body === 'function' ? body : body?.forSite(site)) as Delegate;
}
