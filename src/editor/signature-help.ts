import type { ProbedCall } from '../checker/context/probe.js';
import type { Candidate } from '../checker/fitting/applicability.js';
import type { Span } from '../diagnostics/source-file.js';
import type * as Syntax from '../parser/syntax.js';
import { describeMethod, describeParameters, INDEXER, type Method } from '../types/members.js';
import type { Registry } from '../types/registry.js';
import { asCalledAfterDot, docOf, knownPart } from './describe.js';
import { type EditorOptions, examine, type Examined, insertAt, PLACEHOLDER } from './examine.js';

export interface Signature {
  readonly label: string;
  readonly doc: string;
  /** Where each parameter is in the label. */
  readonly parameters: readonly Span[];
  /** The one that the cursor's argument is for. Absent if it takes no such argument. */
  readonly activeParameter?: number;
}

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  /** The one that fits best. */
  readonly activeSignature: number;
}

const ENDS_IN_ATTRIBUTE = /^\[\w+[(,]/;

type CallSyntax = Syntax.Call | Syntax.NewObject | Syntax.Attribute;

/** A call whose round brackets hold the cursor, and which of its arguments the cursor is in. */
interface OpenCall {
  readonly syntax: CallSyntax;
  readonly index: number;
}

/** The part that the checker names a call by. */
function headOf(call: CallSyntax): Span {
  if (!('kind' in call)) return call.name.span;
  if (call.kind === 'new') return (call.type ?? call).span;
  return call.callee.kind === 'member' || call.callee.kind === 'name' ? call.callee.name.span : call.callee.span;
}

/** The span of a delegate's call takes in what is before its name. */
function isHeadedBy({ name, span }: ProbedCall['group'], head: Span): boolean {
  return span.end === head.end && (name === 'Invoke' || (span.start === head.start && name !== INDEXER));
}

/** `: base(…)` and `: this(…)`, as calls that the checker names by the constructor or the class that has them. */
function chainedCallIn(node: object): CallSyntax | undefined {
  const { name, chained, baseArguments } = node as Partial<
    Syntax.ConstructorDeclaration & Pick<Syntax.ClassDeclaration, 'baseArguments'>
  >;
  const args = chained?.arguments ?? baseArguments;
  return name && args?.length
    ? { name, arguments: args, span: { start: name.span.start, end: args[args.length - 1].span.end } }
    : undefined;
}

function isCall(node: object): node is CallSyntax {
  if ('kind' in node) return node.kind === 'call' || node.kind === 'new';
  return 'arguments' in node && 'name' in node;
}

function argumentAt(text: string, offset: number, call: CallSyntax): number | undefined {
  const head = headOf(call);
  const open = text.indexOf('(', head === call.span ? head.start : head.end);
  const body = 'initializer' in call ? call.initializer : undefined;
  if (open < 0 || open >= offset || open >= (body?.span.start ?? call.span.end)) return undefined;
  const index = call.arguments.findLastIndex(({ span }) => span.start <= offset);
  const sinceArgument = text.slice(index < 0 ? open + 1 : call.arguments[index].span.end, offset);
  if (/[);{}]/.test(sinceArgument)) return undefined;
  return Math.max(index, 0) + Number(sinceArgument.includes(','));
}

/** Innermost first. */
function callsAround(text: string, offset: number, root: Syntax.Script): OpenCall[] {
  // A call that lacks its `)` ends with its last argument.
  const reach = text.slice(0, offset).trimEnd().length;
  const found: OpenCall[] = [];
  const waiting: unknown[] = [root];
  while (waiting.length > 0) {
    const node = waiting.pop();
    if (typeof node !== 'object' || node === null) continue;
    const { span, kind } = node as { span?: Span; kind?: string };
    // A declaration's span may leave out its attributes.
    if (span && !('attributes' in node) && (span.start > offset || span.end < reach)) continue;
    if (kind === 'block' && span && span.start < offset && offset < span.end) found.length = 0;
    const index = isCall(node) ? argumentAt(text, offset, node) : undefined;
    if (index !== undefined) found.unshift({ syntax: node as CallSyntax, index });
    const chained = chainedCallIn(node);
    const position = chained?.arguments.findIndex(({ span }) => span.start <= offset && offset <= span.end) ?? -1;
    if (chained && position >= 0) found.unshift({ syntax: chained, index: position });
    for (const child of Object.values(node)) waiting.push(child);
  }
  return found;
}

function parameterFor({ parameters }: Method, { syntax, index }: OpenCall): number | undefined {
  const name = syntax.arguments.at(index)?.name?.text;
  const last = parameters.length - 1;
  const byPosition = parameters[last]?.modifier === 'params' ? Math.min(index, last) : index;
  const position = name ? parameters.findIndex((parameter) => parameter.name === name) : byPosition;
  return position >= 0 && position <= last ? position : undefined;
}

function describeSignature(candidate: Candidate, { group }: ProbedCall, open: OpenCall, examined: Examined): Signature {
  const method = group.takesExtensions && group.receiver ? asCalledAfterDot(candidate.method) : candidate.method;
  const substitution = knownPart(candidate.substitution);
  const label = describeMethod(method, substitution);
  let start = label.lastIndexOf(`(${describeParameters(method.parameters, substitution)})`) + 1;
  const parameters = method.parameters.map((parameter) => {
    const span = { start, end: start + describeParameters([parameter], substitution).length };
    start = span.end + ', '.length;
    return span;
  });
  return { label, doc: docOf(candidate.method, examined), parameters, activeParameter: parameterFor(method, open) };
}

function helpFor(call: ProbedCall, open: OpenCall, examined: Examined): SignatureHelp {
  const best = call.best.at(0);
  const candidates = call.group.levels.flat().map((one) => (one.method === best?.method ? best : one));
  const described = candidates.map((candidate) => describeSignature(candidate, call, open, examined));
  // A class and its interface can both declare a method.
  const signatures = described.filter(
    (one, index) => described.findIndex(({ label }) => label === one.label) === index,
  );
  const active = best
    ? described[candidates.indexOf(best)]
    : described.find((one) => one.activeParameter !== undefined);
  const activeSignature = signatures.findIndex(({ label }) => label === active?.label);
  return { signatures, activeSignature: Math.max(activeSignature, 0) };
}

/** An argument that is still to be typed gets a stand-in, and so does the function below a last attribute. */
function mended(text: string, offset: number): string {
  const lacksArgument =
    /[(,:=]$/.test(text.slice(0, offset).trimEnd()) && /^[ \t]*(?:[),;\]}\r\n]|$)/.test(text.slice(offset));
  const filled = lacksArgument ? insertAt(text, offset, PLACEHOLDER) : text;
  return ENDS_IN_ATTRIBUTE.test(filled.slice(filled.trimEnd().lastIndexOf('\n') + 1))
    ? `${filled}\nvoid ${PLACEHOLDER}() {}`
    : filled;
}

/** The ways to call the function, constructor or attribute whose brackets hold an offset, also in unfinished code. */
export function signaturesAt(
  text: string,
  offset: number,
  registry: Registry,
  options: EditorOptions = {},
): SignatureHelp | undefined {
  const examined = examine(mended(text, offset), offset, registry, options);
  for (const open of callsAround(examined.file.text, offset, examined.syntax)) {
    const head = headOf(open.syntax);
    const call = examined.probe.calls.findLast(({ group }) => isHeadedBy(group, head));
    if (call) return helpFor(call, open, examined);
  }
  return undefined;
}
