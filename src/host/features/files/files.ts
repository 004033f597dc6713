import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { currentRun } from '../../core/runs/run.js';
import { allowedPath } from './allowed-paths.js';
import { fileChangesOf } from './file-changes.js';

export class Files {}

function locate(written: string, use: 'read' | 'write'): string {
  // The disk is slow, so each call looks at the time.
  meter.refuel();
  return allowedPath(written, use, currentRun());
}

const changes = (): ReturnType<typeof fileChangesOf> => fileChangesOf(currentRun());

function read(_service: Files, written: string): string {
  const path = locate(written, 'read');
  const hint = `Ask \`files.Exists\` first, or put the file at ${path}.`;
  return changes().read(path) ?? fail('FileNotFoundException', `There is no file "${written}".`, hint);
}

function readLines(service: Files, written: string): string[] {
  const text = read(service, written);
  meter.allocateString(text.length);
  const lines = text.split(/\r\n|\r|\n/, meter.limits.containerItems + 2);
  if (lines.at(-1) === '') lines.pop();
  meter.allocateItems(lines.length);
  return lines;
}

function change(written: string, path: string, text: string | null): void {
  const run = currentRun();
  if (changes().set(path, text) && !run.surroundings.reachesOutside) {
    run.add({ effect: 'file', action: text === null ? 'delete' : 'write', path: written });
  }
}

function write(_service: Files, written: string, text: string | null): void {
  change(written, locate(written, 'write'), text ?? '');
}

function append(_service: Files, written: string, text: string | null): void {
  const path = locate(written, 'write');
  const [before, added] = [changes().read(path) ?? '', text ?? ''];
  meter.allocateString(before.length + added.length, added.length);
  change(written, path, before + added);
}

function writeLines(service: Files, written: string, lines: Iterable<string | null>): void {
  let text = '';
  for (const line of lines) {
    meter.tick();
    const added = `${line ?? ''}\n`;
    meter.allocateString(text.length + added.length, added.length);
    text += added;
  }
  write(service, written, text);
}

function remove(_service: Files, written: string): boolean {
  const path = locate(written, 'write');
  if (!changes().exists(path)) return false;
  change(written, path, null);
  return true;
}

export const FilesType = defineInterface('IFiles', {
  doc: "Reads and writes text files in the script's own folder. Get it with `extern IFiles files;`.",
  instanceOf: Files,
  members: () => [
    method('bool Exists(string path)', 'Whether there is such a file.', (_service: Files, path: string) =>
      changes().exists(locate(path, 'read')),
    ),
    method('string Read(string path)', "All of a file's text.", read),
    method('string[] ReadLines(string path)', "A file's lines.", readLines),
    method('void Write(string path, string? text)', 'Makes a file, or replaces its text.', write),
    method('void WriteLines(string path, IEnumerable<string> lines)', 'Makes or replaces a file of lines.', writeLines),
    method('void Append(string path, string? text)', 'Adds text to the end of a file, which need not exist.', append),
    method('bool Delete(string path)', 'Deletes a file, and tells whether there was one.', remove),
    method(
      'string[] List(string path = "")',
      "The names of the files in the script's folder, or in a folder inside it.",
      (_service: Files, path: string) => changes().list(locate(path, 'read')),
    ),
  ],
});
