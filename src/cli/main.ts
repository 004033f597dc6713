// The `tas` command. Each command's file is loaded only when it is asked for, which keeps start-up short.
import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { printable } from '../diagnostics/printable.js';
import { channelName } from '../host/features/twitch/settings.js';
import { withoutSecrets } from '../host/base/secrets.js';
import { messageOf, UserError } from '../host/base/user-error.js';
import {
  DEFAULT_SCRIPTS_FOLDER,
  type DataOptions,
  type DrawOptions,
  type ImportOptions,
  type LoginOptions,
  type ReplOptions,
  type RunOptions,
  type SimulateOptions,
  type StartOptions,
} from './options.js';

const WRONG_USAGE = 2;

function refuse(wanted: string): never {
  throw new InvalidArgumentError(`It must be ${wanted}.`);
}

const asPort = (text: string): number =>
  /^\d+$/.test(text) && Number(text) <= 65_535 ? Number(text) : refuse('a whole number from 0 to 65535');
const asSeed = (text: string): number => (/^-?\d{1,15}$/.test(text) ? Number(text) : refuse('a whole number'));
const asSeconds = (text: string): number => (Number(text) > 0 ? Number(text) : refuse('a number of seconds above 0'));
const asChannel = (text: string): string => channelName(text) ?? refuse("a Twitch channel's name or address");

const scriptsOption = (): Option => new Option('--scripts <DIR>', 'the scripts folder').default(DEFAULT_SCRIPTS_FOLDER);

const program = new Command('tas')
  .description('Runs C#-like scripts for Twitch alerts and chat commands.')
  .version(manifest.version)
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride();

program
  .command('start')
  .description('run the bot')
  .addOption(scriptsOption())
  .option('--data <DIR>', 'where stored data is kept (default: "data" beside the scripts folder)')
  .option('--port <N>', "the overlay's port", asPort)
  .option('--channel <NAME>', 'the Twitch channel to join', asChannel)
  .action(async (options: StartOptions) => {
    const { startCommand } = await import('./start.js');
    process.exitCode = await startCommand(options);
  });

program
  .command('login')
  .description('log in to Twitch')
  .option('--bot', 'log in a separate account for the bot to talk as')
  .addOption(scriptsOption())
  .option('--data <DIR>', 'where the login is kept (default: "data" beside the scripts folder)')
  .action(async (options: LoginOptions) => {
    const { loginCommand } = await import('./login.js');
    process.exitCode = await loginCommand(options);
  });

program
  .command('init')
  .description('write the starter scripts and tas.toml')
  .argument('[DIR]', 'where to put them', '.')
  .option('--scripts <DIR>', 'the scripts folder to write (default: "scripts" in DIR)')
  .action(async (folder: string, { scripts = join(folder, DEFAULT_SCRIPTS_FOLDER) }: { scripts?: string }) => {
    const { initCommand } = await import('./init.js');
    process.exitCode = await initCommand({ scripts });
  });

program
  .command('import')
  .description('bring over the scripts, sounds, data and users of a TASagentBot folder')
  .argument('<DIR>', 'the folder that holds Config and Data')
  .addOption(scriptsOption())
  .option('--data <DIR>', 'where stored data is kept (default: "data" beside the scripts folder)')
  .action(async (folder: string, options: ImportOptions) => {
    const { importCommand } = await import('./import.js');
    process.exitCode = importCommand(folder, options);
  });

const data = program.command('data').description('export, import or restore stored data');
const dataCommand = (name: string): Command =>
  data
    .command(name)
    .addOption(scriptsOption())
    .option('--data <DIR>', 'where stored data is kept (default: "data" beside the scripts folder)');

dataCommand('export')
  .description('write all stored data as JSON')
  .argument('[FILE]', 'a new file (default: standard output)')
  .action(async (file: string | undefined, options: DataOptions) =>
    (await import('./data.js')).exportData(file, options),
  );

dataCommand('import')
  .description('add what an exported file holds')
  .argument('<FILE>', 'a file that `tas data export` wrote')
  .option('--overwrite', 'replace stored values that differ, after making a backup')
  .action(async (file: string, options: DataOptions) => (await import('./data.js')).importData(file, options));

