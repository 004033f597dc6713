// How a declaration reads in completion, hover and signature help.
import { ErrorType } from '../checker/tree/placeholder-types.js';
import type { Named } from '../checker/context/probe.js';
import type { SourceFile, Span } from '../diagnostics/source-file.js';
import type { Method } from '../types/members.js';
import { type Substitution, Type } from '../types/type.js';
import type { Examined } from './examine.js';

const COMMENT_LINE = /^\/\/\/?(.*)/;
const ATTRIBUTE_LINE = /^\[.*\]$/;
const XML_TAG = /<\/?(?:summary|remarks|returns|param|para|c)\b[^<>]*>/g;

/** Whether a name belongs to the first declaration of its line, and so is no parameter and nothing inside braces. */
function leadsItsLine(before: string): boolean {
  const outsideBrackets = before.replace(/\[[^[\]]*\]|\([^()]*\)/g, '');
  return !/[({;=]/.test(outsideBrackets);
}

/** The comment lines straight above a declaration, or above its attributes. */
function commentAbove(file: SourceFile, name: Span): string {
  const { line, column } = file.positionAt(name.start);
  if (!leadsItsLine(file.lineText(line).slice(0, column - 1))) return '';
  const lines: string[] = [];
  for (let above = line - 1; above >= 1; above--) {
    const text = file.lineText(above).trim();
    const comment = COMMENT_LINE.exec(text)?.[1];
    if (comment !== undefined) lines.unshift(comment.replace(XML_TAG, '').trim());
    else if (lines.length > 0 || !ATTRIBUTE_LINE.test(text)) break;
  }
  return lines.filter(Boolean).join(' ');
}

export function docOf(symbol: Named, { file, probe }: Examined): string {
  const declaredAt = probe.declarations.get(symbol);
  if (declaredAt) return commentAbove(file, declaredAt);
  if (symbol instanceof Type) return symbol.definition.options.doc ?? '';
  return 'doc' in symbol ? symbol.doc : '';
}

/** An extension method as it is called after a dot, without the parameter that stands before it. */
export function asCalledAfterDot(method: Method): Method {
  return { ...method, parameters: method.parameters.filter(({ modifier }) => modifier !== 'this') };
}

/** Leaves out the type arguments that could not be worked out, so that they show by name. */
export function knownPart(substitution: Substitution): Substitution {
  return new Map([...substitution].filter(([, type]) => type !== ErrorType));
}

export const attributeName = (type: Type): string => type.definition.name.replace(/Attribute$/, '');
