// Runs every .tas file in this folder, with and without rebuilding. `npm test -- scripts/ --only=strings/` runs some of them.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript, WAYS_TO_RUN } from '../support/run-script.js';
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

    for (const [way, nodeCopier] of Object.entries(WAYS_TO_RUN)) {
      const { file, diagnostics, output, problem } = runScript(expected.text, { nodeCopier });
      const reported = diagnostics.map((diagnostic) => summarize(file, diagnostic.severity, diagnostic, announced));
      if (problem) reported.push(summarize(file, 'fails', problem, announced));

      assert.equal(reported.sort(), announced.map(({ line, kind, said }) => `${line} ${kind}: ${said}`).sort(), way);
      assert.equal(outputLines(output), expected.prints, way);
      if (diagnostics.some(({ severity }) => severity === 'error')) return;
    }
  });
}

test.run();
