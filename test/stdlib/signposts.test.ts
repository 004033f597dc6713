import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runScript } from '../support/run-script.js';

const PASTED = [
  ['ThreadPool.QueueUserWorkItem(null);', 'ThreadPool', 'Task.Run'],
  ['Task.Factory.StartNew(1);', 'Task.Factory', 'Task.Run'],
  ['var timer = new System.Timers.Timer(1000); timer.Start();', 'Timer', 'timers'],
  ['var c = new HttpClient(); string body = c.GetStringAsync("a").Result;', 'HttpClient', 'http'],
  ['var c = new System.Net.WebClient { Encoding = Encoding.UTF8 };', 'WebClient', 'http'],
  ['foreach (var line in File.ReadAllLines("a")) Console.WriteLine(line.Trim());', 'File', 'files'],
  ['if (!Directory.Exists("a")) return;', 'Directory', 'files'],
  ['var listener = new System.Net.HttpListener(); listener.Start();', 'HttpListener', 'cannot listen'],
  ['using var socket = new ClientWebSocket();', 'ClientWebSocket', 'web requests'],
  ['Process.Start("notepad");', 'Process', 'programs'],
  ['CPH.TryGetArg("user", out string user); Console.WriteLine(user);', 'CPH', 'Streamer.bot'],
  ['int n = int.Parse(Console.ReadLine());', 'Console.ReadLine', 'Main'],
  ['Environment.Exit(1);', 'Environment.Exit', 'return'],
  ['Memory<int> part = new int[2];', 'Memory', 'array'],
  ['var part = new int[2].AsMemory();', 'AsMemory', 'array'],
  ['JsonConvert.DefaultSettings = null;', 'JsonConvert.DefaultSettings', 'pass it to each call'],
  ['foreach (var p in "a".GetType().GetProperties()) Console.WriteLine(p.Name);', 'Type.GetProperties', 'reflection'],
  ['CultureInfo.DefaultThreadCurrentCulture = null;', 'CultureInfo.DefaultThreadCurrentCulture', 'rest of the run'],
];

for (const [code, name, advice] of PASTED) {
  test(`${code} gets one message`, () => {
    const { diagnostics } = runScript(`void Main() { ${code} }`);
    const said = diagnostics.map(({ message, hint }) => `${message} ${hint}`);
    assert.is(said.length, 1, said.join('\n'));
    assert.match(said[0], `\`${name}\``);
    assert.match(said[0], advice);
  });
}

const NOT_HAD = [
  ['var weak = new WeakReference<string>("a");', 'WeakReference'],
  ['var turned = Quaternion.Identity;', 'Quaternion'],
  ['System.Numerics.Plane.Normalize(default);', 'Plane'],
  ['int width = Console.WindowWidth;', 'Console.WindowWidth'],
  ['var all = new List<int>().AsParallel();', 'IEnumerable.AsParallel'],
  ['bool isFixed = new int[1].IsFixedSize;', 'Array.IsFixedSize'],
  ['var site = new FormatException().TargetSite;', 'Exception.TargetSite'],
  ['var task = new Task(() => { });', 'new Task'],
];

for (const [code, name] of NOT_HAD) {
  test(`${name} is known as a part of .NET`, () => {
    const said = runScript(`void Main() { ${code} }`).diagnostics.map(({ message }) => message);
    assert.equal(said, [`\`${name}\` is part of .NET, but scripts do not have it.`]);
  });
}

test("a variable's name with a capital is a slip, even if .NET has such a type", () => {
  const [{ hint }] = runScript('void Main() { int size = 1; Console.Write(Size); }').diagnostics;
  assert.match(hint, 'Did you mean `size`?');
});

test("a script's own name wins over a signpost", () => {
  const { output } = runScript('int Timer = 3; void Main() { Console.Write(Timer); }');
  assert.is(output, '3');
});

test.run();
