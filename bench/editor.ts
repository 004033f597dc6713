// What an editor asks after each keystroke, on a script of 300 lines among the starter scripts.
import { join } from 'node:path';
import { completionsAt } from '../src/editor/completion.js';
import { hoverAt } from '../src/editor/hover.js';
import { signaturesAt } from '../src/editor/signature-help.js';
import { parseScript } from '../src/parser/parse.js';
import { diagnoseText, editorRegistry, importableBy } from '../src/host/tools/checking/diagnose-text.js';

const FOLDER = join(import.meta.dirname, '..', 'scripts');
const NAME = 'events/long.tas';
const ROUNDS = 100;
const TARGET_MILLISECONDS = 30;

const command = (n: number): string => `// Lists who has more than the sender.
[Command("!top${n}"), Cooldown(5)]
void Top${n}(User user, int places = 3)
{
    long own = user.GetDatum<long>("points");
    var ahead = scriptHelper.GetAllUsersWithDatum("points")
        .Where(other => other.GetDatum<long>("points") > own)
        .OrderByDescending(other => other.GetDatum<long>("points"))
        .Take(Math.Clamp(places, 1, 10)).ToList();
    for (int i = 0; i < ahead.Count; i++)
    {
        communication.SendPublicChatMessage($"{i + 1}. {ahead[i].TwitchUserName.ToUpper()} ({own:N0})");
    }
}
`;
const commands = Array.from({ length: 21 }, (_, n) => command(n));
const head = `extern ICommunication communication;\nextern IScriptHelper scriptHelper;\n${commands.join('')}`;

/** Asks at the end of a line that is being typed. */
function typing(line: string, ask: (text: string, offset: number) => unknown): () => unknown {
  const before = `${head}void Last(List<string> words)\n{\n    ${line}`;
  return () => ask(`${before}\n}`, before.length);
}

const registry = editorRegistry();
const complete = (text: string, offset: number): unknown =>
  completionsAt(text, offset, registry, { importable: importableBy(FOLDER, NAME) }).items[0];

/** Each gives something truthy, or else it has measured nothing. */
const CASES: Record<string, () => unknown> = {
  parsing: typing('', (text) => parseScript(text)),
  diagnostics: typing('words.Clear();', (text) => diagnoseText(FOLDER, NAME, text).length === 0),
  'diagnostics, a typo': typing('wrods.Clear();', (text) => diagnoseText(FOLDER, NAME, text).length === 1),
  'completion, members': typing('words.', complete),
  'completion, all names': typing('', complete),
  hover: typing('words.Clear', (text, offset) => hoverAt(text, offset, registry)),
  'signature help': typing('words.Add(', (text, offset) => signaturesAt(text, offset, registry)),
};

const times = new Map(Object.keys(CASES).map((name) => [name, [] as number[]]));
for (let round = 0; round < ROUNDS; round++) {
  for (const [name, ask] of Object.entries(CASES)) {
    const start = performance.now();
    if (!ask()) throw new Error(`The case "${name}" has no answer.`);
    times.get(name)?.push(performance.now() - start);
  }
}

const quantile = (all: number[] = [], share: number): number =>
  all.toSorted((a, b) => a - b)[Math.floor(all.length * share)];
const rounded = (value: number): number => Number(value.toFixed(1));
const rows = [...times].map(([name, all]) => {
  const median = quantile(all, 0.5);
  const row = {
    'first ms': rounded(all[0]),
    'median ms': rounded(median),
    '95% ms': rounded(quantile(all, 0.95)),
    'times parsing': rounded(median / quantile(times.get('parsing'), 0.5)),
  };
  return [name, row] as const;
});
console.log(`${head.split('\n').length + 3} lines. The target is ${TARGET_MILLISECONDS} ms.`);
console.table(Object.fromEntries(rows));
