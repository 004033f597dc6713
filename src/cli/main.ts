// The `tas` command. Each command's file is loaded only when it is asked for, which keeps start-up short.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { printable } from '../diagnostics/printable.js';
import { withoutSecrets } from '../host/base/secrets.js';
import { messageOf, UserError } from '../host/base/user-error.js';
import { channelName } from '../host/features/twitch/settings.js';
import { DEFAULT_SCRIPTS_FOLDER } from './options.js';
import { settleScriptsFolder } from './user-folder.js';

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
const homeOption = (): Option =>
  new Option('--home <DIR>', 'your folder (default: $TASCRIPT_HOME, or "TAScript" in your home folder)');
const dataOption = (what = 'stored data'): Option =>
  new Option('--data <DIR>', `where ${what} is kept (default: "data" beside the scripts folder)`);

/** Takes the command's arguments and then its options. Gives the exit code, or nothing for 0. */
type Action = (...args: never[]) => number | void | Promise<number | void>;

function lazily<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Action>>,
  name: Name,
): (...args: unknown[]) => Promise<void> {
  return async (...args) => {
    const file = await load();
    process.exitCode = (await file[name](...(args as never[]))) ?? 0;
  };
}

const program = new Command('tas')
  .description('Runs C#-like scripts for Twitch alerts and chat commands.')
  .version(manifest.version)
  .showHelpAfterError('Add --help to see how it is used.')
  .hook('preAction', (_program, command) => settleScriptsFolder(command))
  .exitOverride();

program
  .command('open')
  .description('run the bot in your own folder, and open the studio')
  .addOption(homeOption())
  .option('--port <N>', "the overlay's port", asPort)
  .option('--no-browser', "print the studio's address, and open nothing")
  .action(lazily(() => import('./open.js'), 'openCommand'));

program
  .command('start')
  .description('run the bot')
  .addOption(scriptsOption())
  .addOption(dataOption())
  .option('--port <N>', "the overlay's port", asPort)
  .option('--channel <NAME>', 'the Twitch channel to join', asChannel)
  .addOption(new Option('--from-npm').hideHelp())
  .action(lazily(() => import('./start.js'), 'startCommand'));

program
  .command('stop')
  .description('stop the running bot, and wait until it has ended')
  .addOption(homeOption())
  .option('--scripts <DIR>', 'the scripts folder that it was started with')
  .addOption(dataOption())
  .action(lazily(() => import('./stop.js'), 'stopCommand'));

program
  .command('login')
  .description('log in to Twitch')
  .option('--bot', 'log in a separate account for the bot to talk as')
  .addOption(scriptsOption())
  .addOption(dataOption('the login'))
  .action(lazily(() => import('./login.js'), 'loginCommand'));

program
  .command('init')
  .description('write the starter scripts and tas.toml')
  .argument('[DIR]', 'where to put them', '.')
  .option('--scripts <DIR>', 'the scripts folder to write (default: "scripts" in DIR)')
  .action(lazily(() => import('./init.js'), 'initCommand'));

program
  .command('import')
  .description('bring over a TASagentBot folder, or the actions of a Streamer.bot export')
  .argument('<SOURCE>', 'the folder that holds Config and Data, a .sb file, or a file that holds an export string')
  .option('--enable', "switch on the export's scripts, also those of an earlier import")
  .addOption(scriptsOption())
  .addOption(dataOption())
  .action(lazily(() => import('./import.js'), 'importCommand'));

const data = program.command('data').description('export, import or restore stored data');
const dataCommand = (name: string): Command => data.command(name).addOption(scriptsOption()).addOption(dataOption());

dataCommand('export')
  .description('write all stored data as JSON')
  .argument('[FILE]', 'a new file (default: standard output)')
  .action(lazily(() => import('./data.js'), 'exportData'));

dataCommand('import')
  .description('add what an exported file holds')
  .argument('<FILE>', 'a file that `data export` wrote')
  .option('--overwrite', 'replace stored values that differ, after making a backup')
  .action(lazily(() => import('./data.js'), 'importData'));

dataCommand('restore')
  .description('go back to a backup, and set the present data aside')
  .argument('[BACKUP]', 'its file name (default: the newest sound one, if the data is damaged)')
  .action(lazily(() => import('./data.js'), 'restoreData'));

program
  .command('check')
  .description('list the mistakes in scripts, without running them')
  .argument('[PATH...]', 'files or folders (default: the scripts folder)')
  .addOption(scriptsOption())
  .option('--json', 'print one JSON object a line')
  .option('--fix', 'first mend the mistakes that leave no doubt')
  .option('--reach', 'list what every script would reach, and not only the actions')
  .action(lazily(() => import('./check.js'), 'checkCommand'));

program
  .command('run')
  .description("call a script's Main function")
  .argument('<FILE>', 'the script')
  .argument('[ARG...]', 'what Main(string[] args) receives')
  .option('--timeout <S>', 'stop it after this many seconds', asSeconds)
  .action(lazily(() => import('./run.js'), 'runCommand'));

program
  .command('repl')
  .description('try code, and fire events at your scripts')
  .addOption(scriptsOption())
  .action(lazily(() => import('./repl.js'), 'replCommand'));

program
  .command('simulate')
  .description('play events offline and print their effects')
  .argument('[FILE]', 'one event a line (default: standard input)')
  .addOption(scriptsOption())
  .option('--data <DIR>', 'keep stored data here (default: in memory)')
  .option('--seed <N>', 'make random choices repeatable', asSeed)
  .option('--json', 'print one JSON object a line')
  .option('--explain', 'say which handlers ran for each event, and what stopped the others')
  .action(lazily(() => import('./simulate.js'), 'simulateCommand'));

program
  .command('draw')
  .description('draw one canvas script into a PNG file')
  .argument('<FILE>', 'the script')
  .requiredOption('--out <PNG>', 'the file to write')
  .option('--size <WxH>', "the size in pixels (default: the script's own, or 256x256)")
  .option('--args <TEXT>', 'what its Draw function receives', '')
  .option('--answers <FILE>', 'answers to what it awaits, one a line, as for simulate')
  .option('--watch', 'draw again after each save')
  .action(lazily(() => import('./draw.js'), 'drawCommand'));

program
  .command('test')
  .description('run the tests in the tests folder')
  .argument('[FILTER]', "run only those with this in their name or in their file's")
  .addOption(scriptsOption())
  .action(lazily(() => import('./test.js'), 'testCommand'));

program
  .command('lsp')
  .description('serve an editor, over standard input and output')
  .option('--stdio', 'accepted because editors add it')
  .addOption(new Option('--clientProcessId <ID>').hideHelp())
  .action(lazily(() => import('./lsp.js'), 'lspCommand'));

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
