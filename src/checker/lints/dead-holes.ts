// `"Hi {name}"` without its `$` sends the braces to chat. Templates, formats, patterns and JSON look much alike.
import { insert, likelyFix, remove } from '../../diagnostics/fix.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { encloses } from '../../parser/walk.js';
import { StringType } from '../../types/core-types.js';
import { adviseRemoving } from '../advice/statement-advice.js';
import type { Context } from '../context/context.js';
import { findInScope } from '../names/locals.js';
import { isDeclared } from '../names/names.js';
import type { Expression } from '../tree/tree.js';

/** A name, then members, plain calls, indexes or sums, and perhaps a width and a format. */
const HOLE =
  /(?<![{]|\\[pPk])(\$?)\{(([A-Za-z_]\w*)(?:\.\w+|\(\w*\)|\[\w+\]| ?[-+*/] ?\w+)*)(?:,-?\d+)?(?::(?:[A-Za-z]\d*|[0#.,%]+|[HhmsdMy:/-]+))?\}(?!\})/g;
/** Their argument is looked for in other text, or is a template of their own. */
const TAKES_TEMPLATE =
  /^(?:Replace|Result|Contains|(?:Last)?IndexOf|(?:Starts|Ends)With|Split|Equals|IsMatch|Match(?:es)?|\w*Format)$/;
/** A script that puts placeholders together, or matches them, has templates of its own. */
const BUILDS_PLACEHOLDERS = /"\$?\{" *\+|\{\{\{|\\\{/;

function isValue(context: Context, name: string): boolean {
  const scoped = findInScope(context, name);
  if (scoped) return !context.scope.upcoming.has(name);
  return isDeclared(context, name);
}

/** Whether the script fills this placeholder itself, or has a group of that name for a `Regex` replacement. */
function isPlaceholder(source: string, [whole, dollar, , name]: RegExpMatchArray): boolean {
  if (dollar && (source.includes(`?<${name}>`) || source.includes(`?'${name}'`))) return true;
  const alone = `"\\$?${whole.slice(dollar.length).replace(/\W/g, '\\$&')}"`;
  return new RegExp(`(?:(?:Replace|Contains|IndexOf)\\([^"()]*|[[{] ?|[=!]= ?|case )${alone}|${alone},`).test(source);
}

function isTemplateHere(context: Context, { span }: Syntax.TextLiteral, holes: readonly RegExpMatchArray[]): boolean {
  const around = context.script.written.around(span);
  const parent = around.find(({ kind }, index) => index > 0 && kind !== 'binary');
  // An attribute's text, a constant and a parameter's default cannot have holes.
  if (!parent || (parent.kind === 'function' && !(parent.body && encloses(parent.body.span, span)))) return true;
  if (parent.kind === 'variables') {
    const isFixed = parent.attributes.length > 0 || parent.modifiers.some(({ text }) => text === 'const');
    return isFixed || parent.declarators.some(({ name }) => /template|format|pattern/i.test(name.text));
  }
  if (parent.kind !== 'call') return ['class', 'constant', 'element'].includes(parent.kind);
  const { callee, arguments: args } = parent;
  if ('name' in callee && TAKES_TEMPLATE.test(callee.name?.text ?? '')) return true;
  // `Log("Hi {name}", name)` fills them from its other arguments.
  const later = args
    .filter((argument) => argument.span.start > span.start)
    .map((one) => context.script.file.textOf(one.span));
  return holes.every(([, , value]) => later.includes(value));
}

export function warnOfDeadHoles(context: Context, literal: Syntax.TextLiteral): void {
  if (!literal.value.includes('{')) return;
  const { span } = literal;
  const { file } = context.script;
  const written = file.textOf(span);
  if (!/^@?"(?!"")/.test(written)) return;
  const holes = [...written.matchAll(HOLE)];
  if (holes.length === 0 || /[{}]/.test(written.replace(HOLE, ''))) return;
  if (!holes.every(([, , , name]) => isValue(context, name)) || isTemplateHere(context, literal, holes)) return;
  if (BUILDS_PLACEHOLDERS.test(file.text) || holes.some((hole) => isPlaceholder(file.text, hole))) return;

  const [[shown, , value]] = holes;
  const dollars = holes.filter(([, dollar, held]) => dollar && !mayBeMoney(held));
  const removals = dollars.map(({ index }) => remove({ start: span.start + index, end: span.start + index + 1 }));
  const hint = `To put the value there, write \`$"…{${value}}…"\`, with the \`$\` before the quote.`;
  const fix = likelyFix('Put `$` before the quote', insert(span.start, '$'), ...removals);
  context.warn('missing-dollar', span, `This text shows \`${shown}\` just as it is written.`, { hint, fix });
}

function mayBeMoney(value: string): boolean {
  return /price|cost|amount|total|sum|money|cash|dollar|usd|balance|tip|donat|goal|raised|value/i.test(value);
}

/** `$"Hi ${name}"` shows a dollar sign before the name. Before a price, that is meant. */
export function warnOfDollarBeforeHole(context: Context, hole: Span, value: Expression): void {
  const { file } = context.script;
  if (file.text[hole.start - 1] !== '$') return;
  const written = file.textOf(value.span);
  const isName = value.type === StringType && /name|user|login|target|viewer|message|word|text|who/i.test(written);
  if (String(value.type) !== 'User' && (!isName || mayBeMoney(written))) return;
  const dollar = { start: hole.start - 1, end: hole.start };
  const advice = adviseRemoving(context, dollar, 'The braces are enough: leave this `$` out.');
  context.warn('spare-dollar', dollar, `This \`$\` shows in the text, before ${context.quote(value.span)}.`, advice);
}
