import * as z from 'zod';
import { causeOf } from '../../../base/files/file-system.js';
import { UserError } from '../../../base/user-error.js';
import { ENTRY, type EntryName, type ExportedUser, HEADER, OUTLINE, USER, VERSION } from './export-format.js';
import { JsonCutter } from './json-cutter.js';

const FOREIGN = 'TAScript did not write it as an export';

/** Takes the items of a file as they are read, before it is known whether all of the file is good. */
export interface Receiver {
  addUser(user: ExportedUser): void;
  /** `text` is the whole entry as it is written, since a JavaScript number would round a `long` or a `decimal`. */
  addEntry(name: EntryName, text: string): void;
}

type Place = readonly PropertyKey[];

function describeFault({ issues: [issue] }: z.ZodError, place: Place): string {
  return `at ${z.core.toDotPath([...place, ...issue.path]) || 'its top'}: ${issue.message}`;
}

function parse(text: string, place: Place): unknown {
  try {
    return JSON.parse(text);
  } catch (thrown) {
    throw new SyntaxError(`at ${z.core.toDotPath(place)}: ${causeOf(thrown)}`, { cause: thrown });
  }
}

/** Gives what is wrong with the item, if anything is. */
function passOn(text: string, place: Place, receiver: Receiver): string | undefined {
  const item = parse(text, place);
  if (place[0] === 'users') {
    const { data, error } = USER.safeParse(item);
    if (error) return describeFault(error, place);
    receiver.addUser(data);
  } else if (place[0] === 'data') {
    const { data, error } = ENTRY.safeParse(item);
    if (error) return describeFault(error, place);
    receiver.addEntry([data.scope, data.key, data.owner ?? ''], text);
  }
  return undefined;
}

function readAll(cutter: JsonCutter, receiver: Receiver): void {
  const first = cutter.peek();
  if (first === undefined) throw new Error('it is empty');
  if (first !== '{') throw new Error(FOREIGN);
  const members = new Map<string, unknown>();
  // The version may come last, and a newer one explains any fault.
  let fault: string | undefined;
  for (const name of cutter.members()) {
    if (members.has(name)) throw new Error(`it holds "${name}" twice`);
    const isList = cutter.peek() === '[';
    members.set(name, isList ? [] : parse(cutter.value(), [name]));
    for (const index of isList ? cutter.items() : []) {
      const text = cutter.value();
      fault ??= passOn(text, [name, index], receiver);
    }
  }
  cutter.expectEnd();

  const outline = Object.fromEntries(members);
  const version = HEADER.safeParse(outline).data?.version;
  if (version === undefined) throw new Error(FOREIGN);
  if (version > VERSION) throw new Error('a newer version of TAScript wrote it. Update TAScript to use it');
  const { error } = OUTLINE.safeParse(outline);
  if (error || fault) throw new Error(error ? describeFault(error, []) : fault);
}

/** Reads an export in any layout, holding one item at a time. */
export function readExport(pieces: Iterable<string>, fileName: string, receiver: Receiver): void {
  try {
    readAll(new JsonCutter(pieces), receiver);
  } catch (thrown) {
    const cause = thrown instanceof SyntaxError ? `it is not whole JSON (${thrown.message})` : causeOf(thrown);
    throw new UserError(`Nothing is imported from ${fileName}: ${cause.replace(/\.$/, '')}.`);
  }
}
