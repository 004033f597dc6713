import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { chatEvent, runTas } from '../../../support/run-tas.js';
import { tempFolder } from '../../../support/temp-folder.js';
import { command } from '../../../support/test-bot.js';

/** About 40 kB, so that the runs would fill the heap three times over. */
const CHUNK = 'new double[5000]';
const RUNS = 5_000;
const handler = (declarations, body) => `${declarations} [Command("!go")] void Go() { ${body} }`;
const WASTEFUL = handler('List<int> few = [1];', 'var a = new double[5000]; var b = new double[5000];');

const CASES = {
  'a list, beside a script that makes more garbage': {
    leak: handler('List<double[]> kept = new();', `kept.Add(${CHUNK});`),
    other: WASTEFUL,
    reason: ': `kept` keeps growing',
  },
  'objects in a global dictionary that another script reads': {
    leak: handler(
      `global Dictionary<int, List<double[]>> all = new();`,
      `all[all.Count] = new List<double[]> { ${CHUNK} };`,
    ),
    other: handler('extern Dictionary<int, List<double[]>> all;', 'int n = all.Count;'),
    reason: ': `all` keeps growing',
  },
  "a field of an action's object": {
    file: 'actions/go.cs',
    leak: `class CPHInline { List<double[]> kept = new(); public bool Execute() { kept.Add(${CHUNK}); return true; } }`,
    other: WASTEFUL,
    reason: ': `CPHInline` keeps growing',
  },
  'a chain of objects': {
    leak: handler(
      `class Link { public Link Next; public double[] Load = ${CHUNK}; } Link head;`,
      'head = new Link { Next = head };',
    ),
    other: handler('', ''),
    reason: '',
  },
};

for (const [name, { file = 'events/leak.tas', leak, other, reason }] of Object.entries(CASES)) {
  test(`only the script that slowly fills the heap is paused: ${name}`, async () => {
    const folder = tempFolder({
      'scripts/events/a.tas': other,
      [`scripts/${file}`]: leak,
      'scripts/events/z.tas': other,
      'scripts/commands/hi.tas': command('Say("alive");'),
    });
    const input = chatEvent('!go').repeat(RUNS) + chatEvent('!hi');
    const { stdout } = await runTas(folder, ['simulate', '--json'], { input, nodeFlags: ['--max-old-space-size=64'] });
    assert.equal(
      stdout
        .trim()
        .split('\n')
        .map((line) => line && JSON.parse(line).text),
      [`${file} is using up the bot's memory${reason}. It is paused until it is saved again.`, 'alive'],
    );
  });
}

test.run();
