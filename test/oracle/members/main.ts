// `npm run oracle:members`: shows the public members of .NET that our types lack.
import { Command } from 'commander';
import { createStandardRegistry } from '../../../src/stdlib/standard-library.js';
import { ourMembers, readCatalog } from './catalog.js';
import { writeTable } from './table.js';

/** Overloads for pointers, buffers and the old serializer, which repeat another for the sake of speed. */
const LOW_LEVEL = /\*|Span<|Memory<|SerializationInfo|InterpolatedStringHandler|IntPtr/;

const command = new Command('npm run oracle:members --')
  .argument('[types...]', 'just these types, such as string or List')
  .option('--overloads', 'also the overloads that we lack, of members that we have')
  .option('--write', 'renews the table by which the checker knows what is part of .NET')
  .parse();

/** As Catalog.cs writes a type. */
function written({ kind, definition, typeArguments }) {
  if (kind === 'parameter') return 'T';
  if (kind === 'array') return `${written(typeArguments[0])}[]`;
  const name = definition.options.dotnetName ?? definition.name;
  return typeArguments.length > 0 ? `${name}<${typeArguments.map(written).join(', ')}>` : name;
}

function takes(member, types) {
  const { parameters } = member.getter ?? member;
  if (!parameters || parameters.length < types.length) return false;
  return parameters.every(({ type, optional }, index) =>
    index < types.length ? written(type) === types[index] : optional,
  );
}

const registry = createStandardRegistry();
const catalog = await readCatalog(registry);
if (command.opts().write) console.log(`Scripts lack ${writeTable(registry, catalog)}.`);
else catalog.pairs.forEach(showGaps);

function showGaps({ definition, members }) {
  if (command.args.length > 0 && !command.args.includes(definition.name)) return;
  const [names, overloads] = [new Set(), []];
  for (const { name, shown, parameters } of members) {
    const ours = ourMembers(registry, definition, name);
    if (ours.length === 0) names.add(name);
    else if (parameters && !LOW_LEVEL.test(shown) && !ours.some((one) => takes(one, parameters))) overloads.push(shown);
  }
  const lines = [[...names].sort().join(' '), ...(command.opts().overloads ? overloads : [])].filter(Boolean);
  if (lines.length > 0) console.log([definition.of(...definition.typeParameters), ...lines].join('\n  '));
}
