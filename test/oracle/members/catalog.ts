// .NET's public types and members, by reflection, set beside ours.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONSTRUCTOR } from '../../../src/types/members.js';
import { ancestryOf } from '../../../src/types/relations.js';
import { OracleError, runOnDotnet } from '../dotnet.js';

function fullNameOf({ kind, name, options, typeParameters }) {
  if (kind === 'array') return 'System.Array';
  const arity = typeParameters.length > 0 ? `\`${typeParameters.length}` : '';
  return `${options.namespace}.${options.dotnetName ?? name}${arity}`;
}

/**
 * `types` has every public type, as `{ name, namespace, arity, members }`. `pairs` has each of our definitions that
 * .NET has too, with its `members` there, each as `{ name, shown, parameters }`.
 */
export async function readCatalog(registry) {
  const definitions = registry.definitions().filter(({ kind }) => kind !== 'delegate' && kind !== 'special');
  const wanted = definitions.map((definition) => JSON.stringify(fullNameOf(definition)));
  const [{ output, errors, failure }] = await runOnDotnet(
    [{ name: 'the catalog', text: `void Main() => Catalog.Print([${wanted.join(', ')}]);` }],
    readFileSync(join(import.meta.dirname, 'Catalog.cs'), 'utf8'),
  );
  if (failure ?? errors[0]) throw new OracleError(`.NET did not list its types: ${(failure ?? errors[0]).message}`);
  const types = JSON.parse(output);
  const byName = new Map(types.map((one) => [`${one.namespace}.${one.name}${one.arity ? `\`${one.arity}` : ''}`, one]));
  const pairs = definitions.flatMap((definition) => {
    const theirs = byName.get(fullNameOf(definition));
    return theirs ? [{ definition, members: theirs.members }] : [];
  });
  return { types, pairs };
}

/** Our members of that name: the type's own, inherited ones, and extension methods. */
export function ourMembers(registry, definition, name) {
  if (name === CONSTRUCTOR) return registry.membersOf(definition).named(name);
  const owners = [definition, ...ancestryOf(definition.of(...definition.typeParameters)).map((one) => one.definition)];
  // .NET's `Array` holds both what each array has and the static members.
  if (fullNameOf(definition) === 'System.Array')
    owners.push(...['Array', 'T[]'].flatMap((one) => registry.typesNamed(one)));
  const extensions = registry.extensionMethods(name).filter(({ parameters: [{ type }] }) => {
    return type.kind === 'parameter' || owners.includes(type.definition);
  });
  return [...owners.flatMap((owner) => registry.membersOf(owner).named(name)), ...extensions];
}
