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

/** What a streamer needs most comes first. */
const OWN_FILES = [
  SERVICES_FILE,
  'bot.md',
  'attributes.md',
  EVENTS_FILE,
  'drawing.md',
  EFFECTS_FILE,
  ANSWERS_FILE,
  'testing.md',
  'streamerbot.md',
];

/** In alphabetical order, with the forms of one type together. */
function grouped(definitions: readonly TypeDefinition[]): TypeDefinition[][] {
  const groups = new Map<string, TypeDefinition[]>();
  for (const definition of definitions) {
    const key = `${definition.name.toLowerCase()} ${definition.options.doc}`;
    groups.set(key, [...(groups.get(key) ?? []), definition]);
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, forms]) => forms);
}

/** The studio takes its headings and its order from these lists. */
function listed(contents: ReadonlyMap<string, string>): string[] {
  const dotnetFiles = [...contents.keys()].filter((file) => !OWN_FILES.includes(file));
  const listOf = (files: readonly string[]): string => files.flatMap((file) => contents.get(file) ?? []).join('\n');
  return ['## For your stream', listOf(OWN_FILES), '## From .NET', listOf(dotnetFiles)];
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
  const contents = new Map<string, string>();
  // From the most general area to the most special.
  for (const area of areas.toReversed()) {
    const types = grouped(definitions.filter((definition) => areas.find(({ holds }) => holds(definition)) === area));
    if (types.length === 0) continue;
    pages.set(area.file, [
      `# ${area.title}`,
      ...types.map((forms) => typeSection(registry, forms, importsOf(forms[0]))),
    ]);
    contents.set(
      area.file,
      `- [${area.title}](${area.file}): ${types.map(([first]) => code(titleOf(first))).join(', ')}`,
    );
  }
  pages.set(EVENTS_FILE, eventsPage()).set(EFFECTS_FILE, effectsPage()).set(ANSWERS_FILE, answersPage());
  contents
    .set(EVENTS_FILE, `- [Events](${EVENTS_FILE}) that handlers can answer, with their fields`)
    .set(EFFECTS_FILE, `- [Effects](${EFFECTS_FILE}) that scripts have, with their fields`)
    .set(ANSWERS_FILE, `- [Answers](${ANSWERS_FILE}) that practice and tests can be given`);
  pages.set('README.md', ['# Reference', INTRODUCTION, ...listed(contents)]);

  const formatted = new Map<string, string>();
  for (const [file, parts] of pages)
    formatted.set(file, await format([NOTICE, ...parts].join('\n\n'), { parser: 'markdown' }));
  return formatted;
}
