// Runs generated programs here and on .NET. Both must refuse a program, or both must print the same.
import { runScript, WAYS_TO_RUN } from '../support/run-script.js';
import { runOnDotnet } from './dotnet.js';
import { generatePrograms, HELPERS } from './generator/programs.js';

const REFUSED = 'refuses it';
const LEFT_OUT = 'left out';
const SHARED = `global using static Helpers; static class Helpers { ${HELPERS.map((one) => `public static ${one}`).join('\n')} }`;

/** `verdict` must be the same on both sides; `detail` is for the reader. */
function ourResult({ text }, nodeCopier) {
  const helpers = HELPERS.filter((helper) => text.includes(/ (\w+)[<(]/.exec(helper)[1]));
  try {
    const { diagnostics, output, problem } = runScript([text, ...helpers].join('\n'), { nodeCopier });
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) return { verdict: REFUSED, detail: error.message };
    return ranWith(output, problem?.message.split(':')[0], problem?.message);
  } catch (thrown) {
    return { verdict: 'crashes', detail: thrown.stack };
  }
}

/** Left out: .NET's `%` overflows for a few huge decimals, though the remainder fits. We give the remainder. */
const isRemainderOverflow = (failure) => failure?.type === 'OverflowException' && failure.trace.includes('VarDecMod');

/** Left out: scripts may round a whole number, and give a `const float` or `decimal` a `double`, as in TASagentBot. */
function isAcceptedInScripts({ message }, text) {
  if (/^CS0121.*'System\.Math\.(?:Floor|Ceiling|Round)\(decimal/.test(message)) return true;
  return /^CS0(?:266|664).*\bdouble\b/.test(message) && /\bconst (?:float|decimal) /.test(text);
}

function dotnetResult({ errors, output, failure }, { text }) {
  const isDialect = errors.length > 0 && errors.every((error) => isAcceptedInScripts(error, text));
  if (isDialect || isRemainderOverflow(failure)) return { verdict: LEFT_OUT };
  if (errors.length > 0) return { verdict: REFUSED, detail: errors[0].message };
  return ranWith(output, failure?.type, failure?.message);
}

function ranWith(output, exceptionType, detail = '') {
  return { verdict: JSON.stringify(output) + (exceptionType ? ` then ${exceptionType}` : ''), detail };
}

export async function compareGenerated(seed, count) {
  const programs = generatePrograms(seed, count);
  const theirs = (await runOnDotnet(programs, SHARED)).map((outcome, index) => dotnetResult(outcome, programs[index]));
  const differences = programs.flatMap((program, index) => {
    const dotnet = theirs[index];
    if (dotnet.verdict === LEFT_OUT) return [];
    for (const [way, nodeCopier] of Object.entries(WAYS_TO_RUN)) {
      const ours = ourResult(program, nodeCopier);
      const sides = [`.NET: ${dotnet.verdict} ${dotnet.detail}`, `ours, ${way}: ${ours.verdict} ${ours.detail}`];
      if (ours.verdict !== dotnet.verdict) return [[`${program.name}: ${program.text}`, ...sides].join('\n  ')];
      if (ours.verdict === REFUSED) break;
    }
    return [];
  });
  const refused = theirs.filter(({ verdict }) => verdict === REFUSED).length;
  return {
    differences: differences.sort((a, b) => a.length - b.length),
    summary: `${count} generated programs of seed ${seed} (.NET ran ${count - refused} and refused ${refused})`,
  };
}
