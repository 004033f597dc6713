// Each kind of fix is applied: the mistake must be gone, and no other must have come.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { applyEdits } from '../../src/diagnostics/fix.js';
import { diagnoseText } from '../../src/host/tools/checking/diagnose-text.js';
import { tempFolder } from '../support/temp-folder.js';

const folder = tempFolder();
const diagnose = (text, name = 'events/a.tas') => diagnoseText(folder, name, text);

const HELPERS = `
void Say(string text) { }
Task<int> Roll() => Task.FromResult(4);
int Luck() => 7;
enum Rank { Gold }`;
const PARAMETERS = 'int n, string w, bool open, int? maybe, object thing, List<string> words, User user';
const inFunction = (code, head = 'void') => `${head} F(${PARAMETERS})\n{\n    ${code}\n}${HELPERS}`;

/** `«before→after»` marks what the fix changes. */
function fixes(isCertain, wrap, cases, name = undefined) {
  for (const marked of cases) {
    const [before, after] = ['$1', '$2'].map((side) => wrap(marked.replace(/«([^→]*)→([^»]*)»/g, side)));
    test(marked, () => {
      const mistakes = diagnose(before, name);
      const mistake = mistakes.find(({ fix }) => fix);
      assert.ok(mistake, `no fix for: ${mistakes[0]?.message}`);
      assert.is(applyEdits(before, mistake.fix.edits), after);
      assert.equal(
        diagnose(after, name).map(({ message }) => message),
        [],
      );
      assert.is(mistake.fix.isCertain, isCertain);
    });
  }
}
const asIs = (code) => code + HELPERS;
const inAsync = (code) => inFunction(code, 'async Task');

fixes(true, inFunction, [
  'Say(«“hi”→"hi"»);',
  'Say("hi«”→"»);',
  'Say($«“→"»hi {n} and {w}«”→"»);',
  'Say(«‘a "b"’→"a \\"b\\""»);',
  "char c = «‘a’→'a'»;",
  "Say(«'it\\'s'→\"it's\"»);",
  "Say(«'it's'→\"it's\"»);",
  'Say(«`hi`→"hi"»);',
  'Say(«`"${w}" {${n > 1 ? 2 : 3}`→$"\\"{w}\\" {{{(n > 1 ? 2 : 3)}"»);',
  'Say(«→@»"C:\\Sounds\\Mine");',
  'Say(«$$→$»"{n}");',
  'Say(«f→$»"{n}");',
  'open = n «===→==» 1;',
  'n = n «–→-» 1;',
  '«#→//» a note',
  'n«\u0007→» = 1;',
  'n = 1«→;» // one\n    n = 2;',
  'open = open «and→&&» n > 1;',
  'if (open «or→||» n > 1) { }',
  'n = n «mod→%» 2;',
  'if (thing «instanceof→is» string) { }',
  'if «→(»n > Luck()«→)» { }',
  'words = «New→new» List<string>();',
  'words = new List<string>«→()»;',
  '«If→if» (open) { }',
  'if (open) { } «elif→else if» (n > 1) { }',
  'if (open) { } else «→if »(n > 1) { }',
  '«let→var» x = 1;',
  'const «→double »limit = 1.5;',
  'foreach («→var »x in words) { }',
  'foreach (var x «of→in» words) { }',
  '«for→foreach» («let→var» x «of→in» words) { }',
  '«for→foreach» (string x «:→in» words) { }',
  'var x = new { Name«:→ =» w };',
  'Say(w«;→»);',
  '«say→Say»(w); «say→Say»(w);',
  'open = «True→true»;',
  'n = «math→Math».Max(1, 2);',
  'double root = «→Math.»Sqrt(2);',
  'n = Random«→.Shared».Next(5);',
  'n = words.«length→Count»;',
  'w = w.«toUpperCase→ToUpper»();',
  '«boolean→bool» x = true;',
  '«list→List»<int> x = null;',
  '«console.log→Console.WriteLine»(w);',
  '«Console.Log→Console.WriteLine»(w);',
  '«print→Console.WriteLine»(w);',
  'double x = 1.«→0» / 2;',
  'float x = -0.5«→f»;',
  'List<string> x = words.Where(one => one != w)«→.ToList()»;',
  'if (n «=→==» 5) { }',
  'if (w == "hi" || «→w == »"hello") { }',
  'if (n != 1 && «→n != »2) { }',
  'if (w[0] == «"a"→\'a\'») { }',
  'if (w == «\'a\'→"a"») { }',
  'Say(«\'a\'→"a"»);',
  "char c = «\"'\"→'\\''»;",
  'n = Luck«→()»;',
  'w = w.ToUpper«→()»;',
  'Luck«→()»;',
  'n = w.Length«()→»;',
  'w = words«(0)→[0]»;',
  'words = «→new »List<string>();',
  'words.Add(«Item→item»: w);',
  'List<int> x = «→new List<int> »{ 1, 2 };',
  'w = n«?→».ToString();',
  '«this.→»Say(w);',
]);

