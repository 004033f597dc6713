// The pages of docs/reference, made from the declarations that scripts are checked against.
import { join } from 'node:path';
import { format } from 'prettier';
import { createHostGlobals } from '../../src/host/bot/host-library.js';
import { createTestRegistry } from '../../src/host/tools/testing/test-library.js';
import type { Registry } from '../../src/types/registry.js';
import type { TypeDefinition } from '../../src/types/type.js';
import { areasFor, SERVICES_FILE } from './areas.js';
import { ANSWERS_FILE, answersPage, EFFECTS_FILE, effectsPage, EVENTS_FILE, eventsPage } from './events-and-effects.js';
import { code, titleOf, typeSection } from './type-section.js';

export const REFERENCE_FOLDER = join(import.meta.dirname, '..', '..', 'docs', 'reference');

const NOTICE = '<!-- Written by `npm run reference`. To change it, change the declarations in src/. -->';
const INTRODUCTION = `Every type and member that a script can use. Every value also has the members of \`object\`.

- \`Math.Abs(…)\`, with a type before the dot, is written just so. Other members follow a value, as in \`name.Length\`.
- A function whose first parameter is marked \`this\` follows that value too, as in \`names.First()\`.
- \`{ get; set; }\` marks what a script can change.
- An attribute is written without the end of its name: \`CommandAttribute\` as \`[Command(…)]\`.
- A [service](${SERVICES_FILE}) is imported by its name, with \`extern\` at the top of the script.`;

/** In alphabetical order, with the forms of one type together. */
function grouped(definitions: readonly TypeDefinition[]): TypeDefinition[][] {
  const groups = new Map<string, TypeDefinition[]>();
  for (const definition of definitions) {
    const key = `${definition.name.toLowerCase()} ${definition.options.doc}`;
    groups.set(key, [...(groups.get(key) ?? []), definition]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, forms]) => forms);
}

/** The text of each page, by its file's name. */
export async function referencePages(registry: Registry = createTestRegistry()): Promise<Map<string, string>> {
  const services = [...createHostGlobals().provided()];
  const importsOf = (definition: TypeDefinition): string[] => {
    return services
      .filter(([, { type }]) => type.definition === definition)
      .map(([name, { type }]) => `extern ${type} ${name};`);
  };
  const areas = areasFor(services.map(([, { type }]) => type.definition));
  const definitions = registry.definitions().filter(({ kind }) => kind !== 'special');

  const pages = new Map<string, string[]>();
  const contents: string[] = [];
  for (const area of areas.toSorted((a, b) => (a.file < b.file ? -1 : 1))) {
    const types = grouped(definitions.filter((definition) => areas.find(({ holds }) => holds(definition)) === area));
    if (types.length === 0) continue;
    pages.set(area.file, [
      `# ${area.title}`,
      ...types.map((forms) => typeSection(registry, forms, importsOf(forms[0]))),
    ]);
    contents.push(`- [${area.title}](${area.file}): ${types.map(([first]) => code(titleOf(first))).join(', ')}`);
  }
  pages.set(EVENTS_FILE, eventsPage()).set(EFFECTS_FILE, effectsPage()).set(ANSWERS_FILE, answersPage());
  contents.push(
    `- [Events](${EVENTS_FILE}), [effects](${EFFECTS_FILE}) and [answers](${ANSWERS_FILE}), with their fields`,
  );
  pages.set('README.md', ['# Reference', INTRODUCTION, '## Pages', contents.join('\n')]);

  const formatted = new Map<string, string>();
  for (const [file, parts] of pages)
    formatted.set(file, await format([NOTICE, ...parts].join('\n\n'), { parser: 'markdown' }));
  return formatted;
}
