import { hasErrors } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { GlobalSpace } from '../../src/engine/global-space.js';
import { callMain, findMain } from '../../src/engine/main.js';
import { run } from '../../src/engine/run.js';
import { Script } from '../../src/engine/script.js';
import { DEFAULT_LIMITS } from '../../src/runtime/environment.js';
import { createStandardRegistry } from '../../src/stdlib/standard-library.js';

export const standardRegistry = createStandardRegistry();

/** A fixed clock and a fixed random sequence. What it prints or warns of gathers in `output`. */
export function testEnvironment() {
  let state = 1;
  const environment = {
    output: '',
    now: () => Date.UTC(2024, 2, 9, 18, 30, 15, 250),
    random: () => (state = (state * 48271) % 2147483647) / 2147483647,
    write: (text) => void (environment.output += text),
    warn: (text) => void (environment.output += `warning: ${text}\n`),
  };
  return environment;
}

/** Checks a script and, if it has no errors, runs its `Main`. */
export function runScript(text, { limits = {}, registry = standardRegistry } = {}) {
  const file = new SourceFile('test.tas', text);
  const script = new Script(file, registry);
  const main = findMain(script);
  const linked = new GlobalSpace().link([script]).get(script);
  const diagnostics = [...script.diagnostics, ...linked, ...main.diagnostics];
  if (hasErrors(diagnostics)) return { file, diagnostics, output: '' };

  const environment = testEnvironment();
  const allLimits = { ...DEFAULT_LIMITS, seconds: 30, ...limits };
  const result = run(file, environment, allLimits, () => callMain(script, main.found, []));
  return { file, diagnostics, output: environment.output, problem: result.problem, limit: result.limit };
}
