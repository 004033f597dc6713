import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { chatLine } from '../support/fake-twitch-lines.js';
import { FakeTwitch } from '../support/fake-twitch.js';
import { cleanUpAfterEach, ROOT, starterProject, startTas, until } from '../support/live-tas.js';
import { openPage, startStudioBot } from '../support/studio.js';

const test = suite('starter scripts, live');
const defer = cleanUpAfterEach(test);

async function goLive() {
  const twitch = await FakeTwitch.start();
  defer(() => twitch.close());
  const folder = starterProject();
  twitch.auth.logIn(join(folder, 'data'), 'broadcaster', 'home');
  const tas = await startTas(defer, folder, { twitch });
  await tas.prints('Joined the chat of home as home');
  /** Gives the bot's reply to a moderator. */
  const ask = (name, text) => {
    twitch.chat.send(chatLine(name, text, { badges: 'moderator/1' }));
    return until(
      () => twitch.chat.said.shift(),
      () => `a reply to ${text} in:\n${tas.output}`,
    );
  };
  return { twitch, tas, ask };
}

test('they look things up on Twitch, change the channel and run a quiz', async () => {
  const { twitch, ask } = await goLive();
  twitch.helix.channel.isLive = true;
  assert.match(await ask('mo', '!uptime'), 'The stream has been live for');
  assert.match(await ask('ann', '!followage'), /^@ann You have followed for [\d,]+ days, since 24 May 2022\.$/);
  for (const [text, reply] of [
    ['!followage @Bo,', '@mo BO does not follow yet.'],
    ['!so @bo', 'Go and see BO, who last streamed Celeste! https://twitch.tv/bo'],
    ['!so nobody', '@mo Twitch knows nobody of that name.'],
    ['!title', 'The title is: Blitz'],
    ['!title /ban bo', 'The title is now: /ban bo'],
    ['!title', 'The title is: /ban bo'],
    ['!game chatting', 'The game is now: Just Chatting'],
    ['!game', 'The game is: Just Chatting'],
    ['!clip', '@mo Here is your clip: http://127.0.0.1/Slug'],
    ['!addcom !x /ban {target}', 'Added !x.'],
    ['!x bo', '\u2215ban bo'],
  ]) {
    assert.is(await ask('mo', text), reply);
  }

  const [, question] = (await ask('mo', '!quiz')).split('seconds: ');
  const quiz = readFileSync(join(ROOT, 'scripts', 'events', 'quiz.tas'), 'utf8');
  const [answer] = quiz.split(`"${question}", "`)[1].split('"');
  assert.is(await ask('bo', `The ${answer}!`), `@bo wins 50 points! The answer was: ${answer}`);
});

test('chat is told when the stream is offline, and when Twitch is down', async () => {
  const { twitch, tas, ask } = await goLive();
  assert.is(await ask('mo', '!uptime'), 'The stream is offline right now.');
  assert.is(await ask('mo', '!clip'), '@mo Could not make a clip: the stream is offline.');
  twitch.isDown = true;
  assert.is(await ask('mo', '!game'), 'I could not ask Twitch just now. Try again in a moment.');
  await tas.prints('Could not look up the channel');
});

test("they work in the studio's practice mode, without a login or an answer", async () => {
  const replies = {
    uptime: 'live for 1 hour and 23 minutes',
    followage: 'followed for 400 days',
    so: 'bo, who last streamed Stardew Valley',
    game: 'Hollow Knight',
  };
  const paths = Object.keys(replies).map((name) => `scripts/commands/${name}.tas`);
  const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(ROOT, path))]));
  const { say } = await openPage((await startStudioBot(defer, files)).studioUrl);
  for (const [name, reply] of Object.entries(replies)) {
    assert.match(await say('practice', `:chat mo/mod !${name} ${name === 'so' ? 'bo' : ''}`), reply);
  }
});

test.run();
