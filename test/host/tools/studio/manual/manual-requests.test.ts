import { readFileSync } from 'node:fs';
import { lexer } from 'marked';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { inPackage } from '../../../../../src/host/base/package-folder.js';
import { MANUAL_REQUESTS } from '../../../../../src/host/tools/studio/manual/manual-requests.js';
import { CONTENTS, Library, resolveLink } from '../../../../../web/studio/reference/library.js';
import { entryFor, search } from '../../../../../web/studio/reference/search.js';

const test = suite("the studio's Reference page");
const { readManual, readManualImage } = MANUAL_REQUESTS;

let texts, library;
test.before(async () => {
  texts = await readManual.answer({});
  library = new Library(texts, lexer);
});

const labelOf = ({ owner, name }) => (owner ? `${owner}.${name}` : name);

test('every page is on a shelf, and every link and picture in it works', async () => {
  const shelved = library.shelves.flatMap(({ pages }) => pages.map(({ path }) => path));
  const pages = Object.keys(texts).filter((path) => path.endsWith('.md'));
  assert.equal([CONTENTS, ...shelved].sort(), pages.sort());

  const places = new Set([
    ...library.pages.keys(),
    ...library.entries.map(({ page, anchor }) => `${page.path}#${anchor}`),
  ]);
  for (const page of pages) {
    for (const [, written] of texts[page].matchAll(/\]\((?!https:)([^)\s]+)\)/g)) {
      const path = resolveLink(written, page);
      if (!path.startsWith('images/')) assert.ok(places.has(path), `${written} in ${page}`);
      else assert.ok((await readManualImage.answer({ path })).content.equals(readFileSync(inPackage('docs', path))));
    }
  }
});

test('only its own pictures can be asked for', async () => {
  for (const path of ['../package.json', 'images/../../package.json', 'data.md']) {
    await readManualImage.answer({ path }).then(assert.unreachable, ({ message }) => assert.match(message, 'no such'));
  }
});

test('every member has a description, and a name unless it is an operator or a constructor', () => {
  const members = library.entries.filter(({ kind }) => kind === 'member');
  assert.ok(members.length > 1_000);
  const unread = members.filter(({ name, text, signature }) => !text || (!name && !/operator|^new /.test(signature)));
  assert.equal(
    unread.map(({ owner, signature }) => `${owner}: ${signature}`),
    [],
  );
});

test("a search puts whole names first, and a streamer's things before .NET's", () => {
  const firsts = {
    playsound: 'IEffects.PlaySound',
    'play sound': 'IEffects.PlaySound',
    clear: 'IAlerts.Clear',
    'list.add': 'List.Add',
    'Math.Round(': 'Math.Round',
    '[Cooldown]': 'CooldownAttribute',
    'twitch.raid': 'twitch.raid',
    'sounds folder at once': 'IEffects.PlaySound',
    backups: 'Backups',
  };
  for (const [typed, label] of Object.entries(firsts)) assert.is(labelOf(search(library.entries, typed)[0]), label);
  assert.equal(search(library.entries, 'xyzzy'), []);
});

test('a name in the editor leads to the member of its own type', () => {
  const { text } = library.entries.find((entry) => labelOf(entry) === 'StringBuilder.Clear');
  assert.is(labelOf(entryFor(library.entries, 'Clear', text)), 'StringBuilder.Clear');
  assert.is(entryFor(library.entries, 'Clear', ''), undefined);
});

test.run();
