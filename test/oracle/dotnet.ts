// Runs scripts on real .NET. It calls the SDK's compiler directly, so nothing is restored and no server stays behind.
import { execFile } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const VERSION = 10;
const COMPILER_LIBRARIES = ['Microsoft.CodeAnalysis.dll', 'Microsoft.CodeAnalysis.CSharp.dll'];
/** The SDK ships version 13 for its own use. */
const NEWTONSOFT = 'Newtonsoft.Json.dll';
const RUNTIME_CONFIG = {
  runtimeOptions: {
    framework: { name: 'Microsoft.NETCore.App', version: `${VERSION}.0.0` },
    configProperties: { 'System.GC.Concurrent': false, 'System.Runtime.TieredPGO': false },
  },
};

/** The oracle cannot give an answer; its message says why. */
export class OracleError extends Error {}

function dotnet(...args) {
  // Text is compared by ICU's rules, as on a desktop, even where a container has switched them off.
  const env = {
    ...process.env,
    DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '0',
    DOTNET_CLI_TELEMETRY_OPTOUT: '1',
    no_proxy: '127.0.0.1',
  };
  return promisify(execFile)('dotnet', args, { env });
}

async function findSdk() {
  const { stdout } = await dotnet('--list-sdks').catch(() => ({ stdout: '' }));
  const found = [...stdout.matchAll(/^((\d+)\.\S+) \[(.*)\]/gm)].findLast(([, , major]) => Number(major) === VERSION);
  if (!found) {
    throw new OracleError(
      `The oracle needs the .NET ${VERSION} SDK, with \`dotnet\` on the PATH. \`npm test\` does not.`,
    );
  }
  const [, version, , sdks] = found;
  const packs = join(sdks, '..', 'packs', 'Microsoft.NETCore.App.Ref');
  const pack = existsSync(packs) && readdirSync(packs).findLast((name) => name.startsWith(`${VERSION}.`));
  if (!pack) throw new OracleError(`The .NET SDK lacks its targeting pack, which belongs in ${packs}.`);
  const folder = join(packs, pack, 'ref', `net${VERSION}.0`);
  const references = readdirSync(folder).filter((name) => /^(System.*|Microsoft\.CSharp)\.dll$/.test(name));
  const newtonsoft = join(sdks, version, NEWTONSOFT);
  return {
    compiler: join(sdks, version, 'Roslyn', 'bincore'),
    references: [...references.map((name) => join(folder, name)), newtonsoft],
    newtonsoft,
  };
}

async function buildRunner({ compiler, references, newtonsoft }, folder) {
  copyFileSync(newtonsoft, join(folder, NEWTONSOFT));
  for (const name of COMPILER_LIBRARIES) copyFileSync(join(compiler, name), join(folder, name));
  writeFileSync(join(folder, 'Runner.runtimeconfig.json'), JSON.stringify(RUNTIME_CONFIG));
  const runner = join(folder, 'Runner.dll');
  const libraries = [...references, ...COMPILER_LIBRARIES.map((name) => join(folder, name))];
  const sources = ['Runner.cs', 'Wrapper.cs'].map((name) => `"${join(import.meta.dirname, name)}"`);
  // In a file, since they are too long for a command line on Windows.
  const options = join(folder, 'options.rsp');
  writeFileSync(options, [`-out:"${runner}"`, ...libraries.map((path) => `-r:"${path}"`), ...sources].join('\n'));
  await dotnet(join(compiler, 'csc.dll'), '-nologo', `@${options}`).catch(({ stdout, stderr }) => {
    throw new OracleError(`The oracle's runner does not compile:\n${stdout}${stderr}`);
  });
  return runner;
}

function readOutcomes(path) {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').filter(Boolean) : [];
  return lines.map((line) => {
    const { errors, output, failure } = JSON.parse(line);
    return { errors, output: Buffer.from(output, 'base64').toString('utf16le'), failure };
  });
}

/**
 * For each `{ name, text }`: `errors` as `{ line, message }`, `output`, and a `failure` as
 * `{ type, message, trace, firstLine, lastLine }`. `shared` is C# that all of them can use.
 */
export async function runOnDotnet(scripts, shared = '') {
  const sdk = await findSdk();
  const folder = mkdtempSync(join(tmpdir(), 'tas-oracle-'));
  try {
    const [job, results] = [join(folder, 'job.json'), join(folder, 'results.jsonl')];
    writeFileSync(
      job,
      JSON.stringify({ references: sdk.references, shared, scripts: scripts.map(({ text }) => text) }),
    );
    await dotnet(await buildRunner(sdk, folder), job, results).catch(({ stderr }) => {
      const during = existsSync(results) ? scripts[readOutcomes(results).length]?.name : 'the build';
      throw new OracleError(`.NET stopped in ${during}:\n${stderr.slice(0, 2000)}`);
    });
    return readOutcomes(results);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
