// One type as Markdown.
import { CONSTRUCTOR, describeMethod, INDEXER, type Member } from '../../src/types/members.js';
import type { Registry } from '../../src/types/registry.js';
import type { TypeDefinition } from '../../src/types/type.js';

export const code = (text: unknown): string => `\`${text}\``;
export const titleOf = (definition: TypeDefinition): string => String(definition.of(...definition.typeParameters));

/** A static member is shown after its type's name, as a script writes it. */
function signatureOf(member: Member, owner: TypeDefinition): string {
  const name = member.isStatic ? `${owner.name}.${member.name}` : member.name;
  if (member.kind === 'constant') return `const ${member.type} ${name}`;
  if (member.kind === 'property') {
    const head = member.name === INDEXER ? describeMethod(member.getter) : `${member.type} ${name}`;
    return member.setter ? `${head} { get; set; }` : head;
  }
  const keepsItsName = member.name === CONSTRUCTOR || /\boperator\b/.test(member.name);
  return describeMethod(keepsItsName || member.parameters[0]?.modifier === 'this' ? member : { ...member, name });
}

function memberRows(registry: Registry, definition: TypeDefinition): string[] {
  const table = registry.membersOf(definition);
  const enumValues = definition.options.enumeration?.values;
  const names = table.names().filter((name) => !enumValues?.has(name));
  const sortKey = (name: string): string => (name === CONSTRUCTOR ? '' : /\W/.test(name) ? `~${name}` : name);
  names.sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));

  const signaturesByDoc = new Map<string, string[]>();
  for (const member of names.flatMap((name) => table.named(name))) {
    signaturesByDoc.set(member.doc, [...(signaturesByDoc.get(member.doc) ?? []), signatureOf(member, definition)]);
  }
  return [...signaturesByDoc].map(([doc, signatures]) => `- ${signatures.map(code).join(', ')}: ${doc}`);
}

function factsOf(definition: TypeDefinition): string[] {
  const { supertypes, enumeration } = definition.options;
  const bases = supertypes?.(...definition.typeParameters) ?? [];
  const values = [...(enumeration?.values ?? [])].map(([name, value]) => `${code(name)} (${value})`);
  return [
    bases.length > 0 && !enumeration ? `It has the members of ${bases.map(code).join(', ')}.` : '',
    values.length > 0 ? `Values: ${values.join(', ')}.` : '',
  ];
}

/** `forms` differ only in their number of type parameters, as those of `Func` do. */
export function typeSection(registry: Registry, forms: readonly TypeDefinition[], imports: readonly string[]): string {
  const [first] = forms;
  const others = forms.slice(1).map((form) => code(titleOf(form)));
  const rows = new Set(forms.flatMap((form) => memberRows(registry, form)));
  const introduction = [
    first.options.doc,
    ...imports.filter((line) => !first.options.doc?.includes(line)).map((line) => `Import it with ${code(line)}.`),
    others.length > 0
      ? `Also ${others.length > 2 ? `${others[0]} and so on, up to ${others.at(-1)}` : others.join(', ')}.`
      : '',
    ...factsOf(first),
  ];
  return [`## ${code(titleOf(first))}`, introduction.filter(Boolean).join(' '), [...rows].join('\n')].join('\n\n');
}
