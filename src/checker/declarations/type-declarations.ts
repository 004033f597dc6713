import type * as Syntax from '../../parser/syntax.js';
import { noteAttributes } from '../../types/type-attributes.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { registerContainer } from '../names/member-lookup.js';
import { Container } from '../tree/symbols.js';
import { checkAttributes } from './attributes.js';
import { declareClassMembers } from './class-members.js';
import { ClassModel } from './class-model.js';
import { declareEnum } from './enum-declarations.js';
import type { Bodies } from './member-declarations.js';

function addType(context: Context, type: Type, syntax: Syntax.ClassDeclaration | Syntax.EnumDeclaration): void {
  const { name, attributes } = syntax;
  const { types } = context.script;
  context.noteDeclaration(name.span, type);
  noteAttributes(type, checkAttributes(context, attributes, 'type'));
  if (!types.has(name.text)) return void types.set(name.text, type.definition);
  const message = `There is a type \`${name.text}\` in this script already.`;
  context.error('duplicate-name', name.span, message, 'Give it another name.');
}

/** Gives every type its name, nested ones too. Each returned function then declares the members of one. */
export function declareTypes(context: Context, members: Syntax.Script['members'], bodies: Bodies): (() => void)[] {
  return members.flatMap((syntax) => {
    if (syntax.kind === 'invalid') context.script.noteUnreadable(syntax.span);
    if (syntax.kind === 'enum') {
      const { type, declareMembers } = declareEnum(context, syntax);
      const container = new Container(context.at.container, type);
      registerContainer(type, container);
      addType(context, type, syntax);
      return [() => declareMembers(context.with({ container }))];
    }
    if (syntax.kind !== 'class') return [];
    const model = new ClassModel(context.script, syntax, context.at.container);
    const inner = context.with({ container: model.container });
    addType(context, model.type, syntax);
    if (syntax.hasBase) context.script.heirs.add(model.type.definition);
    return [() => declareClassMembers(inner, model, bodies), ...declareTypes(inner, syntax.members, bodies)];
  });
}
