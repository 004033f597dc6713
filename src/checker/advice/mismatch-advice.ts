// What to do about a value of the wrong type.
import type { Advice, Hint } from '../../diagnostics/diagnostic.js';
import { certainFix, type Fix, insert, likelyFix, replace } from '../../diagnostics/fix.js';
import { BoolType, CharType, ObjectType, StringType } from '../../types/core-types.js';
import { itemTypeOf } from '../../types/relations.js';
import { resultTypeOf } from '../../types/task-types.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import type { Operand } from '../tree/operand.js';
import { NullType } from '../tree/placeholder-types.js';
import { adviseAwait } from './await-advice.js';
import { adviseAlternative, adviseComparing, otherQuotes } from './comparison-advice.js';
import { type Written, writtenAt } from './written.js';

/** Makes a fix from the expression, once that is found. */
type Mend = (written: Written) => Fix | undefined;

const append =
  (member: string, isCertain: boolean): Mend =>
  (written) => ({ title: `Add \`${member}\``, edits: written.followedBy(member), isCertain });

const operate =
  (rest: string): Mend =>
  (written) =>
    likelyFix(`Add \`${rest}\``, ...written.operatedOn(` ${rest}`));

const passTo =
  (name: string, first = ''): Mend =>
  (written) =>
    likelyFix(`Use \`${name}\``, ...written.wrapped(`${name}(${first}`, ')'));

export const joinItems = (separator: string): Mend => passTo('string.Join', `"${separator}", `);

const castTo =
  (type: Type): Mend =>
  (written) =>
    likelyFix(`Cast to \`${type}\``, ...written.prefixed(`(${type})`));

/** `n *= 0.5` has no place for a cast until it is written out. */
function castOfCompound(context: Context, to: Type, { node }: Written): Fix | undefined {
  if (node.kind !== 'assignment' || !node.operator) return undefined;
  const { target, operator, value } = node;
  const [open, close] = value.kind === 'binary' || value.kind === 'conditional' ? ['(', ')'] : ['', ''];
  const start = ` = (${to})(${context.script.file.textOf(target.span)} ${operator} ${open}`;
  const between = { start: target.span.end, end: value.span.start };
  return likelyFix(`Cast to \`${to}\``, replace(between, start), insert(value.span.end, `${close})`));
}

function adviseCast(context: Context, written: Written | undefined, to: Type): Advice {
  const start = 'A part of it could be lost. If that is fine,';
  const ofCompound = written && castOfCompound(context, to, written);
  if (ofCompound) return { hint: `${start} write it out with a cast: \`x = (${to})(x * y)\`.`, fix: ofCompound };
  const fix = written && castTo(to)(written);
  if (!written || fix?.edits.length === 1) return { hint: `${start} put \`(${to})\` before it.`, fix };
  return { hint: `${start} write \`(${to})(${written.text.length < 40 ? written.text : '…'})\`.`, fix };
}

function adviseSuffix(written: Written | undefined, to: Type): Advice | undefined {
  const isLiteral = written !== undefined && /^-?[\d_]*\.?\d+$/.test(written.text);
  if (!isLiteral || (to.numeric !== 'float' && to.numeric !== 'decimal')) return undefined;
  const suffix = to.numeric === 'float' ? 'f' : 'm';
  const fix = certainFix(`Write \`${written.text}${suffix}\``, ...written.wrapped('', suffix));
  return { hint: `Put \`${suffix}\` after the number.`, fix };
}

function emptyValueOf(type: Type): string {
  if (type === BoolType) return 'false';
  return type.numeric && type !== CharType ? '0' : 'default';
}

export function mismatchAdvice(context: Context, operand: Operand, to: Type): Hint | undefined {
  const from = operand.type;
  if (from === NullType) return `Use \`${to}?\` for a value that may be missing.`;
  if (operand.kind === 'flexible') return operand.asFunction && 'To call a function, put `()` after its name.';
  if (resultTypeOf(from) && !resultTypeOf(to)) return adviseAwait(context, operand.span, resultTypeOf(from) === to);

  const written = writtenAt(context, operand.span);
  const advise = (hint: string, mend: Mend): Advice => ({ hint, fix: written && mend(written) });
  if (to === BoolType && written?.node.kind === 'assignment') return adviseComparing(context, written.node, true);
  const ofAlternative = to === BoolType && written && adviseAlternative(context, written);
  if (ofAlternative) return ofAlternative;
  if (from === ObjectType) {
    const otherwise = to === StringType ? ' Anything turns into text with `.ToString()`.' : '';
    return advise(`If it is one, say so by putting \`(${to})\` before it.${otherwise}`, castTo(to));
  }
  if (from.kind === 'nullable' && from.nonNullable === to)
    return advise('It may be null: add `?? ` and a value for that case.', operate(`?? ${emptyValueOf(to)}`));
  if (to === StringType && itemTypeOf(from))
    return advise('Join its items with `string.Join(" ", …)`.', joinItems(' '));
  if (to === StringType) {
    const mend = written?.node.kind === 'char' ? otherQuotes : append('.ToString()', false);
    return advise('Turn it into text with `.ToString()`, or put it inside `$"{…}"`.', mend);
  }
  if (from === StringType && to === CharType)
    return advise("A `char` is written in single quotes, like `'a'`.", otherQuotes);
  if (from === StringType && to.numeric)
    return advise(`Read the number from the text with \`${to}.Parse(…)\` or \`TryParse\`.`, passTo(`${to}.Parse`));
  if (from.numeric && to === BoolType) return advise('Compare it with something, as in `count > 0`.', operate('!= 0'));
  if (from.isReferenceType && to === BoolType)
    return advise('Compare it with something, as in `!= null`.', operate('!= null'));
  if (from.numeric && to.numeric) return adviseSuffix(written, to) ?? adviseCast(context, written, to);
  const item = itemTypeOf(from);
  if (item && item === itemTypeOf(to)) {
    // A copy of a list is not always what was meant, but a query has nothing else to be.
    const isQuery = from.definition.name.endsWith('Enumerable');
    if (to.kind === 'array') return advise('Add `.ToArray()`.', append('.ToArray()', isQuery));
    if (to.definition.name === 'List') return advise('Add `.ToList()`.', append('.ToList()', isQuery));
  }
  const isCastable = from.definition.options.isBase || (from.numeric && to.kind === 'enum') || from.kind === 'enum';
  return isCastable ? advise(`If it is one, say so by putting \`(${to})\` before it.`, castTo(to)) : undefined;
}
