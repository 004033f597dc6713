// Which page each type goes on. Its namespace and its name decide, so a new type needs no entry here.
import { CANVAS_TYPES } from '../../src/host/features/canvas/feature.js';
import { TEST_TYPES } from '../../src/host/tools/testing/test-library.js';
import { itemTypeOf } from '../../src/types/relations.js';
import type { TypeDefinition } from '../../src/types/type.js';

export interface Area {
  readonly file: string;
  readonly title: string;
  holds(definition: TypeDefinition): boolean;
}

const isIn = ({ options }: TypeDefinition, namespace: string): boolean =>
  (options.namespace ?? '').startsWith(namespace);

function isDotnetNamed(definition: TypeDefinition, name: RegExp): boolean {
  return isIn(definition, 'System') && name.test(definition.name);
}

function isContainer(definition: TypeDefinition): boolean {
  if (definition.kind === 'array' || isIn(definition, 'System.Collections')) return true;
  const { typeParameters } = definition;
  const holdsItems = typeParameters.length > 0 && itemTypeOf(definition.of(...typeParameters)) !== undefined;
  return holdsItems || isDotnetNamed(definition, /^Array$/);
}

export const SERVICES_FILE = 'services.md';

/** A type goes on the first page that holds it. */
export function areasFor(services: readonly TypeDefinition[]): readonly Area[] {
  return [
    { file: SERVICES_FILE, title: 'Services', holds: (type) => services.includes(type) },
    { file: 'drawing.md', title: 'Drawing', holds: (type) => CANVAS_TYPES.includes(type.of()) },
    { file: 'testing.md', title: 'Tests', holds: (type) => TEST_TYPES.some(({ definition }) => definition === type) },
    { file: 'streamerbot.md', title: 'Streamer.bot', holds: (type) => isIn(type, 'Streamer.bot') },
    { file: 'exceptions.md', title: 'Exceptions', holds: ({ name }) => name.endsWith('Exception') },
    { file: 'linq.md', title: 'LINQ', holds: (type) => isIn(type, 'System.Linq') },
    { file: 'json.md', title: 'JSON', holds: (type) => isIn(type, 'System.Text.Json') },
    { file: 'newtonsoft.md', title: 'Newtonsoft.Json', holds: (type) => isIn(type, 'Newtonsoft.Json') },
    { file: 'attributes.md', title: 'Attributes', holds: ({ name }) => name.endsWith('Attribute') },
    { file: 'regex.md', title: 'Regular expressions', holds: (type) => isIn(type, 'System.Text.RegularExpressions') },
    {
      file: 'files.md',
      title: 'Files and streams',
      holds: (type) => isIn(type, 'System.IO') || isDotnetNamed(type, /^(AppDomain|AppContext|SpecialFolder)/),
    },
    {
      file: 'web.md',
      title: 'The web',
      holds: (type) => isIn(type, 'System.Net') || isIn(type, 'System.Web') || isDotnetNamed(type, /^Uri/),
    },
    { file: 'hashing.md', title: 'Hashing', holds: (type) => isIn(type, 'System.Security') },
    { file: 'containers.md', title: 'Containers', holds: isContainer },
    {
      file: 'cultures.md',
      title: 'Cultures',
      holds: (type) =>
        isDotnetNamed(type, /^(Culture|Compare[IO]|TextInfo)|Format(Info|Provider|table)|Calendar|ISOWeek/),
    },
    {
      file: 'text.md',
      title: 'Text',
      holds: (type) => isIn(type, 'System.Text') || isDotnetNamed(type, /^(string|char|unicode|text)/i),
    },
    { file: 'time.md', title: 'Dates and times', holds: (type) => isDotnetNamed(type, /Date|Time|Day|Stopwatch/) },
    {
      file: 'numbers.md',
      title: 'Numbers',
      holds: (type) => !!type.options.numeric || isDotnetNamed(type, /BigInteger|Math|Number|Round|Random|Convert/),
    },
    { file: 'basics.md', title: 'Basics', holds: (type) => isIn(type, 'System') },
    { file: 'bot.md', title: 'The bot', holds: () => true },
  ];
}
