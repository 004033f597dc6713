// Runs the uvu suites and ends with a plain count. Arguments narrow the run to paths that contain one of them.
import { readdirSync } from 'node:fs';
import { extname, join, sep } from 'node:path';
import { run } from 'uvu/run';
import './support/same-everywhere.js';

const options = process.argv.slice(2);
const wantsReal = options.includes('--real');
const filters = options.filter((option) => !option.startsWith('--'));
/** On Windows Node, the tests run from a compiled copy. */
const suiteEnding = `.test${extname(import.meta.filename)}`;

const suites = readdirSync(import.meta.dirname, { recursive: true })
  .map((name) => String(name).replaceAll(sep, '/'))
  .filter((name) => name.endsWith(suiteEnding) && name.startsWith('real/') === wantsReal)
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)))
  .sort()
  .map((name) => ({ name, file: join(import.meta.dirname, name) }));

// uvu keeps its counts to itself, so they are read from its summary.
let printed = '';
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (chunk, ...rest) => {
  printed = (printed + chunk).slice(-1000);
  return write(chunk, ...rest);
};

await run(suites);

const count = (label) => Number(new RegExp(`${label}: +(\\d+)`).exec(printed)?.[1] ?? 0);
const passed = count('Passed');
const failed = count('Total') - passed;
write(`${passed} passed, ${failed} failed\n`, () => process.exit(failed > 0 || passed === 0 ? 1 : 0));
