import { fail } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { currentRun } from '../../core/runs/run.js';
import { allowedPath } from './allowed-paths.js';
import { FILE_CHANGE } from './effects.js';
import { Files } from './file-changes.js';

function locate(written: string, use: 'read' | 'write'): string {
  // The disk is slow, so each call looks at the time.
  meter.refuel();
  return allowedPath(written, use, currentRun());
}

function read(files: Files, written: string): string {
  const path = locate(written, 'read');
  const hint = `Ask \`files.Exists\` first, or put the file at ${path}.`;
  return files.changes.read(path) ?? fail('FileNotFoundException', `There is no file "${written}".`, hint);
}

function readLines(files: Files, written: string): string[] {
  const text = read(files, written);
  meter.allocateString(text.length);
  const lines = text.split(/\r\n|\r|\n/, meter.limits.containerItems + 2);
  if (lines.at(-1) === '') lines.pop();
  meter.allocateItems(lines.length);
  return lines;
}

function change(files: Files, written: string, path: string, text: string | null): void {
  const run = currentRun();
  if (files.changes.set(path, text) && !run.surroundings.reachesOutside) {
    run.add(FILE_CHANGE.of({ action: text === null ? 'delete' : 'write', path: written }));
  }
}

function write(files: Files, written: string, text: string | null): void {
  change(files, written, locate(written, 'write'), text ?? '');
}

function append(files: Files, written: string, text: string | null): void {
  const path = locate(written, 'write');
  const [before, added] = [files.changes.read(path) ?? '', text ?? ''];
  meter.allocateString(before.length + added.length, added.length);
  change(files, written, path, before + added);
}

function writeLines(files: Files, written: string, lines: Iterable<string | null>): void {
  let text = '';
  for (const line of lines) {
    meter.tick();
    const added = `${line ?? ''}\n`;
    meter.allocateString(text.length + added.length, added.length);
    text += added;
  }
  write(files, written, text);
}

function remove(files: Files, written: string): boolean {
  const path = locate(written, 'write');
  if (!files.changes.exists(path)) return false;
  change(files, written, path, null);
  return true;
}

export const FilesType = defineInterface('IFiles', {
  doc: "Reads and writes text files in the script's own folder. Get it with `extern IFiles files;`.",
  instanceOf: Files,
  members: () => [
    method('bool Exists(string path)', 'Whether there is such a file.', (files: Files, path: string) =>
      files.changes.exists(locate(path, 'read')),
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
      (files: Files, path: string) => files.changes.list(locate(path, 'read')),
    ),
  ],
});
