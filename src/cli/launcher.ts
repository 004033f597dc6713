// dist/tas.js and dist/practice.js. It starts a bundled program from V8's compiled form, which halves the start-up time.
// The first run of each command that succeeds writes that form, where the package's folder allows it.
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const { createRequire } = process.getBuiltinModule('node:module');
const { Script } = process.getBuiltinModule('node:vm');

/** Set by the build. Each name holds a hash of the contents. */
declare const PROGRAM_FILES: { readonly run?: string; readonly start?: string; readonly other: string };

const command = process.argv.slice(2).find((word) => word !== '--') ?? '';

const programName = command === 'open' ? 'start' : command;
const ownFile = programName === 'run' || programName === 'start' ? PROGRAM_FILES[programName] : undefined;
const programPath = path.join(import.meta.dirname, 'chunks', ownFile ?? PROGRAM_FILES.other);

// V8 refuses a cache that another version made, or the same one under other flags.
const variant = [process.versions.node, ...process.execArgv, /^[a-z]{1,12}$/.exec(command)?.[0]].join('-');
const cachePath = `${programPath}.${variant.replace(/[^\w.]+/g, '-').slice(0, 100)}.cache`;

function readCache(): Buffer | undefined {
  try {
    return fs.readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

function writeCache(program: InstanceType<typeof Script>): void {
  const draft = `${cachePath}.${process.pid}`;
  try {
    fs.accessSync(path.dirname(cachePath), fs.constants.W_OK);
    fs.writeFileSync(draft, program.createCachedData(), { flush: true });
    fs.renameSync(draft, cachePath);
  } catch {
    // Without a cache it only starts more slowly.
  }
}

/** In a function, so that the cache's megabytes are not kept. */
function loadProgram(): InstanceType<typeof Script> {
  const cachedData = readCache();
  const program = new Script(fs.readFileSync(programPath, 'latin1'), { filename: programPath, cachedData });
  if (!cachedData || program.cachedDataRejected) process.once('exit', (code) => code === 0 && writeCache(program));
  return program;
}

loadProgram().runInThisContext()(createRequire(programPath), import.meta.url, import.meta.dirname);
