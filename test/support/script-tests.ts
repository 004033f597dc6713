// The format of the .tas files under test/scripts. Whatever a file does not announce fails it.
//
//   // prints: TEXT     the next line of output, exactly; a final `$` is dropped, to keep spaces before it
//   // fails: TEXT      the run ends on this line, with a message that contains TEXT
//   // error: TEXT      a diagnostic starts on this line, and its message and hint contain TEXT
//   // warning: TEXT    likewise
//   // not C#: WHY      .NET would not compile this file, or would behave otherwise
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

export const SCRIPT_TESTS_FOLDER = join(import.meta.dirname, '..', 'scripts');

const ANNOUNCEMENT =
  /\/\/ (prints|fails|error|warning|not C#):(?: (.*?))?(?= *\/\/ (?:prints|fails|error|warning):|$)/g;

export function readScriptTest(name, folder = SCRIPT_TESTS_FOLDER) {
  const text = readFileSync(join(folder, name), 'utf8');
  const announced = text.split('\n').flatMap((lineText, index) => {
    return [...lineText.matchAll(ANNOUNCEMENT)].map(([, kind, said = '']) => ({ kind, said, line: index + 1 }));
  });
  const ofKind = (...kinds) => announced.filter(({ kind }) => kinds.includes(kind));
  return {
    name,
    text,
    prints: ofKind('prints').map(({ said }) => said.replace(/\$$/, '')),
    failure: ofKind('fails')[0],
    diagnostics: ofKind('error', 'warning'),
    isPlainCSharp: ofKind('not C#').length === 0,
  };
}

export function scriptTestNames() {
  return readdirSync(SCRIPT_TESTS_FOLDER, { recursive: true })
    .map((name) => String(name).replaceAll(sep, '/'))
    .filter((name) => name.endsWith('.tas'))
    .sort();
}

export const outputLines = (output) => (output === '' ? [] : output.replace(/\n$/, '').split('\n'));
