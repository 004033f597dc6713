// Finds, for each member of a class's interfaces, the member of the class that serves it.
import { EquatableOf, ObjectType, VoidType } from '../../types/core-types.js';
import { INDEXER, type Method } from '../../types/members.js';
import { ancestryOf, baseClassOf, isSameType, isSubtype, lineageOf } from '../../types/relations.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { isByReference } from '../fitting/applicability.js';
import { finishCode, withSelfParameter } from '../functions/functions.js';
import { hiddenLocal } from '../names/locals.js';
import { allOwnMembers, isOrdinaryName, memberLevels } from '../names/member-lookup.js';
import { hasBrokenBase, useMember } from '../names/members.js';
import { useSelf } from '../names/names.js';
import { assign, intrinsic, local, reference } from '../tree/build.js';
import { ownVersionOf } from '../tree/dispatch.js';
import { isBroken } from '../tree/placeholder-types.js';
import { FunctionCode, type FunctionSymbol, isScriptFunction, type ScriptProperty } from '../tree/symbols.js';
import type { Expression, Field } from '../tree/tree.js';
import { type ClassModel, modelOf } from './class-model.js';
import { haveSameParameters } from './member-declarations.js';
import {
  addOwnVersion,
  describeMember,
  functionsOf,
  inheritConstraints,
  type Inherited,
  wantedResult,
} from './overrides.js';

/** A function for what is none: it reads or writes a field, or calls a member of a library base class. */
function forwarder(
  outer: Context,
  model: ClassModel,
  declared: Method,
  { owner: contract, member: wanted }: Inherited,
  served: Inherited,
): FunctionSymbol {
  const { span } = model.syntax.name;
  const { member, owner } = served;
  const code = new FunctionCode(`${model.type}.${member.name}`, outer.script, span);
  const context = withSelfParameter(outer.inFunction(code, VoidType));
  const args = declared.parameters.map(({ name, type, modifier }): Expression => {
    const facts = { isByReference: isByReference(modifier) };
    const symbol = hiddenLocal(context, name, type.substitute(contract.substitution), facts);
    code.parameters.push(symbol);
    return facts.isByReference ? reference(local(symbol, span)) : local(symbol, span);
  });
  const self = useSelf(context, span) as Expression;
  const isSetter = member.kind !== 'method' && declared.returnType === VoidType;
  let value: Expression;
  if (member.kind === 'field') {
    const field = useMember(context, member, owner, self, span) as Field;
    const isRemover = declared === (wanted as ScriptProperty).remover;
    const stored = isRemover ? intrinsic('removeDelegate', field.type, [field, args[0]], span) : args[0];
    value = isSetter ? assign(field, stored) : field;
  } else {
    const method = functionsOf(member)[Number(isSetter)];
    const use = { receiver: self, arguments: args, substitution: owner.substitution, receiverType: owner };
    value = { kind: 'call', type: method.returnType.substitute(owner.substitution), method, ...use, span };
  }
  finishCode(context, [{ kind: 'return', value }]);
  return { ...declared, native: undefined, isVirtual: false, span, code, attributes: [] };
}

/** `wanted` is a member of an interface. */
function serves(wanted: Inherited, { owner, member }: Inherited): boolean {
  const declared = functionsOf(wanted.member);
  if (member.isStatic || (member.kind === 'method') !== (wanted.member.kind === 'method')) return false;
  if (member.kind === 'field') {
    const type = member.type.substitute(owner.substitution);
    const isWritable = declared.length === 1 || member.access !== 'readonly';
    return (
      isWritable && (isBroken(type) || isSameType(type, declared[0].returnType.substitute(wanted.owner.substitution)))
    );
  }
  const own = functionsOf(member);
  if (own.length < declared.length) return false;
  // Without the event's own `remove`, `-=` through the interface would be lost.
  const { remover, isWriteOnly } = member as ScriptProperty;
  if (remover && isWriteOnly && own.length > declared.length) return false;
  if ([own[0].returnType, ...own[0].parameters.map(({ type }) => type)].some(isBroken)) return true;
  if (!haveSameParameters(own[0], declared[0], wanted.owner.substitution, owner.substitution)) return false;
  return isSameType(own[0].returnType.substitute(owner.substitution), wantedResult(own[0], declared[0], wanted.owner));
}

