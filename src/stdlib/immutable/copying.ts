// An immutable container changes by copying: a mutable copy takes the change, and is then closed.
import type { Value } from '../../runtime/value.js';
import { type Body, type MemberDeclaration, method, perSite, property } from '../../types/declare.js';
import { bindBody, named } from '../containers/borrowed-members.js';
import { isEmptyMember } from '../containers/common-members.js';

export const IMMUTABLE_NAMESPACE = 'System.Collections.Immutable';
export const FROZEN_NAMESPACE = 'System.Collections.Frozen';

export interface Family<Closed, Open> {
  /** As a signature writes it: `ImmutableList<T>`. */
  readonly written: string;
  readonly copy: (closed: Closed) => Open;
  readonly close: (open: Open) => Closed;
}

/** `head` is the name and the parameters. `change` takes the copy, and then the arguments. */
export function changing<Closed, Open>(
  family: Family<Closed, Open>,
  head: string,
  what: string,
  change: Body | undefined,
): MemberDeclaration {
  const run = perSite((site) => {
    const apply = bindBody(change, { ...site, isResultUsed: false });
    return (closed: Closed, ...args: Value[]) => {
      const open = family.copy(closed);
      apply(open, ...args);
      return family.close(open);
    };
  });
  return method(`${family.written} ${head}`, `A copy ${what}.`, run);
}

/** The copying forms of a mutable container's methods. Each is given by its name there, and its own if that differs. */
export function changingLike<Closed, Open>(
  family: Family<Closed, Open>,
  mutable: readonly MemberDeclaration[],
  changes: readonly (readonly [name: string, what: string, ownName?: string])[],
): MemberDeclaration[] {
  return changes.flatMap(([name, what, ownName = name]) => {
    return named(mutable, name).map(({ signature, run }) => {
      return changing(family, ownName + signature.slice(signature.indexOf('(')), what, run);
    });
  });
}

/** `Empty` and `IsEmpty`. */
export function emptinessMembers(written: string): MemberDeclaration[] {
  const empty = perSite(({ returnType }) => {
    const made = returnType.definition.options.fromItems?.([], returnType);
    return () => made;
  });
  return [property(`static ${written} Empty`, 'One without items.', empty), isEmptyMember()];
}

export const TO_BUILDER_DOC = 'A copy that can be changed, and closed again with `ToImmutable`.';
export const CREATE_BUILDER_DOC = 'An empty container that can be changed, and then closed with `ToImmutable`.';
export const CLOSED_COPY_DOC = 'A copy that never changes.';