dataCommand('restore')
  .description('go back to a backup, and set the present data aside')
  .argument('[BACKUP]', 'its file name (default: the newest sound one, if the data is damaged)')
  .action(async (name: string | undefined, options: DataOptions) =>
    (await import('./data.js')).restoreData(name, options),
  );

program
  .command('check')
  .description('list the mistakes in scripts, without running them')
  .argument('[PATH...]', 'files or folders (default: the scripts folder)')
  .addOption(scriptsOption())
  .option('--json', 'print one JSON object a line')
  .action(async (paths: string[], { scripts, json }: { scripts: string; json?: boolean }) => {
    const { checkCommand } = await import('./check.js');
    process.exitCode = checkCommand({ paths: paths.length > 0 ? paths : [scripts], json });
  });

program
  .command('run')
  .description("call a script's Main function")
  .argument('<FILE>', 'the script')
  .argument('[ARG...]', 'what Main(string[] args) receives')
  .option('--timeout <S>', 'stop it after this many seconds', asSeconds)
  .action(async (file: string, args: string[], { timeout }: Pick<RunOptions, 'timeout'>) => {
    const { runCommand } = await import('./run.js');
    process.exitCode = await runCommand({ file, args, timeout });
  });

program
  .command('repl')
  .description('try code, and fire events at your scripts')
  .addOption(scriptsOption())
  .action(async (options: ReplOptions) => {
    const { replCommand } = await import('./repl.js');
    process.exitCode = await replCommand(options);
  });

program
  .command('simulate')
  .description('play events offline and print their effects')
  .argument('[FILE]', 'one event a line (default: standard input)')
  .addOption(scriptsOption())
  .option('--data <DIR>', 'keep stored data here (default: in memory)')
  .option('--seed <N>', 'make random choices repeatable', asSeed)
  .option('--json', 'print one JSON object a line')
  .option('--explain', 'say which handlers ran for each event, and what stopped the others')
  .action(async (file: string | undefined, options: SimulateOptions) => {
    const { simulateCommand } = await import('./simulate.js');
    process.exitCode = await simulateCommand({ ...options, file });
  });

program
  .command('draw')
  .description('draw one canvas script into a PNG file')
  .argument('<FILE>', 'the script')
  .requiredOption('--out <PNG>', 'the file to write')
  .option('--size <WxH>', "the size in pixels (default: the script's own, or 256x256)")
  .option('--args <TEXT>', 'what its Draw function receives', '')
  .option('--watch', 'draw again after each save')
  .action(async (file: string, options: DrawOptions) => {
    const { drawCommand } = await import('./draw.js');
    process.exitCode = await drawCommand({ ...options, file });
  });

program
  .command('test')
  .description('run the tests in the tests folder')
  .argument('[FILTER]', "run only those with this in their name or in their file's")
  .addOption(scriptsOption())
  .action(async (filter: string | undefined, { scripts }: { scripts: string }) => {
    const { testCommand } = await import('./test.js');
    process.exitCode = await testCommand({ scripts, filter });
  });

program
  .command('lsp')
  .description('serve an editor, over standard input and output')
  .option('--stdio', 'accepted because editors add it')
  .addOption(new Option('--clientProcessId <ID>').hideHelp())
  .action(async () => {
    const { lspCommand } = await import('./lsp.js');
    lspCommand();
  });

/** Says what ended the command, never with a stack trace, and gives the exit code. */
function report(thrown: unknown): number {
  if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : WRONG_USAGE;
  // Whoever read the output has seen enough, as with `| head`.
  if ((thrown as NodeJS.ErrnoException | undefined)?.code === 'EPIPE') return 0;
  const isUsers = thrown instanceof UserError;
  const message = isUsers ? thrown.message : `tas failed through a fault of its own: ${messageOf(thrown)}`;
  process.stderr.write(`${withoutSecrets(message).split('\n').map(printable).join('\n')}\n`);
  return isUsers ? WRONG_USAGE : 1;
}

process.on('uncaughtException', (thrown) => process.exit(report(thrown)));
program.parseAsync().catch((thrown: unknown) => {
  process.exitCode = report(thrown);
});
