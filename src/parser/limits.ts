import { error, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source-file.js';
import type { Expression, Node, Pattern, Script, Statement } from './syntax.js';

export const MAX_SOURCE_LENGTH = 1024 * 1024;
export const MAX_NESTING = 200;
/** `else if`, `a + b + c` and `a.b().c()` read as flat, but each link makes the tree deeper. */
export const MAX_LINKS = 1000;

/** Ends the parse: a script past a limit gets this one message and no tree. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: string, span: Span, message: string, hint: string) {
    super(message);
    this.diagnostic = error(code, span, message, hint);
  }
}

export function tooLarge(): Refusal {
  const hint = 'Split it into several scripts, or keep long lists in a data file.';
  return new Refusal('too-large', { start: 0, end: 0 }, 'This script is larger than the limit of 1 MB.', hint);
}

export function tooDeep(span: Span): Refusal {
  const message = `This code is nested too deeply: the limit is ${MAX_NESTING} levels.`;
  return new Refusal('too-deep', span, message, 'Move the inner parts into variables or functions of their own.');
}

function tooLong({ start }: Span): Refusal {
  const message = `This chain is too long: the limit is ${MAX_LINKS} operators, calls or \`else if\` parts.`;
  return new Refusal('too-deep', { start, end: start + 1 }, message, 'Break it into several statements.');
}

function isLink(node: Expression | Statement | Pattern): boolean {
  switch (node.kind) {
    case 'if':
      return node.otherwise?.kind === 'if';
    case 'call':
      // `.b()` is one link, counted at the member.
      return node.callee.kind !== 'member';
    case 'increment':
      return !node.isPrefix;
    case 'switch':
      return 'arms' in node;
    default:
      return ['binary', 'member', 'element', 'is', 'as', 'with', 'range', 'and', 'or'].includes(node.kind);
  }
}

/** Chains are parsed in loops, so only the finished tree shows how many links lie along one path. */
export function refuseLongChains(script: Script): void {
  const pending: { part: object; links: number }[] = [{ part: script, links: 0 }];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const { part } = entry;
    const links = entry.links + Number('kind' in part && isLink(part as Expression));
    if (links > MAX_LINKS) throw tooLong((part as Node).span);
    for (const child of Object.values(part) as unknown[]) {
      if (typeof child === 'object' && child && child !== (part as Node).span) pending.push({ part: child, links });
    }
  }
}
