// The guide's steps, and how far each has come.
import { effect, signal } from '@preact/signals';
import type { Status } from '../../../src/host/base/status-board.js';
import type { Overview } from '../../../src/host/tools/studio/state/messages.js';
import type { Tone } from '../parts/controls.js';
import { overview } from '../state/connection.js';
import { page } from '../state/view.js';

export const STEPS = ['Twitch', 'OBS', 'Overlay', 'Test alert', 'Import'] as const;
export type Step = (typeof STEPS)[number];

/** The step that mends each of the bot's statuses. */
export const STEP_FOR_STATUS: Readonly<Partial<Record<string, Step>>> = {
  Login: 'Twitch',
  'Bot login': 'Twitch',
  Chat: 'Twitch',
  Follows: 'Twitch',
  'Channel points': 'Twitch',
  'Other events': 'Twitch',
  OBS: 'OBS',
  Overlay: 'Overlay',
};

export interface Progress {
  readonly tone: Tone;
  readonly words: string;
}

export const step = signal<Step>('Twitch');
export const hasImported = signal(false);

export function openStep(wanted: Step): void {
  step.value = wanted;
  page.value = 'Set up';
}

export const statusOf = (name: string): Status | undefined =>
  overview.value?.connections.find((status) => status.name === name);

const TO_DO: Progress = { tone: 'off', words: 'To do' };
const done = (words: string): Progress => ({ tone: 'good', words });

function progressBy(status: Status | undefined, doneWords: string): Progress {
  if (status?.state === 'ok') return done(doneWords);
  if (status?.state === 'limited' || status?.state === 'down') return { tone: 'warning', words: 'Needs a look' };
  return TO_DO;
}

export function progressOf(of: Step, { guide }: Overview): Progress {
  switch (of) {
    case 'Twitch':
      return progressBy(statusOf('Login'), 'Logged in');
    case 'OBS':
      return progressBy(statusOf('OBS'), 'Connected');
    case 'Overlay':
      if (guide.overlays.includes('on-air')) return done('Connected');
      return guide.overlays.includes('off-air') ? { tone: 'warning', words: 'Not on air' } : TO_DO;
    case 'Test alert':
      return guide.testAlert?.phase === 'played' && guide.testAlert.isInObs ? done('Played') : TO_DO;
    case 'Import':
      return hasImported.value ? done('Imported') : { tone: 'off', words: 'If you like' };
  }
}

let hasBegun = false;

// A page that has just loaded starts at the first step that is left.
effect(() => {
  const known = overview.value;
  if (!known || hasBegun) return;
  hasBegun = true;
  const isLoggingIn = Object.values(known.guide.logins).some(({ attempt }) => attempt);
  step.value = isLoggingIn ? 'Twitch' : (STEPS.find((one) => progressOf(one, known).tone !== 'good') ?? 'Twitch');
  // After a move to another port, the page that was open has been chosen already.
  if (known.guide.isDue && page.peek() === 'Scripts') page.value = 'Set up';
});
