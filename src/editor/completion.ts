import type { CheckOptions } from '../checker/check-script.js';
import type { Probe, Reachable } from '../checker/context.js';
import { SourceFile } from '../diagnostics/source-file.js';
import { Script } from '../engine/script.js';
import { RESERVED_WORDS } from '../lexer/words.js';
import { describeMethod } from '../types/members.js';
import type { Registry } from '../types/registry.js';
import { Type } from '../types/type.js';

export interface Completion {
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

/** Typed at the cursor, so that there is a name to meet even after a dot, and a half-typed one is no keyword. */
const PLACEHOLDER = '__';

function describe({ name, symbol, owner }: Reachable): Completion {
  if (symbol instanceof Type)
    return { name, kind: 'type', detail: String(symbol), doc: symbol.definition.options.doc ?? '' };
  const substitution = owner?.substitution ?? new Map<Type, Type>();
  const doc = 'doc' in symbol ? symbol.doc : '';
  if (symbol.kind === 'method') return { name, kind: 'function', detail: describeMethod(symbol, substitution), doc };
  const kind = symbol.kind === 'local' ? 'variable' : symbol.kind === 'field' ? 'property' : symbol.kind;
  return { name, kind, detail: String(symbol.type.substitute(substitution)), doc };
}

function wordStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && /[\p{L}\p{N}_]/u.test(text[start - 1])) start--;
  return start;
}

/** What can be written at an offset, also in unfinished code. Names match in any letter case. */
export function completionsAt(
  text: string,
  offset: number,
  registry: Registry,
  options: CheckOptions = {},
): Completions {
  const file = new SourceFile('', text.slice(0, offset) + PLACEHOLDER + text.slice(offset));
  const probe: Probe = { offset: offset + 1 };
  new Script(file, registry, { ...options, probe });

  const start = wordStart(text, offset);
  const followsDot = /(?<!\.)\.$/.test(text.slice(Math.max(0, start - 2), start));
  const keywords = followsDot || !probe.reachable ? [] : [...RESERVED_WORDS, 'var'];
  const all = [
    ...(probe.reachable ?? []).map(describe),
    ...keywords.map((name): Completion => ({ name, kind: 'keyword', detail: '', doc: '' })),
  ];
  const typed = text.slice(start, offset).toLowerCase();
  const byName = new Map<string, Completion>();
  for (const item of all) {
    if (item.name.toLowerCase().startsWith(typed) && !byName.has(item.name)) byName.set(item.name, item);
  }
  return { start, items: [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
