// Runs every .tas file in this folder. `npm test -- scripts/ --only=strings/` runs some of them.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../support/run-script.js';
import { outputLines, readScriptTest, scriptTestNames } from '../support/script-tests.js';

const only = process.argv.find((option) => option.startsWith('--only='))?.slice('--only='.length) ?? '';

/** `line kind: text`, with the announced text in place of a message that contains it. */
function summarize(file, kind, { span, message, hint }, announced) {
  const { line } = file.positionAt(span.start);
  const full = hint ? `${message} ${hint}` : message;
  const match = announced.find((one) => one.line === line && one.kind === kind && full.includes(one.said));
  return `${line} ${kind}: ${match?.said ?? full}`;
}

for (const name of scriptTestNames().filter((one) => one.includes(only))) {
  test(name, () => {
    const expected = readScriptTest(name);
    const announced = [...expected.diagnostics, ...(expected.failure ? [expected.failure] : [])];
    assert.ok(announced.length + expected.prints.length > 0, 'the file announces nothing');

    const { file, diagnostics, output, problem } = runScript(expected.text);
    const reported = diagnostics.map((diagnostic) => summarize(file, diagnostic.severity, diagnostic, announced));
    if (problem) reported.push(summarize(file, 'fails', problem, announced));

    assert.equal(reported.sort(), announced.map(({ line, kind, said }) => `${line} ${kind}: ${said}`).sort());
    assert.equal(outputLines(output), expected.prints);
  });
}

test.run();
