// Which functions and nodes can wait. Only those get a resumable form; all else keeps its plain closures.
import { isBlockingMember, type Method } from '../../types/members.js';
import { partsOf, type TreeNode } from './parts.js';
import { type CodeHome, type FunctionCode, isScriptFunction } from './symbols.js';
import type { Expression } from './tree.js';

/** What the functions of one script do, as far as waiting goes. */
interface Findings {
  /** Those that can suspend their callers. */
  readonly blocking: Set<FunctionCode>;
  /** The names of the virtual members that one of those stands in for. */
  readonly overridden: Set<string | undefined>;
  /** Whether a function that is held as a value may be one of those. */
  valuesBlock: boolean;
  /** Whether an iterator may suspend the `foreach` that walks it. */
  iteratorsBlock: boolean;
}

const findingsByScript = new WeakMap<CodeHome, Findings>();

/** The function that the node itself calls, be it a getter or a setter. */
export function methodCalledBy(node: TreeNode): Method | undefined {
  if (node.kind === 'call') return node.method;
  if (node.kind === 'accessor') return node.property.getter;
  return node.kind === 'assign' && node.target.kind === 'accessor' ? node.target.property.setter : undefined;
}

function mayBeIterator(collection: Expression): boolean {
  if (collection.kind === 'convert' && ['retype', 'upcast'].includes(collection.how))
    return mayBeIterator(collection.operand);
  const { kind, definition } = collection.type;
  return kind === 'interface' || kind === 'parameter' || definition.options.isDeclaredByScript === true;
}

/** Whether the node itself, apart from its operands, can suspend the function that it is in. */
export function waitsItself(node: TreeNode, code: FunctionCode): boolean {
  if (node.kind === 'await' || node.kind === 'yield') return true;
  if (node.kind === 'foreach') return findingsOf(code.script).iteratorsBlock && mayBeIterator(node.collection);
  if (node.kind === 'invoke') return findingsOf(code.script).valuesBlock;
  if (node.kind === 'intrinsic') return node.name === 'enterLock';
  const method = methodCalledBy(node);
  if (method?.isVirtual) {
    // A later entry of the REPL can override what an earlier one calls.
    if (findingsOf(code.script).overridden.has(method.name)) return true;
    if (code.script.takesFunctions && isScriptFunction(method)) return true;
  }
  return method !== undefined && (isScriptFunction(method) ? canBlock(method.code) : isBlockingMember(method));
}

/** The nodes of a body that could make it block, and the functions that it holds as values. */
function survey(node: TreeNode, code: FunctionCode, suspects: TreeNode[], values: FunctionCode[]): void {
  if (node.kind === 'closure') values.push(node.code);
  const mayBlock =
    node.kind === 'await'
      ? code.waiting === 'entry'
      : node.kind === 'invoke' || node.kind === 'intrinsic' || node.kind === 'foreach' || methodCalledBy(node);
  if (mayBlock) suspects.push(node);
  for (const part of partsOf(node)) survey(part, code, suspects, values);
}

function findingsOf(script: CodeHome): Findings {
  const known = findingsByScript.get(script);
  if (known) return known;
  const { takesFunctions } = script;
  const findings: Findings = {
    blocking: new Set(),
    overridden: new Set(),
    valuesBlock: takesFunctions,
    iteratorsBlock: takesFunctions,
  };
  findingsByScript.set(script, findings);
  const values: FunctionCode[] = [];
  const open = new Map(script.codes.map((code) => [code, [] as TreeNode[]]));
  for (const [code, suspects] of open) if (code.body) survey(code.body, code, suspects, values);

  // Functions can call each other in a circle, so this goes on until nothing more is found.
  for (let before = Infinity; open.size < before;) {
    before = open.size;
    for (const [code, suspects] of open) {
      if (!suspects.some((node) => waitsItself(node, code))) continue;
      if (code.iterator) {
        findings.iteratorsBlock = true;
      } else {
        findings.blocking.add(code);
        findings.overridden.add(code.overrides);
      }
      open.delete(code);
    }
    findings.valuesBlock ||= values.some((code) => findings.blocking.has(code));
  }
  return findings;
}

/** Whether a call of it can suspend the caller. An `await` alone cannot: the caller gets a task, and goes on. */
export function canBlock(code: FunctionCode): boolean {
  return findingsOf(code.script).blocking.has(code);
}

const answers = new WeakMap<TreeNode, boolean>();

/** Whether working it out can suspend the function that it is in. */
export function canWait(node: TreeNode, code: FunctionCode): boolean {
  const answer = answers.get(node) ?? (waitsItself(node, code) || partsOf(node).some((part) => canWait(part, code)));
  answers.set(node, answer);
  return answer;
}
