// Whatever is typed, the checker answers with diagnostics, and its work grows in step with the script.
// MUTATIONS and MUTATION_SEED in the environment make a longer search.
import { readdirSync, readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { Script } from '../../src/engine/script.js';
import { createHostRegistry } from '../../src/host/bot/host-library.js';
import { seededRandom } from '../../src/host/base/seeded-random.js';
import { runScript } from '../support/run-script.js';
import { SCRIPT_TESTS_FOLDER } from '../support/script-tests.js';

const MUTATIONS = Number(process.env.MUTATIONS ?? 450);
const SEED = Number(process.env.MUTATION_SEED ?? 1);
const limits = { seconds: 0.05, callDepth: 50, megabytes: 8, stringLength: 100_000, containerItems: 10_000 };
const registry = createHostRegistry();

const originals = [SCRIPT_TESTS_FOLDER, join(import.meta.dirname, '..', '..', 'scripts')].flatMap((folder) => {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.tas'));
  return names.sort().map((name) => readFileSync(join(folder, name), 'utf8').replace(/(^|\s)\/\/ .*/gm, ''));
});

const TOKEN = /"(?:\\.|[^"\\\n{])*"|'(?:\\.|[^'\\])'|\d[\w.]*|\w+|[-+*/%&|^<>=!?]+|\s+|./gs;
const KINDS = [
  /^(bool|s?byte|char|u?(short|int|long)|float|double|decimal|string|object|var|void)$/,
  /^(["'\d].+|\d|null|true|false|default)$/,
  /^[A-Z]/,
  /^[a-z]/,
  /^[-+*/%&|^<>=!?]/,
  /^/,
];
const kindOf = (token) => KINDS.findIndex((kind) => kind.test(token));
const EXTREMES = ['null', 'default', '-1', '0', 'int.MaxValue', 'long.MinValue', 'double.NaN', '""', '[]', 'new()'];
const VOCABULARY = [...new Set(originals.flatMap((text) => text.match(TOKEN) ?? []))];
const VOCABULARY_BY_KIND = KINDS.map((_, kind) => VOCABULARY.filter((token) => kindOf(token) === kind));

/** Most edits swap like for like, since a script with a syntax error never reaches the later stages. */
function mutate(original, random) {
  const below = (limit) => Math.floor(random() * limit);
  const pick = (choices) => choices[below(choices.length)];
  const tokens = original.match(TOKEN);
  const placeOf = (isWanted) => pick([...tokens.keys()].filter((index) => isWanted(tokens[index]))) ?? 0;
  const replaceLiteral = (choices) => (tokens[placeOf((token) => kindOf(token) === 1)] = pick(choices));
  const edits = [
    (at) => (tokens[at] = pick(VOCABULARY_BY_KIND[kindOf(tokens[at])])),
    (at) => (tokens[at] = tokens[placeOf((token) => kindOf(token) === kindOf(tokens[at]))]),
    () => replaceLiteral(EXTREMES),
    () => replaceLiteral(VOCABULARY_BY_KIND[1]),
    (at) => tokens.splice(at, 1 + below(4), ' '),
    (at) => tokens.splice(at, below(2), pick(VOCABULARY)),
    (at) => tokens.splice(at, 0, pick(pick(originals).split('\n'))),
    () =>
      tokens.splice(
        placeOf((token) => token.includes('\n')),
        0,
        pick(original.split('\n')),
      ),
  ];
  do pick(edits)(placeOf((token) => /\S/.test(token)));
  while (random() < 0.4);
  return tokens.join('');
}

const watched = createContext({});
/** Turns a hang into an error. */
const withWatchdog = (action) => runInContext('action()', Object.assign(watched, { action }), { timeout: 30_000 });

function faultIn(text) {
  try {
    const { diagnostics, problem } = withWatchdog(() => runScript(text, { limits, registry }));
    if (problem?.code === 'internal') return problem.message;
    // The checker reports a RangeError as `too-complex`, which none of these scripts is.
    return diagnostics.find(({ code, message, span }) => {
      const isInText = span.start >= 0 && span.start <= span.end && span.end <= text.length;
      return code === 'too-complex' || !isInText || /\[object |`undefined`/.test(message);
    })?.message;
  } catch (thrown) {
    return thrown.stack;
  }
}

function assertNoFaults(count, make) {
  const random = seededRandom(SEED);
  const faults = new Map();
  for (let turn = 0; turn < count; turn++) {
    const text = make(originals[Math.floor(random() * originals.length)], random);
    const fault = faultIn(text);
    if (fault) faults.set(fault, `${fault}\nin this script:\n${text}`);
  }
  assert.ok(faults.size === 0, [...faults.values()].join('\n\n'));
}

test('a mutated script gives diagnostics, or runs without an internal failure', () => {
  assertNoFaults(MUTATIONS, mutate);
});

test('so does a script cut short', () => {
  assertNoFaults(MUTATIONS / 3, (text, random) => text.slice(0, Math.floor(random() * text.length)));
});

const nest = (open, core, close) => (size) => open.repeat(size) + core + close.repeat(size);
const numbered = (size, make) => Array.from({ length: size }, (_, index) => make(index)).join(' ');
const value = (make) => (size) => `var result = ${make(size)};`;

/** Statements of a given size. */
const GROWING = {
  statements: (size) => numbered(size, (index) => `int v${index} = n + ${index};`),
  parentheses: value(nest('(1 + ', 'n', ')')),
  'overloaded calls': value(nest('Math.Max(1, ', 'n', ')')),
  'generic calls': value(nest('Same(', 'n', ')')),
  'generic types': (size) => `${nest('List<', 'int', '>')(size)} deep = new();`,
  ternaries: value(nest('n > 0 ? 1 : ', '2L', '')),
  'ternaries without a type': (size) => `int? result = ${nest('n > 0 ? null : ', '2', '')(size)};`,
  'switch expressions': value(nest('n switch { 0 => 1, _ => ', '2', ' }')),
  'switch cases': (size) => `switch (n) { ${numbered(size * 10, (index) => `case ${index}: break;`)} }`,
  '`else if` chains': nest('if (n == 1) n++; else ', 'n--;', ''),
  'sums of numbers': value(nest('n + ', '1', '')),
  'sums of text': value(nest('', '""', ' + n')),
  interpolations: value(nest('$"{', 'n', '}"')),
  'LINQ chains': value(nest('', 'items', '.Select(x => x + 1)')),
  'lambdas in `Select`': value(
    (size) => numbered(size, (index) => `items.Select(x${index} =>`) + ' n' + ').First()'.repeat(size),
  ),
  'lambdas in `Sum`': value((size) => numbered(size, (index) => `items.Sum(x${index} =>`) + ' n' + ')'.repeat(size)),
  'lambdas in `Max`': value((size) => numbered(size, (index) => `items.Max(x${index} =>`) + ' n' + ')'.repeat(size)),
};

/** How many JavaScript functions of src/ are called to check the statements. */
async function callsToCheck(session, statements) {
  const text = `T Same<T>(T value) => value; void Test(int n, List<int> items) { ${statements} }`;
  const { diagnostics } = withWatchdog(() => new Script(new SourceFile('growing.tas', text), registry));
  const { result } = await session.post('Profiler.takePreciseCoverage');
  assert.equal(
    diagnostics.map(({ message }) => message),
    [],
  );
  const functions = result.filter(({ url }) => url.includes('/src/')).flatMap((script) => script.functions);
  return functions.reduce((sum, { ranges }) => sum + ranges[0].count, 0);
}

for (const [name, make] of Object.entries(GROWING)) {
  test(`the work for ${name} grows in step with their size`, async () => {
    const session = new Session();
    session.connect();
    try {
      await session.post('Profiler.enable');
      await session.post('Profiler.startPreciseCoverage', { callCount: true });
      // The first check also reads the library's declarations.
      await callsToCheck(session, make(2));
      const small = await callsToCheck(session, make(20));
      const large = await callsToCheck(session, make(80));
      assert.ok(large > small && large < small * 5, `four times the size takes ${large / small} times the calls`);
    } finally {
      session.disconnect();
    }
  });
}

test.run();
