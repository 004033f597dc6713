import { failArgument } from '../../../runtime/failures.js';
import { meter } from '../../../runtime/meter.js';
import { List } from '../../../stdlib/containers/list.js';
import { method, property } from '../../../types/declare.js';
import { defineClass, defineInterface } from '../../../types/define.js';
import type { PlainValue } from '../../core/parameters/parameter.js';
import { type AlertEffect, joined } from '../../features/alerts/effects/alert-effects.js';
import { User } from '../../features/users/user.js';
import { answerMembers } from './test-answers.js';
import { blamingTheTest, eventMembers, viewer } from './test-events.js';
import { currentTest, type Stage } from './test-run.js';

const MOST_DAYS_A_WAIT = 366;
/** Time passes in slices, so that a long wait among busy timers can run into the test's limit. */
const SLICE_MILLISECONDS = 3_600_000;

/** It holds nothing, since each call goes to the test that makes it. */
export class TestService {}

class ShownAlert {
  constructor(readonly effect: AlertEffect) {}

  get text(): string {
    return joined(this.effect.text);
  }
}

export const ShownAlertType = defineClass('ShownAlert', {
  doc: 'An alert that a script raised in a test.',
  instanceOf: ShownAlert,
  members: () => [
    property('string Text', 'The text below its image.', (alert: ShownAlert) => alert.text),
    property('string Marquee', 'Its scrolling text.', ({ effect }: ShownAlert) => joined(effect.marquee)),
    property(
      'string Image',
      "Its image's file name, or null for the default.",
      ({ effect }: ShownAlert) => effect.image,
    ),
    property('double Duration', 'Its seconds on screen.', ({ effect }: ShownAlert) => effect.duration),
    property('List<string> Sounds', 'The file names of the sounds that it plays.', ({ effect }: ShownAlert) => {
      return new List(effect.audio.flatMap((step) => ('sound' in step ? [step.sound] : [])));
    }),
    property('string Speech', 'All that it reads aloud.', ({ effect }: ShownAlert) => {
      return effect.audio.flatMap((step) => ('tts' in step ? [step.tts] : [])).join(' ');
    }),
  ],
});

export function latestReplies(): string[] {
  return currentTest().latest.flatMap((one) =>
    one.effect === 'chat' || one.effect === 'announcement' ? one.text : [],
  );
}

export function latestAlerts(): ShownAlert[] {
  return currentTest().latest.flatMap((one) => (one.effect === 'alert' ? new ShownAlert(one) : []));
}

function latestEffects(): List {
  const actions = currentTest().latest.filter(({ effect }) => effect !== 'log' && effect !== 'error');
  return new List(actions.map((effect) => JSON.stringify(effect)));
}

function wait(_test: TestService, seconds: number, minutes: number, hours: number): void {
  const milliseconds = (seconds + 60 * minutes + 3600 * hours) * 1000;
  if (!(milliseconds >= 0 && milliseconds <= MOST_DAYS_A_WAIT * 86_400_000)) {
    failArgument('ArgumentOutOfRangeException', 'seconds', `A wait is from 0 seconds to ${MOST_DAYS_A_WAIT} days.`);
  }
  currentTest().step(({ clock }) => {
    const end = clock.elapsed + milliseconds;
    do clock.advanceTo(Math.min(end, clock.elapsed + SLICE_MILLISECONDS));
    while (clock.elapsed < end && meter.millisecondsLeft > 0);
  });
  meter.refuel();
}

function setParameter(_test: TestService, script: string, name: string, value: PlainValue): void {
  meter.refuel();
  const test = currentTest();
  // Compiling is the bot's work. Under the test's meter, a script would get the blame for the test's time-out.
  const unlimited = { ...meter.limits, seconds: Infinity, megabytes: Infinity };
  const set = ({ bot }: Stage): void => meter.during(undefined, unlimited, () => bot.setParameter(script, name, value));
  blamingTheTest(() => test.step(set));
  meter.refuel();
}

function userNamed(_test: TestService, name: string): User {
  const test = currentTest();
  const user = viewer(name);
  if (!test.store.users.byId(user.id)) test.aside(() => test.store.users.remember(user));
  return User.fromEvent(test.store, user);
}

export const TestServiceType = defineInterface('ITest', {
  doc: 'Plays events at your scripts, and shows what they did. Get it with `extern ITest test;`, in the tests folder.',
  instanceOf: TestService,
  members: () => [
    ...eventMembers(),
    ...answerMembers(),
    method(
      'void Wait(double seconds = 0, double minutes = 0, double hours = 0)',
      'Moves the clock on at once. Timers and delays play out on the way.',
      wait,
    ),
    ...['string', 'double', 'bool'].map((type) =>
      method(
        `void SetParameter(string script, string name, ${type} value)`,
        'Sets a parameter of a script like "events/raffle" for this test alone, and reloads that script.',
        setParameter,
      ),
    ),
    method(
      'void ExpectError(string text = "")',
      'Says that the next step must make a script fail, with this text in its error.',
      (_test: TestService, text: string) => void (currentTest().expectedError = text),
    ),
    method('User GetUser(string name)', 'The viewer of this name, to read or prepare their stored data.', userNamed),
    property('string Reply', 'What the bot said in the latest step, a message a line; empty if nothing.', () =>
      latestReplies().join('\n'),
    ),
    property('List<string> Replies', 'Each message that the bot sent to chat in the latest step.', () => {
      return new List(latestReplies());
    }),
    property('List<ShownAlert> Alerts', 'The alerts of the latest step.', () => new List(latestAlerts())),
    property(
      'List<string> Effects',
      'All that the latest step did, as lines of JSON like those of `tas simulate`.',
      latestEffects,
    ),
  ],
});