fixes(true, inAsync, ['n = «→await »Roll();', 'n = «await →»Luck();']);

fixes(false, inFunction, [
  'for («→var »i = 0; i < n; i++) { }',
  'Say("hi«→"»);',
  'Say($"hi {w«→}»");',
  'Say($"hi }«→}»");',
  'Say(«→@»"C:\\new\\Mine");',
  'n = 1«→;» n = 2;',
  'int x = 1«,→»000;',
  'if («not →!»open) { }',
  'if (n «<>→!=» 1) { }',
  'n = Math.Max(1, 2«→)»;',
  'n = Luck()«)→»;',
  'n = Math.Max(1«→,» 2);',
  'n = Math.Max(1«;→,» 2);',
  'n = Math.Max(1, 2«,→»);',
  'if (open)\n    {\n        n = 1; // one«→\n    }»\n    n = 2;',
  'if (open)«→ {»\n        n = 1;\n    }',
  'var x = new Dictionary<string, int> { «"a":→["a"] =» 1 };',
  'int«→[]» x«[]→» = null;',
  'string «→@»class = w;',
  'n = «wrods→words».Count + «wrods→words».Count;',
  'words = words.Concat(«wrods→words»).ToList();',
  'var x = words.Select(int.«Prase→Parse»);',
  'n = words.Sum(one => one.«Lenght→Length»);',
  'n = maybe.«→Value.»CompareTo(1);',
  'open = «w→string».IsNullOrEmpty(w);',
  'int half = «→(int)(»n * 0.5«→)»;',
  'int whole = «→(int)»Math.Sqrt(n);',
  'int half = («→(int)(»n * 0.5«→)»);',
  'n «*= →= (int)(n * (»0.5 + 1«→))»;',
  'n = «→(int)»thing;',
  'Rank rank = «→(Rank)»n;',
  'n = maybe«→ ?? 0»;',
  'Say(«→(»n + 1«→).ToString()»);',
  'Say(«→string.Join(" ", »words«→)»);',
  'n = «→int.Parse(»w«→)»;',
  'if («→int.Parse(»w«→)» > 5) { }',
  'if (n % 2«→ != 0») { }',
  'if (open && user«→ != null») { }',
  'string[] x = words«→.ToArray()»;',
  'if (w != "hi" «||→&&» «→w != »"hello") { }',
  'if (1 < n«→ && n» < 5) { }',
  'if (n «=>→>=» 5) { }',
  'int.TryParse(w, «→out »n);',
  'Say(«ref →»w);',
  'n «==→=» 5;',
  'n «+→+=» 5;',
  '«→w = »w.Trim();',
  '«→words = »words.Distinct()«→.ToList()»;',
  'words.«Append→Add»(w);',
  '«int →»n = 5;',
  '«break→return»;',
  'if (open)«;→»\n    { }',
  'foreach («int→var» x in words) { }',
  'int[] x = new int[«1→»] { 1, 2 };',
  'switch (n)\n    {\n        case 1:\n            n = 2;«→\n            break;»\n    }',
  'switch (n) { case 1: n = 2;«→ break;» }',
  '«→string x;\n    »if (open) { «string →»x = "a"; } else { «var →»x = "b"; }\n    Say(x);',
  '«→int i;\n    »for («int →»i = 0; i < n; i++) { }\n    n = i;',
  'Say(«→$»"hi {w}, you have {words.Count:N0}");',
  'Say(«→$»"hi «$→»{user.TwitchUserName}");',
  'Say($"{n}" + «→$»"hi {w}");',
  'Say($"hi «$→»{user.TwitchUserName}");',
  'Say("hi " + «→string.Join(", ", »words«→)»);',
  'Say($"{«→string.Join(", ", »words.Take(2)«→)»}");',
  'if (open «=→==» true) { }',
  'while (n > 1 && (open «=→==» false)) { }',
  'double x = Math.Ceiling(«→(double)»n / 60);',
]);

fixes(false, inAsync, ['«→await »Roll();', 'Say($"{«→await »Roll()}");', 'n = «→(await »Roll()«→)».CompareTo(1);']);

fixes(true, asIs, [
  '«→extern ICommunication communication;\n»// Greets.\nvoid F() { communication.SendPublicChatMessage("a"); }',
  'using System;\r\n«→extern ITimers timers;\r\n»[Command("!a")] void F() { timers.After(1, F); timers.After(2, F); }',
  '#define LOUD\n«→extern ILogger logger;\n»class A { void F() => logger.Info("a"); }',
  'async «→Task<»int«→>» F() => await Roll();',
  '[Command("!a")]«;→» void F() { }',
  'void F()«;→» { }',
  '[«command→Command»("!a")] void F() { }',
  '[Command("!a"), Cooldown(5, «peruser→PerUser» = false)] void F() { }',
  'extern ICommunication «Communication→communication»; void F() => «Communication→communication».SendDebugMessage("");',
]);

