import { isBroken } from '../checker/tree/placeholder-types.js';
import type { Span } from '../diagnostics/source-file.js';
import { describeMethod } from '../types/members.js';
import type { Registry } from '../types/registry.js';
import { Type } from '../types/type.js';
import { attributeName, docOf } from './describe.js';
import { type EditorOptions, examine } from './examine.js';
import { type Meaning, meaningIn } from './meaning.js';

export interface Hover {
  /** Of the name. */
  readonly span: Span;
  /** Its declaration, as code. */
  readonly detail: string;
  /** Plain text, with code in backticks. It may be empty. */
  readonly doc: string;
}

function describeType(type: Type): string {
  const { options } = type.definition;
  if (options.attribute) return `[${attributeName(type)}]`;
  if (options.isRecord) return type.kind === 'struct' ? `record struct ${type}` : `record ${type}`;
  if (type.kind === 'static') return `static class ${type}`;
  const isKeyword = options.dotnetName !== undefined && /^[a-z]/.test(String(type));
  return isKeyword || type.kind === 'special' || type.kind === 'parameter' ? String(type) : `${type.kind} ${type}`;
}

function declarationOf({ shown, substitution }: Meaning): string {
  if (shown instanceof Type) return describeType(shown);
  // A member of an `extension` block, or one written for an interface, is kept under a longer name.
  const name = shown.name.slice(shown.name.lastIndexOf('.') + 1);
  if (shown.kind === 'method') return describeMethod({ ...shown, name }, substitution);
  const type = isBroken(shown.type) ? 'var' : shown.type.substitute(substitution);
  const modifier = shown.kind === 'constant' ? 'const' : shown.kind === 'variable' ? shown.sharing : undefined;
  return [modifier, type, name].filter(Boolean).join(' ');
}

/** What the name at an offset is, also in unfinished code. */
export function hoverAt(
  text: string,
  offset: number,
  registry: Registry,
  options: EditorOptions = {},
): Hover | undefined {
  const examined = examine(text, offset, registry, options);
  const meaning = meaningIn(examined);
  if (!meaning) return undefined;
  const { span, symbol } = meaning;
  const isImport = symbol.kind === 'variable' && symbol.sharing === 'extern' && symbol.type.kind === 'interface';
  const doc = docOf(symbol, examined) || (isImport ? docOf(symbol.type, examined) : '');
  return { span, detail: declarationOf(meaning), doc };
}
