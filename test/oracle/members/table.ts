// Writes the table of .NET's names that scripts lack.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ourMembers } from './catalog.js';

const TABLE = join(import.meta.dirname, '..', '..', '..', 'src', 'stdlib', 'missing', 'names.generated.ts');
const WIDTH = 120;

/** Those that a script could meet in pasted code. The others would only take names that scripts use for their own. */
const EVERYDAY_NAMESPACES =
  `Collections Collections.Concurrent Collections.Frozen Collections.Generic Collections.Immutable
  Collections.ObjectModel Collections.Specialized Diagnostics Drawing Globalization IO IO.Compression Linq Net Net.Http
  Net.Http.Headers Net.Http.Json Net.Mail Net.Sockets Net.WebSockets Numerics Reflection Security.Cryptography Text
  Text.Encodings.Web Text.Json Text.Json.Nodes Text.Json.Serialization Text.RegularExpressions Threading
  Threading.Channels Threading.Tasks Timers Web Xml.Linq`
    .split(/\s+/)
    .map((name) => `System.${name}`)
    .concat('System');

function linesOf(owner, names) {
  const lines = [];
  for (const name of [...new Set(names)].sort()) {
    if (lines.length === 0 || lines.at(-1).length + 1 + name.length > WIDTH) lines.push(owner);
    lines[lines.length - 1] += ` ${name}`;
  }
  return lines;
}

/** `entries` are pairs of an owner and a name. */
function tableOf(entries) {
  const owners = [...new Set(entries.map(([owner]) => owner))].sort();
  const namesOf = (owner) => entries.filter(([other]) => other === owner).map(([, name]) => name);
  return `\`\n${owners.flatMap((owner) => linesOf(owner, namesOf(owner))).join('\n')}\n\``;
}

export function writeTable(registry, { types, pairs }) {
  // On the way through `System.Text.Unicode`, a part of a namespace must not be taken for a type.
  const namespaceParts = new Set(types.flatMap(({ namespace }) => namespace.split('.')));
  const missingTypes = types
    .filter(({ name, namespace }) => EVERYDAY_NAMESPACES.includes(namespace) && !namespaceParts.has(name))
    .filter(({ name }) => registry.typesNamed(name).length === 0)
    .map(({ name, namespace }) => [namespace, name]);
  const missingMembers = pairs.flatMap(({ definition, members }) => {
    if (definition.options.attribute) return [];
    return members
      .filter(({ name }) => /^\w+$/.test(name) && ourMembers(registry, definition, name).length === 0)
      .map(({ name }) => [definition.name, name]);
  });
  const parts = [
    '// Written by `npm run oracle:members -- --write`, from .NET 10.',
    `/** Each line has a namespace, and then types. */\nexport const MISSING_TYPES = ${tableOf(missingTypes)};`,
    `/** Each line has one of our types, and then members. */\nexport const MISSING_MEMBERS = ${tableOf(missingMembers)};`,
  ];
  writeFileSync(TABLE, `${parts.join('\n\n')}\n`);
  return `${missingTypes.length} types and ${new Set(missingMembers.map(String)).size} members`;
}