/** In each class, from the nearest on, what names the interface comes before what only has the name. */
function candidatesFor(context: Context, { type }: ClassModel, wanted: Inherited): Inherited[] {
  const { name } = wanted.member;
  const levels = type.kind === 'interface' ? [] : memberLevels(context, type, name);
  const owners = new Set([...lineageOf(type), ...levels.map(({ owner }) => owner)]);
  return [...owners].flatMap((owner) => {
    const explicit = (modelOf(owner)?.explicitMembers ?? []).filter((one) => {
      return one.name.text === name && isSameType(one.contract.substitute(owner.substitution), wanted.owner);
    });
    const named = levels.find((level) => level.owner === owner)?.members ?? [];
    return [...explicit.map(({ member }) => member), ...named].map((member) => ({ owner, member }));
  });
}

/** A call through the interface meets only the interface's `where`. */
function asksForMore({ owner, member }: Inherited, wanted: Inherited): boolean {
  if (member.kind !== 'method' || wanted.member.kind !== 'method') return false;
  const declared = wanted.member.typeParameters;
  const renaming = new Map(wanted.owner.substitution);
  for (const [index, parameter] of declared.entries()) renaming.set(parameter, member.typeParameters[index]);
  return member.typeParameters.some(({ definition: { options } }, index) => {
    const promised = declared[index].definition.options;
    const bounds = promised.supertypes?.().map((bound) => bound.substitute(renaming)) ?? [];
    const isMet = (bound: Type): boolean => bounds.some((one) => isSubtype(one, bound.substitute(owner.substitution)));
    return !options.supertypes?.().every(isMet) || (options.needsConstructor && !promised.needsConstructor);
  });
}

function serve(context: Context, model: ClassModel, wanted: Inherited, served: Inherited): void {
  const contract = wanted.owner;
  if (isScriptFunction(served.member) && asksForMore(served, wanted)) {
    const message = `The \`where\` of \`${served.member.name}\` asks for more than it does in \`${contract}\`.`;
    context.error('constraint', served.member.span, message, 'Write the same `where` in both.');
  }
  for (const [index, declared] of functionsOf(wanted.member).entries()) {
    const own = functionsOf(served.member)[index];
    const version =
      own && isScriptFunction(own)
        ? { contract, target: own, targetOwner: served.owner }
        : { contract, target: forwarder(context, model, declared, wanted, served), targetOwner: model.type };
    addOwnVersion(model, declared, version);
  }
}

/** A member with a body in an interface, or one that a base class serves already, needs nothing more. */
function isServedElsewhere(model: ClassModel, { owner, member }: Inherited): boolean {
  const { type, syntax } = model;
  if (type.kind === 'interface' || (syntax.isRecord && owner.definition === EquatableOf)) return true;
  const base = baseClassOf(type);
  if (base && isSubtype(base, owner)) return true;
  return functionsOf(member).every((method) => {
    const used = ownVersionOf(type, method, owner.substitution)?.target ?? method;
    return isScriptFunction(used) && !used.isAbstract;
  });
}

function reportMissing(context: Context, model: ClassModel, wanted: Inherited): void {
  const { owner, member } = wanted;
  if (hasBrokenBase(model.type) || context.script.mayBeUnreadable(member.name)) return;
  const accessors = member.kind === 'property' ? ` { get; ${member.setter ? 'set; ' : ''}}` : '';
  const message = `\`${model.type}\` lacks the \`${member.name}\` that \`${owner}\` asks for.`;
  const hint = `Add \`public ${describeMember(wanted)}${accessors}\`.`;
  context.error('missing-member', (model.syntax.bases[0] ?? model.syntax.name).span, message, hint);
}

export function implementInterfaces(context: Context, model: ClassModel): void {
  const contracts = new Set(model.supertypes.filter(({ kind }) => kind === 'interface').flatMap(ancestryOf));
  contracts.delete(ObjectType);
  const unused = new Set(model.explicitMembers);
  for (const owner of contracts) {
    for (const member of allOwnMembers(context, owner).filter((one) => functionsOf(one)[0]?.isVirtual)) {
      if (member.name !== INDEXER && !isOrdinaryName(member.name)) continue;
      const wanted = { owner, member };
      const served = candidatesFor(context, model, wanted).find((candidate) => serves(wanted, candidate));
      const explicit = model.explicitMembers.find((one) => one.member === served?.member);
      if (explicit && unused.delete(explicit) && explicit.member.kind === 'method')
        inheritConstraints(explicit.member, wanted);
      if (served) serve(context, model, wanted, served);
      else if (!isServedElsewhere(model, wanted)) reportMissing(context, model, wanted);
    }
  }
  for (const { contract, name } of unused) {
    if (isBroken(contract) || hasBrokenBase(model.type)) continue;
    const message = contracts.has(contract)
      ? `\`${contract}\` has no \`${name.text}\` like this.`
      : `\`${contract}\` is not among the interfaces of \`${model.type}\`.`;
    context.error('bad-override', name.span, message);
  }
}
