// `extension(string text) { … }`. Its members become static ones of the class around it.
import type * as Syntax from '../../parser/syntax.js';
import type { Context } from '../context/context.js';
import { hasModifier } from '../functions/variables.js';
import { extensionPropertyName, staticExtensionName } from '../names/member-lookup.js';
import { resolveAnyType } from '../names/type-names.js';
import { wordsAt } from './implied-syntax.js';
import { type Bodies, declareMethod } from './member-declarations.js';
import { isOperatorName } from './operator-rules.js';
import { declareAccessors } from './property-declarations.js';

type ExtensionMember = Syntax.FunctionDeclaration | Syntax.PropertyDeclaration;

const renamed = <Member extends ExtensionMember>(member: Member, text: string): Member => ({
  ...member,
  name: { text, span: member.name.span },
});

/** What seems to belong to the extended type itself, like `string.Shout(…)`. */
function declareStaticMember(
  context: Context,
  block: Syntax.ExtensionDeclaration,
  member: ExtensionMember,
  bodies: Bodies,
): void {
  if (block.typeParameters.length > 0 || isOperatorName(member.name.text)) {
    const message = 'An `extension` block cannot have operators, nor static members if it is generic.';
    return void context.error('unsupported', member.name.span, message, 'Move this out, as an ordinary function.');
  }
  const name = staticExtensionName(resolveAnyType(context, block.receiver.type), member.name.text);
  if (member.kind === 'function') declareMethod(context, renamed(member, name), bodies);
  else declareAccessors(context, renamed(member, name), { isStatic: true }, bodies);
}

function declareInstanceMember(
  context: Context,
  block: Syntax.ExtensionDeclaration,
  member: ExtensionMember,
  bodies: Bodies,
): void {
  const { receiver, typeParameters, constraints } = block;
  if (member.kind === 'property') {
    const property = { ...renamed(member, extensionPropertyName(member.name.text)), parameters: [receiver] };
    return void declareAccessors(
      context,
      property,
      { isStatic: true, generic: { typeParameters, constraints } },
      bodies,
    );
  }
  const method: Syntax.FunctionDeclaration = {
    ...member,
    modifiers: [...member.modifiers, ...wordsAt(member.name, 'static')],
    typeParameters: [...typeParameters, ...member.typeParameters],
    constraints: [...constraints, ...member.constraints],
    parameters: [receiver, ...member.parameters],
  };
  declareMethod(context, method, bodies);
}

export function declareExtensionBlock(context: Context, block: Syntax.ExtensionDeclaration, bodies: Bodies): void {
  if (context.at.container.type?.kind !== 'static') {
    context.error('needs-static', block.receiver.span, 'An `extension` block must be inside a `static` class.');
  }
  for (const member of block.members) {
    if (member.kind === 'invalid') context.script.noteUnreadable(member.span);
    else if (
      (member.kind !== 'function' && member.kind !== 'property') ||
      (member.kind === 'function' && !member.body)
    ) {
      context.error('misplaced', member.span, 'An `extension` block holds only functions and properties, with bodies.');
    } else if (hasModifier(member, 'static')) declareStaticMember(context, block, member, bodies);
    else declareInstanceMember(context, block, member, bodies);
  }
}
