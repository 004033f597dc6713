// What follows a dot.
import { type Hint, hintOf } from '../../diagnostics/diagnostic.js';
import { insert, likelyFix, rewrite } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import { adviseClosest, adviseName } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { DynamicType } from '../../types/dynamic.js';
import type { Method } from '../../types/members.js';
import { ancestryOf, lineageOf } from '../../types/relations.js';
import { TaskOf } from '../../types/task-types.js';
import type { Type } from '../../types/type.js';
import { adviseAwaitingTarget } from '../advice/await-advice.js';
import { advisePrinting } from '../advice/name-advice.js';
import type { Context } from '../context/context.js';
import type { Candidate } from '../fitting/applicability.js';
import type { MethodGroup } from '../fitting/method-group.js';
import { constant, invalid, item, retype } from '../tree/build.js';
import { ErrorType, isBroken, NullType } from '../tree/placeholder-types.js';
import { type Container, containerOf, type MemberSymbol, type ScriptProperty } from '../tree/symbols.js';
import type { Expression } from '../tree/tree.js';
import { extensionProperty, staticExtensionLevels } from './extension-members.js';
import { extensionLevels, type MemberLevel, memberLevels, membersInReach } from './member-lookup.js';
import { useOn } from './receivers.js';
import { reportSignpost } from './type-names.js';

export interface MemberRequest {
  readonly name: Syntax.Name;
  /** Of the whole access. */
  readonly span: Span;
  readonly typeArguments?: readonly Type[];
  /** Whether `(` follows, which tells `list.Count()` from `list.Count`. */
  readonly isCalled?: boolean;
  /** The script does not write this name, so its span is that of something else. */
  readonly isImplied?: boolean;
}

/** What other languages, and other types, call the same thing. */
const SYNONYMS: readonly (readonly string[])[] = [
  ['Count', 'Length', 'Size'],
  ['Add', 'Enqueue', 'Push', 'Append'],
  ['Contains', 'ContainsKey', 'Includes', 'Has'],
  ['Join', 'Implode'],
  ['Trim', 'Strip'],
  ['ToUpper', 'ToUpperCase', 'Upper'],
  ['ToLower', 'ToLowerCase', 'Lower'],
];

export const isMethod = (member: MemberSymbol): member is Method => member.kind === 'method';

export function candidatesIn({ owner, members }: MemberLevel): Candidate[] {
  return members.filter(isMethod).map((method) => ({ method, substitution: owner.substitution }));
}

/** As in C#, an override competes where the function was first declared, beside that class's other overloads. */
export function candidateLevels(levels: readonly MemberLevel[]): Candidate[][] {
  const overrides = new Map<MemberSymbol, Candidate>();
  const placed = levels.map((level) => {
    const container = containerOf(level.owner);
    const candidates: Candidate[] = [];
    for (const own of candidatesIn(level)) {
      const candidate = overrides.get(own.method) ?? own;
      const overridden = container?.overridden.get(own.method);
      if (overridden) overrides.set(overridden, candidate);
      else candidates.push(candidate);
    }
    return candidates;
  });
  return placed.filter((level) => level.length > 0);
}

/** Why the member cannot be read here, if it cannot. */
function whyUnreadable({ at }: Context, member: MemberSymbol, owner: Type, span: Span): string | undefined {
  const isWritten = at.written?.span.end === span.end;
  const isSubscribed = isWritten && /^[+-]$/.test(at.written?.operator ?? '');
  const { isWriteOnly, remover } = member as ScriptProperty;
  if (isWriteOnly && remover)
    return isSubscribed ? undefined : 'an event with `add` and `remove` only takes `+=` and `-=`';
  if (isWriteOnly && !(isWritten && !at.written?.operator)) return 'it has no `get`';
  const container = containerOf(owner);
  if (!container?.events.has(member) || isSubscribed) return undefined;
  for (let around: Container | undefined = at.container; around; around = around.parent)
    if (around === container) return undefined;
  return `outside \`${owner}\`, its event only takes \`+=\` and \`-=\``;
}

