// Tells a real name of .NET that scripts lack from a slip of the pen.
import { CONSTRUCTOR } from '../../types/members.js';
import type { Signpost } from '../../types/registry.js';
import { MISSING_MEMBERS, MISSING_TYPES } from './names.generated.js';

/** By the start of a namespace. */
const HINTS: readonly (readonly [namespace: string, hint: string])[] = [
  ['System.Collections', 'The reference lists the containers that scripts have.'],
  ['System.IO', "Scripts reach the disk only through `files`, in the scripts' own folder."],
  ['System.Net', 'Scripts reach the network only through `http`.'],
  ['System.Reflection', 'Scripts have no reflection.'],
  ['System.Threading', 'Scripts share one thread. Use `Task`, with `async` and `await`.'],
];

const TYPE_HINT = 'If you meant a name of your own, check its spelling.';
const MEMBER_HINT = 'The reference lists the members that scripts have.';

/** Each line of a table is an owner and then some of its names. */
function* entriesOf(table: string): Generator<[owner: string, name: string]> {
  for (const line of table.trim().split('\n')) {
    const [owner, ...names] = line.split(' ');
    for (const name of names) yield [owner, name];
  }
}

function unpack(): Map<string, string> {
  const hints = new Map<string, string>();
  for (const [namespace, name] of entriesOf(MISSING_TYPES)) {
    hints.set(name, HINTS.find(([start]) => namespace.startsWith(start))?.[1] ?? TYPE_HINT);
  }
  for (const [type, name] of entriesOf(MISSING_MEMBERS)) {
    hints.set(name === CONSTRUCTOR ? `new ${type}` : `${type}.${name}`, MEMBER_HINT);
  }
  return hints;
}

let hintsByName: Map<string, string> | undefined;

export function dotnetSignpost(name: string): Signpost | undefined {
  const hint = (hintsByName ??= unpack()).get(name);
  if (hint === undefined) return undefined;
  const shown = name.replace(/^T\[,*\]/, 'Array');
  return { message: `\`${shown}\` is part of .NET, but scripts do not have it.`, hint };
}
