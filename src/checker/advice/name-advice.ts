// Names that mean nothing here, but do in another language or in another block.
import type { Advice } from '../../diagnostics/diagnostic.js';
import { type Edit, type Fix, insert, likelyFix, remove, rewrite } from '../../diagnostics/fix.js';
import { insertLineBefore } from '../../diagnostics/layout.js';
import type { Span } from '../../diagnostics/source-file.js';
import type * as Syntax from '../../parser/syntax.js';
import { nodesIn, type Walked } from '../../parser/walk.js';
import type { Type } from '../../types/type.js';
import type { Context } from '../context/context.js';
import { writtenAt } from './written.js';

const PRINTING = /^(?:print(?:ln|f)?|echo|puts|(?:console|debug)\.(?:log|info)|console\.writeline)$/i;

/** `print`, `console.log` and their kin. `span` is that of the part that is unknown. */
export function advisePrinting({ script }: Context, span: Span): Advice | undefined {
  const around = script.written.around(span);
  const outermost = around[around.findIndex(({ kind }) => kind !== 'name' && kind !== 'member') - 1] as
    Walked | undefined;
  if (!outermost || !PRINTING.test(script.file.textOf(outermost.span))) return undefined;
  const call = around[around.indexOf(outermost) + 1];
  // With more arguments, `WriteLine` would take the first for a format and lose the rest.
  const isAlike = call.kind === 'call' && call.callee === outermost && call.arguments.length <= 1;
  const fix = isAlike ? rewrite(outermost.span, 'Console.WriteLine') : undefined;
  return { hint: 'To print, write `Console.WriteLine(…)`.', fix };
}

/** Below the `using` lines and the script's attributes, which must come first. */
function insertAtTop({ script }: Context, line: string): Edit {
  const { usings = [], attributes = [], members = [] } = script.written.root as Partial<Syntax.Script>;
  const { text } = script.file;
  const first = members.at(0)?.span.start ?? 0;
  const hasHeader = usings.length + attributes.length > 0 || text.slice(0, first).includes('#');
  return insertLineBefore(text, hasHeader ? first : 0, line);
}

/** For a service that is used without its `extern`. */
export function adviseImporting(context: Context, { text, span }: Syntax.Name): Advice | undefined {
  const type = context.registry.services.get(text);
  const parent = type && writtenAt(context, span)?.parent;
  if (!type || parent?.kind !== 'member') return undefined;
  const line = `extern ${type} ${text};`;
  const isCertain = context.registry.membersOf(type.definition).named(parent.name.text).length > 0;
  const fix = { title: `Add \`${line}\``, edits: [insertAtTop(context, line)], isCertain };
  return { hint: `To use the bot's, put \`${line}\` at the top of the script.`, fix };
}

/** For the `i` of `for (i = 0; …)`. */
export function adviseLoopCounter(context: Context, { text, span }: Syntax.Name): Advice | undefined {
  const [assignment, , loop] = writtenAt(context, span)?.around ?? [];
  if (assignment?.kind !== 'assignment' || assignment.operator || loop?.kind !== 'for') return undefined;
  if (loop.initializers.length !== 1 || loop.initializers[0].span.start !== span.start) return undefined;
  return {
    hint: `Declare it here: \`for (var ${text} = …\`.`,
    fix: likelyFix('Add `var`', insert(span.start, 'var ')),
  };
}

/** A type is a fair guess for a name in small letters only before a dot, as in `math.Max`. */
export function withoutUnlikelyFix(context: Context, { span }: Syntax.Name, advice: Advice, type: Type): Advice {
  const parent = writtenAt(context, span)?.parent;
  const table = context.registry.membersOf(type.definition);
  const wanted = parent?.kind === 'member' ? parent.name.text.toLowerCase() : undefined;
  const name = table.names().find((one) => one.toLowerCase() === wanted);
  const isStatic = name !== undefined && table.named(name).some((member) => member.isStatic);
  return isStatic || (type.definition.options.isDeclaredByScript && type.kind === 'enum')
    ? advice
    : { hint: advice.hint };
}

function declaredNameIn(node: Walked, text: string): Syntax.Name | undefined {
  if (node.kind === 'variables') return node.declarators.find(({ name }) => name.text === text)?.name;
  return node.kind === 'declaration' && node.name.text === text ? node.name : undefined;
}

function writtenTypeOf(context: Context, { type, declarators }: Syntax.VariableDeclaration): string | undefined {
  const written = context.script.file.textOf(type.span);
  if (written !== 'var') return written;
  const value = declarators[0].initializer;
  if (value?.kind === 'new' && value.type) return context.script.file.textOf(value.type.span);
  if (value?.kind === 'integer') return value.suffix === '' ? 'int' : undefined;
  if (value?.kind === 'interpolation') return 'string';
  return value?.kind === 'string' || value?.kind === 'bool' ? value.kind : undefined;
}

/** Declares the variable before the statement that holds its declarations, and makes assignments of those. */
function hoistingFix(context: Context, holder: Walked, text: string): Fix | undefined {
  const inside = [...nodesIn(holder)];
  const declarations = inside.filter((node) => declaredNameIn(node, text));
  const plain = declarations.filter((node) => node.kind === 'variables');
  const isSimple = ({ declarators, modifiers }: Syntax.VariableDeclaration): boolean =>
    declarators.length === 1 && declarators[0].initializer !== undefined && modifiers.length === 0;
  if (plain.length < declarations.length || !plain.every(isSimple)) return undefined;
  const [type, ...others] = new Set(plain.map((node) => writtenTypeOf(context, node)));
  if (!type || others.length > 0) return undefined;
  const declaring = insertLineBefore(context.script.file.text, holder.span.start, `${type} ${text};`);
  const assigning = plain.map(({ span, declarators }) => remove({ start: span.start, end: declarators[0].span.start }));
  return likelyFix(`Declare \`${text}\` before the block`, declaring, ...assigning);
}

/** For a variable that an earlier block of the same function declares, or another function. */
export function adviseOutOfReach(context: Context, { text, span }: Syntax.Name): Advice | undefined {
  const { file, written } = context.script;
  const around = written.around(span);
  if (around.length === 0) return undefined;
  const declaredIn = (holder: Walked): Syntax.Name | undefined => {
    if (!file.textOf(holder.span).includes(text)) return undefined;
    for (const node of nodesIn(holder)) {
      const name = declaredNameIn(node, text);
      if (name) return name;
    }
    return undefined;
  };
  for (const block of around.filter((node) => node.kind === 'block')) {
    const holder = block.statements.find((one) => one.span.start < span.start && declaredIn(one));
    const name = holder && declaredIn(holder);
    if (!name || name.span.start > span.start) continue;
    const { line } = file.positionAt(name.span.start);
    const hint = `The \`${text}\` of line ${line} exists only inside its own block. Declare it before that block.`;
    return { hint, fix: hoistingFix(context, holder, text) };
  }
  const members = (written.root as Partial<Syntax.Script>).members ?? [];
  const other = members.find((one) => one.kind === 'function' && !around.includes(one) && declaredIn(one));
  if (other?.kind !== 'function') return undefined;
  const share = 'Pass it as an argument, or declare it outside all functions.';
  return { hint: `The \`${text}\` of \`${other.name.text}\` exists only in that function. ${share}` };
}