/** A use of anything but a method. The receiver must suit the member. */
export function useMember(
  context: Context,
  member: Exclude<MemberSymbol, Method>,
  owner: Type,
  receiver: Expression | undefined,
  span: Span,
): Expression {
  if (!context.script.complete(member) && (member.kind === 'constant' || member.type === ErrorType)) {
    return context.error('circular', span, `The value of \`${member.name}\` depends on itself.`);
  }
  const reason = whyUnreadable(context, member, owner, span);
  if (reason) return context.error('not-readable', span, `\`${member.name}\` cannot be used like this: ${reason}.`);
  const { substitution } = owner;
  const type = member.type.substitute(substitution);
  if (isBroken(type)) return invalid(span);
  switch (member.kind) {
    case 'constant':
      return member.value === undefined ? invalid(span) : constant(type, member.value, span);
    case 'variable':
      return { kind: 'variable', type, symbol: member, owner, span };
    case 'field':
      return { kind: 'field', type, target: receiver as Expression, symbol: member, span };
    case 'property': {
      const receiverType = receiver?.type ?? owner;
      const use = useOn(context, member.getter, receiver, span);
      return { kind: 'accessor', type, property: member, ...use, arguments: [], substitution, receiverType, span };
    }
  }
}

/** What it would have inherited is unknown, so a missing member is no news. */
export const hasBrokenBase = (type: Type): boolean =>
  lineageOf(type).some((owner) => containerOf(owner)?.hasBrokenBase);

function hintFor(context: Context, type: Type, written: Syntax.Name, isStatic: boolean): Hint | undefined {
  const name = written.text;
  if (type.kind === 'array' && /^(?:Add|Insert|Remove|RemoveAt|Push)$/i.test(name))
    return `An array has a fixed size. Use a \`List<${type.typeArguments[0]}>\`.`;
  const names = membersInReach(context, type, isStatic).map((member) => member.name);
  const lowerName = name.toLowerCase();
  const synonyms = SYNONYMS.find((group) => group.some((word) => word.toLowerCase() === lowerName));
  const sameLetters = names.find((known) => known.toLowerCase() === lowerName);
  const exact = sameLetters ?? synonyms?.find((word) => names.includes(word));
  if (exact) return adviseName(written, exact, true);
  if (type.kind === 'nullable' && memberLevels(context, type.nonNullable, name).length > 0) {
    const fix = likelyFix('Add `.Value`', insert(written.span.start, 'Value.'));
    return { hint: `It may be null. Write \`?.${name}\` or \`.Value.${name}\`.`, fix };
  }
  const listing =
    type.kind === 'enum' && isStatic ? `It has ${names.map((known) => `\`${known}\``).join(', ')}.` : undefined;
  return adviseClosest(written, names) ?? listing;
}

/** False unless .NET gives the type such a member, and scripts lack it. */
export function reportLackingMember(context: Context, type: Type, name: Syntax.Name): boolean {
  return ancestryOf(type).some((owner) => reportSignpost(context, `${owner.definition.name}.${name.text}`, name));
}

function reportMissing(
  context: Context,
  type: Type,
  { name, span, isImplied }: MemberRequest,
  isStatic: boolean,
): Expression {
  // The parser has reported a dot with nothing after it, or the member's own declaration.
  if (name.text === '' || (containerOf(type) && context.script.mayBeUnreadable(name.text))) return invalid(name.span);
  if (hasBrokenBase(type)) return invalid(name.span);
  // Every value has a `GetType()`, but `Type.GetType(name)` is reflection.
  const isReflection = isStatic && name.text === 'GetType' && String(type) === 'Type';
  if (!isReflection && memberLevels(context, type, name.text).length > 0) {
    const message = isStatic
      ? `\`${name.text}\` belongs to each \`${type}\`, not to the type itself.`
      : `\`${name.text}\` belongs to the type \`${type}\`, not to a value.`;
    const owner = isStatic ? 'Random.Shared' : type;
    const needsVariable = isStatic && String(type) !== 'Random';
    const hint = needsVariable ? 'Put a variable before the dot.' : `Write \`${owner}.${name.text}\`.`;
    const target = context.script.written.around(span).find((node) => node.kind === 'member')?.target;
    const isMendable = !needsVariable && !isImplied && target?.kind === 'name';
    const fix = isMendable ? rewrite(target.span, String(owner), isStatic) : undefined;
    return context.error('static-mismatch', name.span, message, { hint, fix });
  }
  if (reportLackingMember(context, type, name)) return invalid(name.span);
  const isOfResult = !isStatic && type.definition === TaskOf;
  const hint = isOfResult
    ? adviseAwaitingTarget(context, span, `Wait for its result first: \`(await …).${name.text}\`.`)
    : (advisePrinting(context, span) ?? hintFor(context, type, name, isStatic));
  return context.error(
    'unknown-member',
    name.span,
    `\`${type}\` has no \`${name.text}\`.`,
    isImplied ? hintOf(hint) : hint,
  );
}

