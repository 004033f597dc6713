// Comparisons that are written as people say them, or as other languages have them.
import type { Advice } from '../../diagnostics/diagnostic.js';
import { type Fix, insert, likelyFix, replace, rewrite } from '../../diagnostics/fix.js';
import { inDoubleQuotes } from '../../lexer/quote-fixes.js';
import type * as Syntax from '../../parser/syntax.js';
import type { Walked } from '../../parser/walk.js';
import { BoolType, CharType, StringType } from '../../types/core-types.js';
import type { Context } from '../context/context.js';
import type { Expression } from '../tree/tree.js';
import { spanBetween, type Written, writtenAt } from './written.js';

export function adviseComparing(context: Context, { target, value }: Syntax.Assignment, isCertain: boolean): Advice {
  const sign = spanBetween(context, target.span, value.span, '=');
  const hint = 'To compare, write `==`; a single `=` changes the variable.';
  return { hint, fix: sign && rewrite(sign, '==', isCertain) };
}

const isLogical = (node: Walked | undefined): node is Syntax.Binary =>
  node?.kind === 'binary' && (node.operator === '||' || node.operator === '&&');

/** The last `==` or `!=` in a chain of `||` and `&&`. */
function lastEquality(node: Syntax.Expression): Syntax.Binary | undefined {
  if (node.kind !== 'binary') return undefined;
  if (node.operator === '==' || node.operator === '!=') return node;
  return isLogical(node) ? (lastEquality(node.right) ?? lastEquality(node.left)) : undefined;
}

/** `word == "hi" || "hello"`. */
export function adviseAlternative(context: Context, { node, parent, text }: Written): Advice | undefined {
  const isValue = ['string', 'char', 'integer', 'real'].includes(node.kind) || /^\p{Lu}\w*\.\p{Lu}\w*$/u.test(text);
  const equality = isValue && isLogical(parent) && parent.right === node && lastEquality(parent.left);
  if (!equality) return undefined;
  const subject = `${context.script.file.textOf(equality.left.span)} ${equality.operator} `;
  const edits = [insert(node.span.start, subject)];
  // Nothing is equal to two values at once, so "not this or that" takes `&&`.
  const meant = equality.operator === '==' ? '||' : '&&';
  const sign = spanBetween(context, parent.left.span, node.span, parent.operator);
  if (sign && parent.operator !== meant) edits.push(replace(sign, meant));
  const fix = { title: 'Compare again', edits, isCertain: parent.operator === meant && equality.left.kind === 'name' };
  return { hint: `Each side needs a comparison of its own: \`… ${meant} ${subject}${text}\`.`, fix };
}

/** `"a"` for `'a'`, and the other way round. */
export function otherQuotes({ node, text }: Written): Fix | undefined {
  if (node.kind === 'char') return rewrite(node.span, inDoubleQuotes(text));
  if (node.kind !== 'string' || node.value.length !== 1 || !/^"[^"]/.test(text)) return undefined;
  return rewrite(node.span, `'${node.value === "'" ? "\\'" : text.slice(1, -1)}'`);
}

/** `1 < x < 5`. */
function compareTwice(context: Context, { node }: Written): Fix | undefined {
  if (node.kind !== 'binary' || !/^[<>]/.test(node.operator) || node.right.kind !== 'name') return undefined;
  return likelyFix('Compare twice', insert(node.span.end, ` && ${context.script.file.textOf(node.right.span)}`));
}

/** For an operator that does not work between its operands. */
export function operandsFix(context: Context, left: Expression, right: Expression): Fix | undefined {
  const sides = [left, right];
  const text = sides.find(({ type }) => type === StringType);
  const character = sides.find(({ type }) => type === CharType);
  const mend = (side: Expression, make: (written: Written) => Fix | undefined): Fix | undefined => {
    const written = writtenAt(context, side.span);
    return written && make(written);
  };
  if (text && character) return mend(character, otherQuotes) ?? mend(text, otherQuotes);
  const number = sides.find(({ type }) => type.numeric);
  if (text && number) {
    const parse = `${number.type}.Parse`;
    return mend(text, (written) => likelyFix(`Use \`${parse}\``, ...written.wrapped(`${parse}(`, ')')));
  }
  return left.type === BoolType && number ? mend(left, (written) => compareTwice(context, written)) : undefined;
}

/** `if (x => 5)`. */
export function adviseAtLeast(context: Context, { parameters, body }: Syntax.Lambda): Advice {
  const arrow = parameters.length === 1 ? spanBetween(context, parameters[0].span, body.span, '=>') : undefined;
  return { hint: 'For "at least", write `>=`.', fix: arrow && rewrite(arrow, '>=', false) };
}