fixes(false, asIs, [
  '«function→void» F() { }',
  'class A { public «→override »string ToString() => "a"; }',
  'class A { public virtual int N => 1; } class B : A { «→public override »int N => 2; }',
  'class A { public virtual void Attack() { } } class B : A { public override void «Atack→Attack»() { } }',
  'class A { «→void »Go() { } }',
  '«const →»int Start = Luck();',
  'extern ICommunication communication« = null→»;',
  '«→void »F() { }',
  '«void→async Task» F() { int n = «→await »Roll(); }',
  '«→async Task<»int«→>» F() { return await Roll(); }',
  'Func<Task> f = «→async »() => { await Roll(); return; };',
  'int F(bool open)\n{\n    if (open) return 1;«→\n    return 0;»\n}',
  'extern ICommunication «chat→communication»; void F() => «chat→communication».SendDebugMessage("");',
  '[Command("!a"), Filter("«IsOpne→IsOpen»")] void F() { } bool IsOpen() => true;',
]);

fixes(false, asIs, ['void «HandleMesage→HandleMessage»(User user, List<string> words) { }'], 'commands/a.tas');

for (const code of [
  'Say(string.Format("{0} has {1:N0}", w, n));',
  'Say("hi {w}".Replace("{w}", w));',
  'var texts = new[] { "hi {user}", "bye {user}" }; Say(texts[n].Replace("{user}", w));',
  'var fill = new Dictionary<string, string> { ["{w}"] = w }; Say("hi {w}");',
  'Say("hi {w}".Replace("{" + nameof(w) + "}", w));',
  'Say("hi {viewer}, {w}");',
  'open = Regex.IsMatch(w, @"\\p{L}{2,}\\w{3}");',
  'int L = 1; var letters = @"\\p{L}+";',
  'w = Regex.Replace(w, @"(?<n>\\d+)", "<${n}>");',
  'var found = new Regex(@"(?<n>\\d+)"); var put = "<${n}>"; w = found.Replace(w, put);',
  'Say("{\\"n\\": 1, \\"w\\": {\\"open\\": true}}");',
  'Say("{n: 1}" + "query { user { w } }" + "{user{n}}" + "{{w}}");',
  'const string Greeting = "hi {w}"; string template = "hi {n}";',
  'Say($"It costs ${n}, or ${w}, in {{w}}");',
  'Say($"{words.Count} {w} {new StringBuilder()} {JsonNode.Parse(w).AsArray()}" + words[0]);',
  'while (open = words.Remove(w)) { } if ((open = true)) { } if (open == true) { }',
  'double x = Math.Ceiling(n / 60.0) + Math.Floor(n / 60);',
]) {
  test(`no warning for ${code}`, () => {
    assert.equal(
      diagnose(inFunction(code)).map(({ message }) => message),
      [],
    );
  });
}

test("no warning for the placeholders of an attribute's text", () => {
  const script =
    'int seconds; string user; [Command("!a"), Cooldown(5, Message = "{user}, wait {seconds}")] void F() { }';
  assert.equal(diagnose(script), []);
});

test('a typo inside an argument of LINQ gets one message', () => {
  for (const code of ['words.Concat(wrods)', 'words.Select(int.Prase)', 'words.Sum(int.Prase)', 'words.Append(nmae)']) {
    assert.is(diagnose(inFunction(`var x = ${code};`)).length, 1, code);
  }
});

for (const [code, hint] of [
  ['if (open) { int x = 1; } n = x;', 'The `x` of line 3 exists only inside its own block.'],
  ['foreach (var x in words) { } Say(x);', 'exists only inside its own block'],
  ['int x = 1; } void G() { x++;', 'The `x` of `F` exists only in that function.'],
  ['if (w == "hi" || "hello") { }', '`… || w == "hello"`'],
  ['int half = n * 0.5;', 'write `(int)(n * 0.5)`'],
  ['communication.Send(w);', 'put `extern ICommunication communication;` at the top'],
  ['console.log(w, n);', '`Console.WriteLine(…)`'],
]) {
  test(`the hint for ${code}`, () => {
    const [mistake, ...others] = diagnose(inFunction(code));
    assert.equal(others, []);
    assert.match(mistake.hint, hint);
  });
}

test('a name in small letters is not made into a type that would not do', () => {
  const [{ hint, fix }] = diagnose('void F() { var name = user.TwitchUserName; }');
  assert.equal([hint, fix], ['Did you mean `User`?', undefined]);
});

test.run();
