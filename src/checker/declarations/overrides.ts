// `virtual`, `abstract` and `override`.
import { adviseClosest } from '../../diagnostics/suggest.js';
import type * as Syntax from '../../parser/syntax.js';
import { ObjectType } from '../../types/core-types.js';
import { describeMethod, INDEXER, type Member, type Method } from '../../types/members.js';
import { baseClassOf, isSameType, isSubtype, lineageOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import { adviseOverride } from '../advice/declaration-advice.js';
import type { Context } from '../context/context.js';
import { aOrAn } from '../fitting/mismatch.js';
import { hasModifier } from '../functions/variables.js';
import { memberLevels, membersInReach } from '../names/member-lookup.js';
import { hasBrokenBase, reportLackingMember } from '../names/members.js';
import { ownVersionOf } from '../tree/dispatch.js';
import { isBroken } from '../tree/placeholder-types.js';
import {
  containerOf,
  type FunctionSymbol,
  isScriptFunction,
  type MemberSymbol,
  type OwnVersion,
  type ScriptProperty,
} from '../tree/symbols.js';
import { type ClassModel, modelOf } from './class-model.js';
import { haveSameParameters } from './member-declarations.js';

export interface Inherited {
  readonly owner: Type;
  readonly member: MemberSymbol;
}

/** A method, or the accessors of a property. */
export function functionsOf(member: MemberSymbol): Method[] {
  if (member.kind === 'method') return [member];
  if (member.kind !== 'property') return [];
  return [member.getter, member.setter, (member as ScriptProperty).remover].filter((one) => one !== undefined);
}

export const isAbstract = (method: Method): boolean => isScriptFunction(method) && method.isAbstract === true;

export const describeMember = ({ owner, member }: Inherited): string =>
  member.kind === 'method'
    ? describeMethod(member, owner.substitution)
    : `${member.type.substitute(owner.substitution)} ${member.name}`;

/** Whether one has the name's place that the other has, so that it overrides or hides it. */
export function standsFor(member: MemberSymbol, { owner, member: other }: Inherited): boolean {
  const isOverloadable = (one: MemberSymbol): boolean => one.kind === 'method' || one.name.endsWith(INDEXER);
  if (!isOverloadable(member) || !isOverloadable(other)) return true;
  return haveSameParameters(functionsOf(member)[0], functionsOf(other)[0], owner.substitution);
}

/** The members of that name in the base classes, nearest first. */
export function inheritedMembers(context: Context, { type }: ClassModel, name: string): Inherited[] {
  const levels = type.kind === 'interface' ? [] : memberLevels(context, baseClassOf(type) ?? ObjectType, name);
  return levels.flatMap(({ owner, members }) => members.map((member) => ({ owner, member })));
}

export function addOwnVersion({ container }: ClassModel, declared: Method, version: OwnVersion): void {
  container.ownVersions.set(declared, [...(container.ownVersions.get(declared) ?? []), version]);
  version.target.code.overrides = declared.name;
}

/** The result that a function must give to stand in for an inherited one. */
export function wantedResult(own: Method, declared: Method, owner: Type): Type {
  const renaming = declared.typeParameters.map((parameter, index): [Type, Type] => [
    parameter,
    own.typeParameters[index],
  ]);
  return declared.returnType.substitute(new Map([...owner.substitution, ...renaming]));
}

function whyNotOverridable(member: Member, nearest: Inherited): string | undefined {
  const [own, declared] = [functionsOf(member), functionsOf(nearest.member)];
  const name = `\`${nearest.owner}.${member.name}\``;
  if (member.kind !== nearest.member.kind || !declared[0].isVirtual)
    return `${name} is not \`virtual\` or \`abstract\`.`;
  if (modelOf(nearest.owner)?.sealedMembers.has(declared[0])) return `${name} is \`sealed\`.`;
  if (own.length > declared.length) return `${name} has no \`set\`.`;
  const [given, wanted] = [own[0].returnType, wantedResult(own[0], declared[0], nearest.owner)];
  const mayBeNarrower = given.isReferenceType && own.length === 1;
  const fits = isSameType(given, wanted) || (mayBeNarrower && isSubtype(given, wanted));
  return fits || isBroken(given) || isBroken(wanted) ? undefined : `${name} gives ${aOrAn(wanted)}.`;
}

function reportNothingToOverride(context: Context, model: ClassModel, member: Member, { span }: Syntax.Node): void {
  if (hasBrokenBase(model.type) || functionsOf(member)[0].parameters.some(({ type }) => isBroken(type))) return;
  const [namesake] = inheritedMembers(context, model, member.name);
  if (!namesake && reportLackingMember(context, model.type, { text: member.name, span })) return;
  const names = membersInReach(context, baseClassOf(model.type) ?? ObjectType, false).map(({ name }) => name);
  const hint = namesake
    ? `The base class has \`${describeMember(namesake)}\`.`
    : (adviseClosest({ text: member.name, span }, names) ?? 'Leave `override` out.');
  context.error('bad-override', span, `No base class has a \`${member.name}\` like this to override.`, hint);
}

function warnOfHiding(context: Context, member: MemberSymbol, nearest: Inherited, { span }: Syntax.Node): void {
  if (!functionsOf(nearest.member)[0]?.isVirtual || member.isStatic) return;
  if (member.name === 'ToString') {
    const message = 'Without `override`, printing an object does not call this.';
    return context.warn(
      'missing-override',
      span,
      message,
      adviseOverride(context, span, 'Write `public override string ToString()`.'),
    );
  }
  // The bot finds an action's functions by their names, with or without the word.
  if (!containerOf(nearest.owner)) return;
  const message = `Without \`override\`, a call through \`${nearest.owner}\` does not come here.`;
  context.warn(
    'missing-override',
    span,
    message,
    adviseOverride(context, span, 'Add `override`, or `new` if that is meant.'),
  );
}

/** An override does not repeat the `where` of the function that it stands in for. */
export function inheritConstraints(own: Method, { owner, member }: Inherited): void {
  const declared = member.kind === 'method' ? member.typeParameters : [];
  const renaming = new Map(owner.substitution);
  for (const [index, parameter] of declared.entries()) renaming.set(parameter, own.typeParameters[index]);
  for (const [index, { definition }] of declared.entries()) {
    const { supertypes, constraint, needsConstructor } = definition.options;
    const bounds = supertypes?.().map((bound) => bound.substitute(renaming)) ?? [];
    Object.assign(own.typeParameters[index].definition.options, {
      supertypes: () => bounds,
      constraint,
      needsConstructor,
    });
  }
}

/** Ties a member to the ones of its base classes that it overrides. */
export function linkOverride(
  context: Context,
  model: ClassModel,
  member: MemberSymbol,
  syntax: Syntax.FunctionDeclaration | Syntax.PropertyDeclaration,
): void {
  const matches = inheritedMembers(context, model, member.name).filter((one) => standsFor(member, one));
  const [nearest] = matches;
  if (!hasModifier(syntax, 'override') || (member.kind !== 'method' && member.kind !== 'property')) {
    if (nearest && !hasModifier(syntax, 'new')) warnOfHiding(context, member, nearest, syntax.name);
    return;
  }
  if (!nearest) return reportNothingToOverride(context, model, member, syntax.name);
  const own = functionsOf(member) as FunctionSymbol[];
  inheritConstraints(own[0], nearest);
  const reason = whyNotOverridable(member, nearest);
  if (reason) context.error('bad-override', syntax.name.span, `This cannot be an override: ${reason}`);
  if (hasModifier(syntax, 'sealed')) model.sealedMembers.add(own[0]);

  // A call can name any member of the chain, up to the one that began it.
  for (const { owner, member: overridden } of matches) {
    const declared = functionsOf(overridden);
    for (const [index, target] of own.slice(0, declared.length).entries()) {
      addOwnVersion(model, declared[index], { contract: owner, target, targetOwner: model.type });
    }
    if (!containerOf(owner)?.overridden.has(overridden)) break;
  }
  model.container.overridden.set(member, nearest.member);
}

/** A class that objects can be made of must have a body for every abstract member that it inherits. */
export function checkAbstractMembers(context: Context, model: ClassModel): void {
  if (model.isAbstract) return;
  const lacks = (method: Method, { substitution }: Type): boolean =>
    isAbstract(method) && !ownVersionOf(model.type, method, substitution);
  for (const owner of lineageOf(model.type).slice(1)) {
    for (const member of containerOf(owner)?.all() ?? []) {
      if (!functionsOf(member).some((method) => lacks(method, owner)) || context.script.mayBeUnreadable(member.name))
        continue;
      const message = `\`${model.type}\` lacks the abstract \`${member.name}\` of \`${owner}\`.`;
      const hint = `Add \`public override ${describeMember({ owner, member })}\`, or make this class \`abstract\`.`;
      context.error('missing-member', model.syntax.name.span, message, hint);
    }
  }
}
