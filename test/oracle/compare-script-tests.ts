// Holds what each plain C# file under test/scripts announces against .NET.
import { withOutsideScripts } from '../support/outside-scripts.js';
import { runScript } from '../support/run-script.js';
import { outputLines, readScriptTest, scriptTestNames } from '../support/script-tests.js';
import { runOnDotnet } from './dotnet.js';

function errorDifferences({ diagnostics }, { errors }) {
  const announced = new Set(diagnostics.filter(({ kind }) => kind === 'error').map(({ line }) => line));
  const refused = new Map(errors.toReversed().map(({ line, message }) => [line, message]));
  return [
    ...[...refused]
      .filter(([line]) => !announced.has(line))
      .map(([line, why]) => `line ${line}: C# refuses it: ${why}`),
    ...[...announced].filter((line) => !refused.has(line)).map((line) => `line ${line}: C# finds no error there`),
  ];
}

function outputDifferences({ prints }, { output }) {
  const printed = outputLines(output);
  const show = (line) => (line === undefined ? 'nothing' : JSON.stringify(line));
  return Array.from({ length: Math.max(prints.length, printed.length) }, (_, index) => index)
    .filter((index) => prints[index] !== printed[index])
    .slice(0, 5)
    .map((index) => `output ${index + 1}: announces ${show(prints[index])}, but .NET prints ${show(printed[index])}`);
}

function failureDifferences({ failure: announced, text }, { failure }) {
  if (!failure) return announced ? [`line ${announced.line}: .NET does not fail there`] : [];
  const { type, message, firstLine, lastLine } = failure;
  const happened = `line ${firstLine}: .NET throws ${type}: ${message}`;
  if (!announced) return [happened];
  if (firstLine > 0 && (announced.line < firstLine || announced.line > lastLine)) {
    return [`${happened}, but line ${announced.line} announces the failure`];
  }
  // A file may announce only our own words, so the type comes from a run.
  const ours = runScript(text).problem?.message ?? 'nothing';
  return ours.startsWith(`${type}:`) ? [] : [`${happened}, but we throw ${ours}`];
}

/** How a test, as `readScriptTest` gives it, differs from its outcome on .NET. */
export function differencesOf(test, outcome) {
  const isRefused = outcome.errors.length > 0 || test.diagnostics.some(({ kind }) => kind === 'error');
  if (isRefused) return errorDifferences(test, outcome);
  return [...outputDifferences(test, outcome), ...failureDifferences(test, outcome)];
}

async function compare(all, only) {
  const chosen = all.filter(({ name }) => name.includes(only));
  const tests = chosen.filter(({ isPlainCSharp }) => isPlainCSharp);
  const outcomes = await runOnDotnet(tests);
  const differences = tests.flatMap((test, index) => {
    const found = differencesOf(test, outcomes[index]);
    return found.length > 0 ? [[test.name, ...found].join('\n  ')] : [];
  });
  if (tests.length === 0) differences.push(`No plain C# test has "${only}" in its name.`);
  return { differences, summary: `${tests.length} script tests (${chosen.length - tests.length} more are not C#)` };
}

export function compareScriptTests(only) {
  const inside = scriptTestNames().map((name) => readScriptTest(name));
  return withOutsideScripts(['files', 'http'], (outside) => compare([...inside, ...outside], only));
}
