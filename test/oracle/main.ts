// `npm run oracle`: holds the script tests and generated programs against real .NET.
import { Command, InvalidArgumentError } from 'commander';
import { compareGenerated } from './compare-generated.js';
import { compareScriptTests } from './compare-script-tests.js';
import { OracleError } from './dotnet.js';

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const options = new Command('npm run oracle --')
  .option('--seed <n>', 'chooses the generated programs', wholeNumber, 1)
  .option('--count <n>', 'how many programs to generate', wholeNumber, 16_000)
  .option('--only <text>', 'just the script tests with this in their path, and no generated programs')
  .option('--no-tests', 'just the generated programs')
  .option('--show <n>', 'how many differences to print of each kind', wholeNumber, 30)
  .parse()
  .opts();

function report({ differences, summary }) {
  for (const difference of differences.slice(0, options.show)) console.log(`${difference}\n`);
  console.log(`${summary}: ${differences.length} differ from .NET`);
  if (differences.length > 0) process.exitCode = 1;
}

try {
  if (options.tests) report(await compareScriptTests(options.only ?? ''));
  if (options.only === undefined && options.count > 0) report(await compareGenerated(options.seed, options.count));
} catch (thrown) {
  if (!(thrown instanceof OracleError)) throw thrown;
  console.error(thrown.message);
  process.exitCode = 2;
}
