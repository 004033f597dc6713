import type { Span } from '../diagnostics/source-file.js';
import type { Registry } from '../types/registry.js';
import { Type } from '../types/type.js';
import { type EditorOptions, examine } from './examine.js';
import { meaningIn } from './meaning.js';

export interface Definition {
  /** Of the name in its declaration, in the same text. */
  readonly span: Span;
  /** Its name if it is an `extern`, whose `global` is in another script. */
  readonly imported?: string;
}

/** Where the name at an offset is declared. What the registry declares has no such place. */
export function definitionAt(
  text: string,
  offset: number,
  registry: Registry,
  options: EditorOptions = {},
): Definition | undefined {
  const examined = examine(text, offset, registry, options);
  const symbol = meaningIn(examined)?.symbol;
  const span = symbol && examined.probe.declarations.get(symbol);
  if (!symbol || !span) return undefined;
  const isImported = !(symbol instanceof Type) && symbol.kind === 'variable' && symbol.sharing === 'extern';
  return isImported ? { span, imported: symbol.name } : { span };
}
