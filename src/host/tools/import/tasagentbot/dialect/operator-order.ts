// TASagentBot gives each operator a rank of its own, where C# has several share one.
import { type Diagnostic, warning } from '../../../../../diagnostics/diagnostic.js';
import type * as Syntax from '../../../../../parser/syntax.js';
import type { Walked } from '../../../../../parser/walk.js';
import type { TypedCode } from './typed-code.js';

/** The operators that meet in one chain, in the order in which TASagentBot works them out. */
const FAMILIES: readonly (readonly string[])[] = [
  ['*', '/', '%'],
  ['+', '-'],
  ['|', '^'],
  ['<<', '>>'],
];

/** An operand's text, or two parts and their operator. */
type Grouping = string | readonly [Grouping, string, Grouping];

function asHere(code: TypedCode, node: Syntax.Expression, family: readonly string[], seen: Set<Walked>): Grouping {
  if (node.kind !== 'binary' || !family.includes(node.operator))
    return code.file.textOf(node.span).replace(/\s+/g, ' ');
  seen.add(node);
  return [asHere(code, node.left, family, seen), node.operator, asHere(code, node.right, family, seen)];
}

/** Operands and operators by turns. */
const chainOf = (part: Grouping): string[] =>
  typeof part === 'string' ? [part] : [...chainOf(part[0]), part[1], ...chainOf(part[2])];

function asThere(chain: readonly string[], family: readonly string[]): Grouping {
  const parts: Grouping[] = [...chain];
  for (const operator of family) {
    for (let at = parts.indexOf(operator); at > 0; at = parts.indexOf(operator)) {
      parts.splice(at - 1, 3, [parts[at - 1], operator, parts[at + 1]]);
    }
  }
  return parts[0];
}

function spell(part: Grouping, outer?: string): string {
  if (typeof part === 'string') return part;
  const [left, operator, right] = part;
  const text = `${spell(left, operator)} ${operator} ${spell(right, '')}`;
  return outer === undefined || outer === operator ? text : `(${text})`;
}

export function pointToOperatorOrder(code: TypedCode): Diagnostic[] {
  const seen = new Set<Walked>();
  return [...code.syntax()].flatMap((node) => {
    if (node.kind !== 'binary' || seen.has(node)) return [];
    const family = FAMILIES.find((operators) => operators.includes(node.operator));
    if (!family) return [];
    const grouping = asHere(code, node, family, seen);
    const [here, there] = [spell(grouping), spell(asThere(chainOf(grouping), family))];
    if (here === there) return [];
    const message = `${code.quote(node.span)} means \`${here}\` here, and meant \`${there}\` in TASagentBot.`;
    return warning('other-meaning', node.span, message, 'Add the brackets that you mean.');
  });
}