function elementNamed(receiver: Expression, { name, span }: MemberRequest): Expression | undefined {
  const { type } = receiver;
  const names = type.definition.options.elementNames ?? [];
  const index = names.findIndex((known, position) => {
    return (known !== '' && known === name.text) || (type.kind === 'tuple' && name.text === `Item${position + 1}`);
  });
  return index < 0 ? undefined : item(receiver, index, span);
}

function levelsFor(context: Context, type: Type, name: string, isStatic: boolean): MemberLevel[] {
  return memberLevels(context, type, name)
    .map(({ owner, members }) => ({ owner, members: members.filter((member) => member.isStatic === isStatic) }))
    .filter(({ members }) => members.length > 0);
}

/** A member of a value or, without a receiver, of the type itself. */
export function accessMember(
  outer: Context,
  type: Type,
  receiver: Expression | undefined,
  request: MemberRequest,
): Expression | MethodGroup {
  const context = request.isImplied && outer.at.probe ? outer.with({ probe: undefined }) : outer;
  const { name, span, isCalled, typeArguments = [] } = request;
  if (isBroken(type)) return invalid(span);
  if (type === NullType) return context.error('unknown-member', name.span, `\`null\` has no \`${name.text}\`.`);
  context.answerProbe(name.span, () => membersInReach(context, type, !receiver));
  if (receiver && type === DynamicType) {
    if (!isCalled) return context.at.rules.dynamic.member(context, receiver, name, span);
    return {
      kind: 'methods',
      name: name.text,
      span: name.span,
      levels: [],
      receiver,
      receiverType: type,
      typeArguments,
    };
  }
  const element = receiver && elementNamed(receiver, request);
  if (element) {
    context.noteMeaning(name.span, { kind: 'local', name: name.text, type: element.type });
    return element;
  }

  const levels = levelsFor(context, type, name.text, !receiver);
  if (!receiver) levels.push(...staticExtensionLevels(context, type, name.text));
  const extension = receiver && levels.length === 0 && extensionProperty(context, receiver, name.text, span);
  if (extension) {
    context.noteMeaning(name.span, extension.property);
    return extension;
  }
  const first = levels.at(0)?.members[0];
  const isData = first !== undefined && !isMethod(first);
  const methodLevels: (readonly Candidate[])[] = candidateLevels(levels);
  if (receiver && (!isData || (isCalled && first.type.kind !== 'delegate'))) {
    methodLevels.push(...extensionLevels(context, type, name.text));
  }

  if (isData && (!isCalled || methodLevels.length === 0)) {
    context.noteMeaning(name.span, first, levels[0].owner);
    const used = useMember(context, first, levels[0].owner, receiver, span);
    // Inside its own declaration, an enum's values are plain numbers.
    const underlying = context.at.container.type === type ? type.definition.options.enumeration?.underlying : undefined;
    return underlying && used.kind === 'constant' ? retype(used, underlying) : used;
  }
  if (methodLevels.length === 0) return reportMissing(context, type, request, !receiver);
  context.noteMeaning(name.span, methodLevels[0][0].method, levels.at(0)?.owner);
  return {
    kind: 'methods',
    name: name.text,
    span: name.span,
    levels: methodLevels,
    receiver,
    receiverType: type,
    takesExtensions: true,
    typeArguments,
  };
}
