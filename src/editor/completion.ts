import type { Reachable } from '../checker/context/probe.js';
import { Findings } from '../lexer/findings.js';
import { tokenize } from '../lexer/tokenize.js';
import { RESERVED_WORDS } from '../lexer/words.js';
import { describeMethod } from '../types/members.js';
import type { Registry } from '../types/registry.js';
import { Type } from '../types/type.js';
import { attributeName, docOf } from './describe.js';
import { type EditorOptions, examine, type Examined, type Importable, insertAt, PLACEHOLDER } from './examine.js';

export interface Completion {
  /** The text to insert. */
  readonly name: string;
  readonly kind: 'variable' | 'constant' | 'property' | 'function' | 'type' | 'keyword';
  /** Its type or its signature. */
  readonly detail: string;
  readonly doc: string;
}

export interface Completions {
  /** Where the word that they replace starts. */
  readonly start: number;
  readonly items: readonly Completion[];
}

const CONTEXTUAL_WORDS = [
  'var',
  'global',
  'extern',
  'record',
  'nameof',
  'async',
  'await',
  'yield',
  'partial',
  'required',
];
const KEYWORDS = [...new Set([...RESERVED_WORDS, ...CONTEXTUAL_WORDS])];

/** A line that starts with `[`, where that bracket is open and the next thing in it is a name. */
const OPEN_ATTRIBUTE = /^\s*(?:\[[^[\]]*\]\s*)*\[\s*(?:\w+:\s*)?(?:\w+(?:\([^()]*\))?\s*,\s*)*$/;
const OPEN_DECLARATION = /(?:^|[{};\]])\s*(?:(?:global|extern|const|static|readonly|public|private)\s+)*$/;
const OPEN_EXTERN = /^\s*extern\s+(?<type>\S.*\s)?$/;

function describe({ name, symbol, owner }: Reachable, examined: Examined): Completion {
  const doc = docOf(symbol, examined);
  if (symbol instanceof Type) return { name, kind: 'type', detail: isAttribute(symbol) ? '' : String(symbol), doc };
  const substitution = owner?.substitution ?? new Map<Type, Type>();
  if (symbol.kind === 'method') return { name, kind: 'function', detail: describeMethod(symbol, substitution), doc };
  const kind = symbol.kind === 'local' ? 'variable' : symbol.kind === 'field' ? 'property' : symbol.kind;
  return { name, kind, detail: String(symbol.type.substitute(substitution)), doc };
}

const isAttribute = (symbol: Reachable['symbol']): boolean =>
  symbol instanceof Type && symbol.definition.options.attribute !== undefined;

function wordStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && /[\p{L}\p{N}_]/u.test(text[start - 1])) start--;
  return start;
}

function allAttributes(registry: Registry): Reachable[] {
  const types = registry.definitions().flatMap((definition) => (definition.options.attribute ? [definition.of()] : []));
  return types.map((symbol) => ({ name: attributeName(symbol), symbol }));
}

/** Whether the word at an offset is outside comments and strings. */
function isInCode({ file }: Examined, start: number): boolean {
  return tokenize(file.text, new Findings()).tokens.some((token) => token.startOffset === start);
}

function isInsideBraces({ syntax, probe: { offset } }: Examined): boolean {
  return syntax.members.some((member) => {
    const inside = member.kind === 'function' ? member.body : member.kind === 'variables' && member.declarators[0];
    return inside && inside.span.start < offset && offset < member.span.end;
  });
}

/** After `extern`, whole declarations, found by their type or their name. After its type, the names of that type. */
function importsFor(writtenType: string | undefined, typed: string, all: readonly Importable[]): Completion[] {
  const squeezed = (type: unknown): string => String(type).replace(/\s/g, '');
  return all.flatMap(({ name, type }): Completion[] => {
    const isOfType = writtenType === undefined || squeezed(type) === squeezed(writtenType);
    const words = writtenType === undefined ? [name, String(type)] : [name];
    if (!isOfType || !words.some((word) => word.toLowerCase().startsWith(typed))) return [];
    const doc = type.kind === 'interface' ? (type.definition.options.doc ?? '') : '';
    return [
      { name: writtenType === undefined ? `${type} ${name}` : name, kind: 'variable', detail: String(type), doc },
    ];
  });
}

/** What can be written at an offset, also in unfinished code. Names match in any letter case. */
export function completionsAt(
  text: string,
  offset: number,
  registry: Registry,
  options: EditorOptions = {},
): Completions {
  const examineWith = (inserted: string): Examined =>
    examine(insertAt(text, offset, inserted), offset + 1, registry, options);
  let examined = examineWith(PLACEHOLDER);
  const start = wordStart(text, offset);
  const typed = text.slice(start, offset).toLowerCase();
  const before = text.slice(start + 1 - examined.file.positionAt(start).column, start);

  const extern = OPEN_EXTERN.test(before) && isInCode(examined, start) ? OPEN_EXTERN.exec(before) : null;
  const imports = extern ? importsFor(extern.groups?.type, typed, options.importable ?? []) : [];
  if (extern?.groups?.type) return { start, items: imports };

  // One word is no declaration yet, so the parser passes over it.
  if (!examined.probe.reachable && OPEN_DECLARATION.test(before))
    examined = examineWith(`${PLACEHOLDER} ${PLACEHOLDER};`);

  let reachable = examined.probe.reachable ?? [];
  const opensAttribute = !options.isInteractive && OPEN_ATTRIBUTE.test(before) && !isInsideBraces(examined);
  let isAmongAttributes = reachable.some(({ symbol }) => isAttribute(symbol));
  if (!isAmongAttributes && opensAttribute && isInCode(examined, start)) {
    // Nothing follows the brackets yet, so there is no telling what they are for.
    reachable = allAttributes(registry);
    isAmongAttributes = true;
  }
  const areMembers = /(?<!\.)\.$/.test(before) || reachable.every(({ owner }) => owner);
  const keywords = areMembers || isAmongAttributes || extern ? [] : KEYWORDS;

  const byName = new Map<string, Completion>();
  const isWanted = (name: string): boolean => name.toLowerCase().startsWith(typed) && !byName.has(name);
  for (const one of reachable) if (isWanted(one.name)) byName.set(one.name, describe(one, examined));
  for (const name of keywords) if (isWanted(name)) byName.set(name, { name, kind: 'keyword', detail: '', doc: '' });
  return { start, items: [...imports, ...[...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1))] };
}
