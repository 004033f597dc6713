import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SourceFile } from '../../../../src/diagnostics/source-file.js';
import { createLibrary } from '../../../../src/host/bot/host-library.js';
import { compileScripts } from '../../../../src/host/core/scripts/compile-scripts.js';

function problemsOf(source) {
  const [{ problems }] = compileScripts([{ file: new SourceFile('a.tas', source) }], createLibrary());
  return problems.map(({ severity, message, hint }) => `${severity}: ${message} ${hint}`);
}

for (const [source, expected] of [
  ['[Comand("!x")] void F() { }', /^error.*Did you mean `Command`/],
  ['[Command] void F() { }', /^error.*needs a name/],
  ['[Command("!a b")] void F() { }', /^error.*one word/],
  ['[Keyword("")] void F() { }', /^error.*cannot be empty/],
  ['[Regex("(")] void F() { }', /^error.*Invalid pattern/],
  ['[Every(0)] void F() { }', /^error.*must be from 0.1/],
  ['[Command("!x"), Priority(11)] void F() { }', /^error.*from 1 to 10/],
  ['[Command("!x"), Cooldown(-1)] void F() { }', /^error.*from 0 to/],
  ['[Command("!x"), Cooldown(1), Cooldown(2)] void F() { }', /^error.*here already/],
  ['[OnEvent("x", Retries = -1)] void F() { }', /^error.*Retries must/],
  ['[OnEvent("x", Timeout = 0)] void F() { }', /^error.*Timeout must/],
  ['[OnEvent("twitch.folow")] void F() { }', /^error.*`twitch.follow`/],
  ['[OnEvent("twitch.chat")] void F() { }', /^error.*`twitch.chat.message`/],
  ['[OnEvent("twich.follow")] void F() { }', /^warning.*`twitch.follow`/],
  ['[OnEvent("twitch.poll_begin")] void F() { }', /^warning.*It raises twitch.chat/],
  ['[ModOnly] void F() { }', /^error.*no trigger/],
  ['[Every(5), ModOnly] void F() { }', /^warning.*nobody to check/],
  ['[OnEvent("twitch.follow"), MinBits(1)] void F() { }', /^error.*no `bits`/],
  ['[OnEvent("twitch.raid"), MinValue("viewrs", 1)] void F() { }', /^warning.*`viewers`/],
  ['[OnEvent("x"), Filter("Bigg")] void F() { } bool Big() => true;', /^error.*Did you mean `Big`/],
  ['[OnEvent("x"), Filter(nameof(G))] void F() { } int G(Event e) => 1;', /^error.*bool G\(Event e\)/],
  ['[Command("!x"), Filter(nameof(G))] void F() { } bool G(int n) => true;', /^error.*shape of a filter/],
  ['[OnEvent("twitch.raid")] void F(int viewers) { }', /^error.*e.Get<int>\("viewers"\)/],
  ['[OnEvent("twitch.raid")] void F(Cheer c) { }', /^error.*has a `Cheer`/],
  ['[Command("!x")] void F(Match m) { }', /^error.*only `\[Regex\]`/],
  ['[Command("!x")] void F(Random r) { }', /^error.*no `Random`/],
  ['[Command("!x")] void F(ref int n) { }', /^error.*marked `ref`/],
  ['[Command("!x")] void F(Usr u) { }', /^error.*Usr/],
  ['[Command("!x"), Button("x")] void F(int n) { }', /^error.*default value/],
  ['[Every(5)] void F(User user) { }', /^error.*no user/],
  ['[Every(5)] void F<T>() { }', /^error.*generic/],
  ['[Every(5)] int F() => 1;', /^warning.*Nothing uses/],
]) {
  test(`${source} gives one problem`, () => {
    const problems = problemsOf(source);
    assert.is(problems.length, 1, problems.join('\n'));
    assert.match(problems[0], expected);
  });
}

test('custom events can have any name, data and user', () => {
  const source = '[OnEvent("raid"), OnEvent("my.follow"), OnEvent("party.*"), MinBits(1), ModOnly] void F(User u) { }';
  assert.equal(problemsOf(source), []);
});

test.run();
