import { fail } from '../../../runtime/failures.js';
import { method } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { currentRun } from '../../core/runs/run.js';
import { locate } from './allowed-paths.js';
import { FILE_CHANGE } from './effects.js';
import { Files } from './files-state.js';
import { linesOf, textOfLines } from './lines.js';

function read({ changes }: Files, written: string): string {
  const place = locate(written, 'read');
  const hint = `Ask \`files.Exists\` first, or put the file at ${place.path}.`;
  return changes.read(place.path) ?? fail('FileNotFoundException', `There is no file "${written}".`, hint);
}

function announce(action: 'write' | 'delete', path: string): void {
  const run = currentRun();
  if (!run.surroundings.reachesOutside) run.add(FILE_CHANGE.of({ action, path }));
}

function write({ changes }: Files, written: string, text: string | null): void {
  if (changes.set(locate(written, 'write'), text ?? '')) announce('write', written);
}

function append({ changes }: Files, written: string, text: string | null): void {
  if (changes.appendText(locate(written, 'write'), text ?? '')) announce('write', written);
}

const readLines = (files: Files, written: string): string[] => linesOf(read(files, written));

function writeLines(files: Files, written: string, lines: Iterable<string | null>): void {
  write(files, written, textOfLines(lines));
}

function remove({ changes }: Files, written: string): boolean {
  const place = locate(written, 'write');
  if (!changes.exists(place.path)) return false;
  if (changes.set(place, null)) announce('delete', written);
  return true;
}

export const FilesType = defineInterface('IFiles', {
  doc: "Reads and writes text files in the script's own folder. Get it with `extern IFiles files;`.",
  instanceOf: Files,
  members: () => [
    method('bool Exists(string path)', 'Whether there is such a file.', (files: Files, path: string) =>
      files.changes.exists(locate(path, 'read').path),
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
      (files: Files, path: string) => files.changes.list(locate(path, 'read').path),
    ),
  ],
});
