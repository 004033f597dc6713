// A member that the bot has nothing for compiles with a warning, and throws when it is called.
import { methodCalledBy } from '../../../../checker/tree/can-wait.js';
import type { Expression } from '../../../../checker/tree/tree.js';
import { type Diagnostic, warning } from '../../../../diagnostics/diagnostic.js';
import type { Script } from '../../../../engine/script.js';
import { fail } from '../../../../runtime/failures.js';
import { defaultOf } from '../../../../types/behavior.js';
import { type Body, type MemberDeclaration, method, perSite, property } from '../../../../types/declare.js';
import type { Method } from '../../../../types/members.js';
import { nodesOf } from './nodes.js';

interface Lack {
  readonly message: string;
  readonly hint?: string;
}

const lacks = new WeakMap<object, Lack>();

/** `subject` is as a script writes it. */
function failing(subject: string, reason: string, hint?: string): Body {
  const message = `\`${subject}\` has no counterpart here: ${reason}.`;
  // Where no script names it, as when its object is written as JSON, it is merely empty.
  const body = perSite(({ location, returnType }) => {
    return () => (location ? fail('NotSupportedException', message, hint) : defaultOf(returnType));
  });
  lacks.set(body, { message, hint });
  return body;
}

const docOf = (reason: string): string => `No counterpart: ${reason}.`;

/** Methods of `CPH`. */
export function lackingMethods(reason: string, signatures: readonly string[], hint?: string): MemberDeclaration[] {
  return signatures.map((signature) => {
    const name = /(\w+)(?:<T>)?\(/.exec(signature)?.[1];
    return method(signature, docOf(reason), failing(`CPH.${name}`, reason, hint));
  });
}

export function lackingProperty(signature: string, reason: string): MemberDeclaration {
  return property(signature, docOf(reason), failing(signature.split(' ')[1], reason));
}

export const lackOf = (member: Method | undefined): Lack | undefined => member?.native && lacks.get(member.native);

export function findLackingMembers(script: Script): Diagnostic[] {
  if (!script.file.text.includes('CPH')) return [];
  const found = new Map<number, Diagnostic>();
  for (const node of nodesOf(script)) {
    const lack = lackOf(methodCalledBy(node));
    if (!lack) continue;
    const { span } = node as Expression;
    const hint = `It throws an exception if it is reached. ${lack.hint ?? ''}`.trim();
    found.set(span.end, warning('no-counterpart', span, lack.message, hint));
  }
  return [...found.values()];
}
