// A script's types come in any order, so they are declared in passes: names, then bases, then members.
import type * as Syntax from '../../parser/syntax.js';
import { DELEGATE_OPTIONS } from '../../types/delegates.js';
import type { Parameter } from '../../types/members.js';
import { noteAttributes } from '../../types/type-attributes.js';
import { type Type, TypeDefinition } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { checkParameters } from '../functions/parameters.js';
import { newTypeParameters, withTypeParameters } from '../functions/type-parameters.js';
import { arityOf } from '../names/type-lookup.js';
import { resolveReturnType, resolveStaticImports } from '../names/type-names.js';
import { ErrorType } from '../tree/placeholder-types.js';
import { Container, registerContainer } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import { checkStructLayout, limitDepth, resolveBases } from './base-types.js';
import { declareClassMembers } from './class-members.js';
import { ClassModel, modelOf } from './class-model.js';
import { declareEnum } from './enum-declarations.js';
import { implementInterfaces } from './interfaces.js';
import type { Bodies } from './member-declarations.js';
import { checkAbstractMembers } from './overrides.js';
import { withPartsJoined } from './partial-types.js';
import { checkVariance, checkVarianceOf } from './variance.js';

interface NamedType {
  /** Its bases and the bounds of its type parameters, which need only names. */
  readonly resolveHead?: () => void;
  readonly declareMembers: () => void;
  /** What needs the members of every type. */
  readonly link?: () => void;
  readonly model?: ClassModel;
}

function addType(context: Context, type: Type, syntax: Syntax.TypeDeclaration): void {
  const { name, attributes, namespace = [] } = syntax;
  const { definition } = type;
  const { types } = context.at.container;
  context.noteDeclaration(name.span, type);
  noteAttributes(type, checkAttributes(context, attributes, 'type'));
  context.script.hasNamespaces ||= namespace.length > 0;
  const namesakes = types.get(name.text) ?? [];
  const isTaken = namesakes.some((other) => {
    return arityOf(other.definition) === arityOf(definition) && other.namespace.join() === namespace.join();
  });
  if (isTaken) {
    const message = `There is a type \`${name.text}\` here already.`;
    return void context.error('duplicate-name', name.span, message, 'Give it another name.');
  }
  types.set(name.text, [...namesakes, { definition, namespace }]);
  context.script.types.push(definition);
}

function nameEnum(context: Context, syntax: Syntax.EnumDeclaration): NamedType {
  const { type, declareMembers } = declareEnum(context, syntax);
  const container = new Container(context.at.container, type, syntax.namespace);
  registerContainer(type, container);
  addType(context, type, syntax);
  return { declareMembers: () => declareMembers(context.with({ container })) };
}

function nameDelegate(outer: Context, syntax: Syntax.DelegateDeclaration): NamedType {
  const { types, resolveBounds } = newTypeParameters(syntax);
  const context = withTypeParameters(outer, types);
  const { typeParameters } = context.at;
  let parameters: readonly Parameter[] = [];
  let returnType = ErrorType;
  const definition: TypeDefinition = new TypeDefinition('delegate', syntax.name.text, {
    ...DELEGATE_OPTIONS,
    isDeclaredByScript: true,
    typeParameters,
    outerParameterCount: typeParameters.length - types.length,
    invoke(...typeArguments) {
      const { substitution } = definition.of(...typeArguments);
      return {
        parameters: parameters.map(({ type }) => type.substitute(substitution)),
        declared: parameters,
        returnType: returnType.substitute(substitution),
      };
    },
  });
  addType(outer, definition.of(...typeParameters), syntax);
  return {
    resolveHead: () => resolveBounds(context),
    declareMembers() {
      returnType = resolveReturnType(context, syntax.returnType);
      parameters = checkParameters(context, syntax.parameters, (key, check) => context.script.defer(key, check));
      checkVariance(context, { parameters, returnType }, syntax.name.span);
    },
  };
}

function nameClass(outer: Context, syntax: Syntax.ClassDeclaration, bodies: Bodies): NamedType[] {
  const { types, resolveBounds } = newTypeParameters(syntax);
  const generic = withTypeParameters(outer, types);
  const model = new ClassModel(outer.script, syntax, outer.at.container, generic.at.typeParameters);
  const context = generic.with({ container: model.container });
  addType(outer, model.type, syntax);
  const named: NamedType = {
    model,
    resolveHead() {
      resolveBounds(context);
      resolveBases(context, model);
    },
    declareMembers: () => declareClassMembers(context, model, bodies),
    link() {
      if (model.type.kind === 'struct') checkStructLayout(context, model);
      checkVarianceOf(context, model);
      implementInterfaces(context, model);
      checkAbstractMembers(context, model);
    },
  };
  return [named, ...nameTypes(context, syntax.members, bodies)];
}

function nameTypes(context: Context, members: Syntax.Script['members'], bodies: Bodies): NamedType[] {
  return withPartsJoined(members).flatMap((syntax) => {
    if (syntax.kind === 'invalid') context.script.noteUnreadable(syntax.span);
    if (syntax.kind === 'enum') return nameEnum(context, syntax);
    if (syntax.kind === 'delegate') return nameDelegate(context, syntax);
    return syntax.kind === 'class' ? nameClass(context, syntax, bodies) : [];
  });
}

/** Each class after its bases, whose fields and members it must know. */
function basesFirst(types: readonly NamedType[]): Set<NamedType> {
  const byModel = new Map(types.map((named) => [named.model, named]));
  const ordered = new Set<NamedType>();
  const visit = (named: NamedType | undefined): void => {
    if (!named || ordered.has(named)) return;
    for (const base of named.model?.supertypes.map(modelOf) ?? []) if (base) visit(byModel.get(base));
    ordered.add(named);
  };
  types.forEach(visit);
  return ordered;
}

export function declareTypes(context: Context, { members, usings }: Syntax.Script, bodies: Bodies): void {
  const { script } = context;
  script.usings.push(...usings);
  const types = nameTypes(context, members, bodies);
  script.staticImports = resolveStaticImports(context);
  for (const { resolveHead } of types) resolveHead?.();
  const ordered = basesFirst(types);
  for (const { model } of ordered) if (model) limitDepth(context, model);
  for (const { declareMembers } of ordered) declareMembers();
  for (const { link } of ordered) link?.();
}
