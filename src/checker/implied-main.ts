// A program may be statements at the top level. As in C#, they become a `Main`, with the variables and functions among them.
import { spanning } from '../diagnostics/source-file.js';
import type * as Syntax from '../parser/syntax.js';
import type { Registry } from '../types/registry.js';
import { impliedFunction, namedType } from './declarations/implied-syntax.js';
import { shortNameOf } from './names/idle-attributes.js';

type Member = Syntax.Script['members'][number];

/** Whether each kind does something by itself. */
const STATEMENT_KINDS: Readonly<Record<Syntax.Statement['kind'], boolean>> = {
  ...{ block: true, checkedBlock: true, expression: true, if: true, while: true, do: true, for: true, foreach: true },
  ...{ switch: true, try: true, lock: true, using: true, return: true, throw: true, break: true, continue: true },
  ...{ yield: true, label: true, goto: true, gotoCase: true },
  ...{ variables: false, function: false, empty: false, invalid: false },
};

/** A word by itself is more likely the start of a declaration. */
function isAction(member: Member): boolean {
  if (member.kind === 'expression') return !['name', 'invalid'].includes(member.expression.kind);
  if (member.kind === 'variables') return member.isUsing === true || holds([member], isAwait);
  return STATEMENT_KINDS[member.kind as Syntax.Statement['kind']] === true;
}

/** What could not be written inside a function, such as an `extern`, stays the script's. So does a constant. */
function isLocal(member: Member): member is Syntax.Statement {
  if (member.kind === 'variables') return member.modifiers.length === 0;
  if (member.kind !== 'function') return member.kind in STATEMENT_KINDS;
  const isExtension = member.parameters.at(0)?.modifier === 'this';
  return !isExtension && member.modifiers.every(({ text }) => text === 'static' || text === 'async');
}

/** Whether the script says where it starts: with a `Main`, or with an attribute such as `[Command]`. */
function hasStart(members: readonly Member[], registry: Registry): boolean {
  return members.some((member) => {
    if ('members' in member) return member.kind !== 'enum' && hasStart(member.members, registry);
    if (member.kind !== 'function') return false;
    const targetsOf = (attribute: Syntax.Attribute): readonly string[] =>
      registry.findType(`${shortNameOf(attribute)}Attribute`, 0)?.options.attribute?.targets ?? [];
    return member.name.text === 'Main' || member.attributes.some((one) => targetsOf(one).includes('function'));
  });
}

/** Written out, since the script may have a `Task` of its own. */
const TASKS = ['System', 'Threading', 'Tasks'];

type Part = Syntax.Statement | Syntax.Expression;

const isAwait = (part: Part): boolean => part.kind === 'await' || 'awaited' in part;
const returnsValue = (part: Part): boolean => part.kind === 'return' && part.value !== undefined;

/** Looks through all but the functions and lambdas among them. */
function holds(statements: readonly Syntax.Statement[], matches: (part: Part) => boolean): boolean {
  const pending: object[] = [...statements];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const part = 'kind' in node ? (node as Part) : undefined;
    if (part?.kind === 'function' || part?.kind === 'lambda') continue;
    if (part && matches(part)) return true;
    for (const child of Object.values(node) as unknown[]) if (typeof child === 'object' && child) pending.push(child);
  }
  return false;
}

function mainOf(statements: readonly Syntax.Statement[]): Syntax.FunctionDeclaration {
  const whole = spanning(statements[0].span, statements[statements.length - 1].span);
  const span = { start: whole.start, end: whole.start };
  const named = (text: string, ...typeArguments: Syntax.TypeSyntax[]): Syntax.TypeSyntax => {
    return {
      ...namedType(text, { span }),
      qualifier: text === 'Task' ? TASKS.map((part) => ({ text: part, span })) : [],
      typeArguments,
    };
  };
  const result = holds(statements, returnsValue) ? [named('int')] : [];
  const isAsync = holds(statements, isAwait);
  const returnType = isAsync ? named('Task', ...result) : (result.at(0) ?? named('void'));
  const type: Syntax.TypeSyntax = { kind: 'array', element: named('string'), rank: 1, span };
  const args = { type, name: { text: 'args', span }, span };
  const main = impliedFunction({ text: 'Main', span }, returnType, [args], { kind: 'block', statements, span: whole });
  return { ...main, modifiers: isAsync ? [{ text: 'async', span }] : [] };
}

/** Any other script stays as it is. */
export function withImpliedMain(script: Syntax.Script, registry: Registry): Syntax.Script {
  const { members } = script;
  if (!members.some(isAction) || hasStart(members, registry)) return script;
  const others = members.filter((member) => member.kind === 'invalid' || !isLocal(member));
  return { ...script, members: [...others, mainOf(members.filter(isLocal))] };
}
