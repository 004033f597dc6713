import { partsOf, type TreeNode } from '../../../../checker/tree/parts.js';
import type { Script } from '../../../../engine/script.js';

/** Every node of every function of a script. */
export function* nodesOf(script: Script): Generator<TreeNode> {
  const open: TreeNode[] = script.checked.scope.codes.flatMap(({ body }) => body ?? []).reverse();
  for (let node = open.pop(); node; node = open.pop()) {
    yield node;
    for (const part of partsOf(node).toReversed()) open.push(part);
  }
}
