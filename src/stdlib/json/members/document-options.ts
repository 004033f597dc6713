// The options of `JsonDocument.Parse` and `JsonNode.Parse`. They are structs in .NET, where `default` gives the usual.
import { construct, type MemberDeclaration } from '../../../types/declare.js';
import { defineClass } from '../../../types/define.js';
import type { Type } from '../../../types/type.js';
import { JSON_NAMESPACE } from '../json-node.js';
import type { JsonOptions } from '../json-options.js';
import { flag, type Setting, settingProperty, Settings } from '../settings.js';
import { syntaxSettings } from './serializer-options.js';

const NOTHING_CHOSEN: JsonOptions = { includeFields: false, isLossless: false };

export const chosenIn = (settings: Settings | null): JsonOptions => settings?.options ?? NOTHING_CHOSEN;

function defineOptions(name: string, namespace: string, doc: string, settings: () => Setting[]): Type {
  const members = (): MemberDeclaration[] => [
    construct('()', 'The usual options.', () => new Settings(NOTHING_CHOSEN)),
    ...settings().map(settingProperty),
  ];
  return defineClass(name, { doc, namespace, members });
}

export const DOCUMENT_OPTION_TYPES: readonly Type[] = [
  defineOptions('JsonDocumentOptions', JSON_NAMESPACE, 'What `Parse` accepts beyond strict JSON.', () =>
    syntaxSettings('CommentHandling'),
  ),
  defineOptions('JsonNodeOptions', `${JSON_NAMESPACE}.Nodes`, 'How a `JsonObject` finds its names.', () => [
    flag('PropertyNameCaseInsensitive', 'Whether names are found in any letter case.', 'ignoresCase'),
  ]),
];
