import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { defineClass, EventBus, method, runScripts } from '../../../src/index.js';
import { tempFolder, writeFiles } from '../../support/temp-folder.js';

test("a folder runs on the caller's bus, with the caller's services and sink", async () => {
  const BankType = defineClass('Bank', {
    members: () => [method('int Balance()', 'The coins.', ({ coins }) => coins)],
  });
  const script = (
    word,
  ) => `extern Bank bank; [OnEvent("ask")] void Ask(Bank same, ICommunication chat, IEventBus events) {
    chat.SendPublicChatMessage($"${word} {bank.Balance() + same.Balance()}"); events.Emit("answer", new { ok = true }); }`;
  const folder = tempFolder({ 'events/a.tas': script('has') });
  const [bus, seen] = [new EventBus(), []];
  bus.register('answer', ({ data, context }) => seen.push(`${data.ok} ${context.script}`));
  const services = { bank: { type: BankType, value: { coins: 4 } } };
  const scripts = await runScripts(folder, { bus, services, onEffect: ({ text }) => seen.push(text) });
  bus.emit({ type: 'ask' });
  writeFiles(folder, { 'events/a.tas': script('owns') });
  scripts.reload();
  bus.emit({ type: 'ask' });
  await scripts.close();
  bus.emit({ type: 'twitch.follow', data: { user: { id: '1', username: 'ann' } } });
  assert.equal(seen, ['has 8', 'true events/a.tas', 'owns 8', 'true events/a.tas']);
  assert.equal([bus.stats().handlers, bus.stats().errors], [1, 0]);
});

test('importing the package loads no other package, so neither SQLite nor Twitch', () => {
  const hooks = `export function resolve(name, context, next) { if (/^[@\\w]/.test(name) && !/^(node:|file:|tascript)/.test(name)) console.log(name); return next(name, context); }`;
  const input = `import { createRequire, register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hooks)}`)});
    const { EventBus } = await import('tascript');
    new EventBus().emit({ type: 'a' });
    console.log(Object.keys(createRequire(process.cwd() + '/').cache).length);`;
  const cwd = join(import.meta.dirname, '..', '..', '..');
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], { cwd, input, encoding: 'utf8' });
  assert.equal([stdout, stderr], ['0\n', '']);
});

test.run();
