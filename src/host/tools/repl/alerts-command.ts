// `:alerts`, in `tas start` and the REPL.
import { printable } from '../../../diagnostics/printable.js';
import { QUEUE_ACTIONS, type QueueAction, type QueueState } from '../../features/alerts/effects/controls.js';
import { UserError } from '../../base/user-error.js';

const LONGEST_TITLE = 70;
const MOST_LISTED = 20;

export const ALERTS_COMMAND = {
  usage: ':alerts [ACTION]',
  doc: `list the alert queue, or act on it: ${QUEUE_ACTIONS.join(', ')}`,
};

export function queueActionNamed(word: string): QueueAction {
  const action = QUEUE_ACTIONS.find((candidate) => candidate === word.toLowerCase());
  if (!action) throw new UserError(`Type :alerts alone, or with one of ${QUEUE_ACTIONS.join(', ')}.`);
  return action;
}

function shortened(title: string): string {
  const characters = [...title.replace(/\s+/g, ' ')];
  return printable(characters.slice(0, LONGEST_TITLE).join('')) + (characters.length > LONGEST_TITLE ? '…' : '');
}

export function describeQueue({ isPaused, playing, waiting }: QueueState): string {
  return [
    `Alerts waiting: ${waiting.length}.${isPaused ? ' They are paused.' : ''}`,
    ...(playing ? [`  now  ${shortened(playing.title)}`] : []),
    ...waiting.slice(0, MOST_LISTED).map(({ title }, index) => `${String(index + 1).padStart(5)}  ${shortened(title)}`),
    ...(waiting.length > MOST_LISTED ? [`       and ${waiting.length - MOST_LISTED} more`] : []),
  ].join('\n');
}
