import { hasErrors } from '../../src/diagnostics/diagnostic.js';
import { SourceFile } from '../../src/diagnostics/source-file.js';
import { GlobalSpace } from '../../src/engine/global-space.js';
import { callMain, findMain } from '../../src/engine/main.js';
import { run } from '../../src/engine/run.js';
import { Script } from '../../src/engine/script.js';
import { VmNodeCopier } from '../../src/host/base/node-copier.js';
import { VirtualClock } from '../../src/host/base/virtual-clock.js';
import { DEFAULT_LIMITS } from '../../src/runtime/environment.js';
import { fail } from '../../src/runtime/failures.js';
import { Activity } from '../../src/runtime/waiting/activity.js';
import { createStandardRegistry } from '../../src/stdlib/standard-library.js';

const LONGEST_WAIT_MS = 60_000;

export const standardRegistry = createStandardRegistry();

/** Without copies; rebuilt at the first call or turn; and rebuilt in the middle of a loop or a recursion. */
export const WAYS_TO_RUN = {
  plain: undefined,
  'rebuilt at once': new VmNodeCopier(1, Infinity, Infinity),
  'rebuilt midway': new VmNodeCopier(3, Infinity, Infinity),
};

/** A fixed clock and a fixed random sequence. What it prints or warns of gathers in `output`. */
export function testEnvironment() {
  let state = 1;
  const environment = {
    output: '',
    platform: process.platform,
    now: () => Date.UTC(2024, 2, 9, 18, 30, 15, 250),
    random: () => (state = (state * 48271) % 2147483647) / 2147483647,
    write: (text) => void (environment.output += text),
    warn: (text) => void (environment.output += `warning: ${text}\n`),
  };
  return environment;
}

/** Checks a script and, if it has no errors, runs its `Main`. */
export function runScript(text, { limits = {}, registry = standardRegistry, nodeCopier } = {}) {
  const file = new SourceFile('test.tas', text);
  const script = new Script(file, registry, { isProgram: true });
  const main = findMain(script);
  const linked = new GlobalSpace().link([script]).get(script);
  const diagnostics = [...script.diagnostics, ...linked, ...main.diagnostics];
  if (hasErrors(diagnostics)) return { file, diagnostics, output: '' };

  const environment = Object.assign(testEnvironment(), { nodeCopier });
  const allLimits = { ...DEFAULT_LIMITS, seconds: 30, ...limits };
  const result = runWaiting(file, environment, allLimits, () => callMain(script, main.found, []));
  return { file, diagnostics, output: environment.output, problem: result.problem, limit: result.limit };
}

/** Runs the action and all that it waits for, on a virtual clock. As in a C# program, what outlasts it is dropped. */
function runWaiting(file, environment, limits, action) {
  const [clock, ready] = [new VirtualClock(0), [action]];
  const activity = new Activity({
    admit() {},
    count() {},
    resume: (stretch) => ready.push(stretch),
    after: (milliseconds, fire) => clock.after(milliseconds, fire),
    report: ({ message }) => environment.warn(`unobserved: ${message}`),
  });
  Object.assign(environment, { activity });
  for (;;) {
    while (ready.length === 0 && clock.elapsed < LONGEST_WAIT_MS) clock.advanceTo(clock.elapsed + 1);
    const stretch = ready.shift() ?? (() => fail('TimeoutException', 'Main never ended.'));
    const result = run(file, environment, limits, () => {
      stretch();
      activity.endStretch();
    });
    if (result.ok) activity.afterStretch(true);
    if (result.ok && activity.state === 'pending') continue;
    activity.end();
    return result;
  }
}
