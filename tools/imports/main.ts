// `npm run check:imports`: holds src/ to its layers, and refuses circles between its folders.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import typescript from 'typescript';
import { type Import, mistakesIn } from './rules.js';

const SOURCE = join(import.meta.dirname, '..', '..', 'src');

/** Imports of types and `import()` count too. */
function importsOf(file: string): Import[] {
  const { importedFiles } = typescript.preProcessFile(readFileSync(join(SOURCE, file), 'utf8'));
  return importedFiles
    .filter(({ fileName }) => /^\..*\.js$/.test(fileName))
    .map(({ fileName }) => [file, posix.join(posix.dirname(file), fileName).replace(/js$/, 'ts')]);
}

const files = readdirSync(SOURCE, { recursive: true })
  .map((name) => String(name).replaceAll(sep, '/'))
  .filter((name) => name.endsWith('.ts'));
const imports = files.flatMap(importsOf);
const mistakes = mistakesIn(imports);
console.log(mistakes.join('\n') || `All ${imports.length} imports point one way.`);
process.exitCode = Number(mistakes.length > 0);
