// The parts of a `partial` type become one declaration.
import type * as Syntax from '../../parser/syntax.js';
import { hasModifier } from '../functions/variables.js';
import { withGeneratedRegex } from './generated-regex.js';
import { isAutomatic } from './property-declarations.js';

type Member = Syntax.Script['members'][number];

const isPartialClass = (member: Member): member is Syntax.ClassDeclaration =>
  member.kind === 'class' && hasModifier(member, 'partial');

function arePartsOfOne(a: Syntax.ClassDeclaration, b: Syntax.ClassDeclaration): boolean {
  const isSameName = a.name.text === b.name.text && a.namespace?.join() === b.namespace?.join();
  return isSameName && a.keyword === b.keyword && a.typeParameters.length === b.typeParameters.length;
}

function joined(first: Syntax.ClassDeclaration, next: Syntax.ClassDeclaration): Syntax.ClassDeclaration {
  return {
    ...first,
    attributes: [...first.attributes, ...next.attributes],
    modifiers: [...first.modifiers, ...next.modifiers],
    constraints: [...first.constraints, ...next.constraints],
    parameters: first.parameters ?? next.parameters,
    bases: [...first.bases, ...next.bases],
    baseArguments: first.baseArguments ?? next.baseArguments,
    members: [...first.members, ...next.members],
  };
}

function hasBody(member: Syntax.FunctionDeclaration | Syntax.PropertyDeclaration): boolean {
  return member.kind === 'function' ? member.body !== undefined : !isAutomatic(member);
}

/** A `partial` member without a body gives way to its other half. A function that has none does nothing. */
function withPartialMembers(syntax: Syntax.ClassDeclaration): Syntax.ClassDeclaration {
  const halves = syntax.members
    .filter((member) => member.kind === 'function' || member.kind === 'property')
    .filter((member) => hasModifier(member, 'partial'));
  const members = syntax.members.flatMap((member): Syntax.Declaration[] => {
    const half = halves.find((one) => one === member);
    if (!half || hasBody(half)) return [member];
    if (halves.some((other) => other.name.text === half.name.text && hasBody(other))) return [];
    const generated = withGeneratedRegex(half);
    if (generated) return [generated];
    const isVoid = half.kind === 'function' && half.returnType.kind === 'named' && half.returnType.name.text === 'void';
    return [isVoid ? { ...half, body: { kind: 'block', statements: [], span: half.span } } : member];
  });
  return { ...syntax, members };
}

export function withPartsJoined(members: readonly Member[]): Member[] {
  const result: Member[] = [];
  const places: number[] = [];
  for (const member of members) {
    if (!isPartialClass(member)) {
      result.push(member);
      continue;
    }
    const place = places.find((index) => arePartsOfOne(result[index] as Syntax.ClassDeclaration, member));
    if (place === undefined) places.push(result.push(member) - 1);
    else result[place] = joined(result[place] as Syntax.ClassDeclaration, member);
  }
  return result.map((member) => (isPartialClass(member) ? withPartialMembers(member) : member));
}
