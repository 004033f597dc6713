// What each node of the typed tree holds, in the order in which it is worked out.
import { isPartOfValue } from './build.js';
import type { Expression, Place, Statement } from './tree.js';

export type TreeNode = Expression | Statement;
type Change = (operand: Expression) => Expression;

/** Changes what leads to a place. The place itself is not read. */
function mapPlace(place: Place, change: Change): Place {
  if (isPartOfValue(place)) return { ...place, target: mapPlace(place.target as Place, change) };
  return mapOperands(place, change) as Place;
}

/** The same node with other operands. A closure has none: its body is a function of its own. */
export function mapOperands(node: Expression, change: Change): Expression {
  const changeAll = (operands: readonly Expression[]): Expression[] => operands.map((operand) => change(operand));
  switch (node.kind) {
    case 'field':
    case 'item':
      return { ...node, target: change(node.target) };
    case 'element':
      return { ...node, target: change(node.target), indexes: changeAll(node.indexes) };
    case 'call':
    case 'accessor':
      return { ...node, receiver: node.receiver && change(node.receiver), arguments: changeAll(node.arguments) };
    case 'invoke':
      return { ...node, target: change(node.target), arguments: changeAll(node.arguments) };
    case 'assign':
      return { ...node, target: mapPlace(node.target, change), value: change(node.value) };
    case 'reference':
      return { ...node, target: mapPlace(node.target, change) };
    case 'binary':
    case 'and':
    case 'or':
    case 'coalesce':
      return { ...node, left: change(node.left), right: change(node.right) };
    case 'conditional':
      return {
        ...node,
        condition: change(node.condition),
        whenTrue: change(node.whenTrue),
        whenFalse: change(node.whenFalse),
      };
    case 'concat':
      return { ...node, parts: node.parts.map((part) => ({ ...part, value: change(part.value) })) };
    case 'sequence':
      return { ...node, steps: changeAll(node.steps), result: change(node.result) };
    case 'array':
    case 'object':
      return { ...node, items: changeAll(node.items) };
    case 'intrinsic':
      return { ...node, arguments: changeAll(node.arguments) };
    default:
      return 'operand' in node ? { ...node, operand: change(node.operand) } : node;
  }
}

export function operandsOf(node: Expression): Expression[] {
  const operands: Expression[] = [];
  mapOperands(node, (operand) => {
    operands.push(operand);
    return operand;
  });
  return operands;
}

export function partsOf(node: TreeNode): readonly TreeNode[] {
  switch (node.kind) {
    case 'block':
      return node.statements;
    case 'evaluate':
      return [node.expression];
    case 'if':
      return [node.condition, node.then, node.otherwise ?? []].flat();
    case 'loop':
      return node.testsFirst ? [node.condition, node.body, ...node.steps] : [node.body, node.condition];
    case 'foreach':
      return [node.collection, node.body];
    case 'switch':
      return [...node.cases.map(({ test }) => test), ...node.sections];
    case 'try':
      return [node.body, ...node.catches.flatMap(({ filter, body }) => [filter, body]), node.finally ?? []].flat();
    case 'labeled':
      return node.sections;
    case 'return':
    case 'yield':
      return node.value ? [node.value] : [];
    case 'break':
    case 'goto':
    case 'continue':
      return [];
    default:
      return operandsOf(node);
  }
}
