import { meter } from '../../../runtime/meter.js';
import type { Value } from '../../../runtime/value.js';
import { newTask } from '../../../runtime/waiting/activity.js';
import { ScriptTask } from '../../../runtime/waiting/task.js';
import { List } from '../../../stdlib/containers/list.js';
import { type MemberDeclaration, method, property } from '../../../types/declare.js';
import { defineInterface } from '../../../types/define.js';
import { currentRun } from '../../core/runs/run.js';
import { BotState } from '../../core/runs/surroundings.js';
import { StandardAlert } from './alert-types.js';
import { ALERT, STEERING } from './effects/alert-effects.js';
import type { QueueAction, QueueState } from './effects/controls.js';
import type { LiveOverlay } from './queue/live-overlay.js';
import { contentOf, showAlert } from './show-alert.js';

export class Alerts extends BotState {
  /** Only a bot with pages has one. */
  overlay?: LiveOverlay;

  get queueState(): QueueState | undefined {
    return this.overlay?.queue.state;
  }
}

function stateOf({ queueState: state }: Alerts): QueueState | undefined {
  meter.tick(state?.waiting.length ?? 0);
  return state;
}

function waitingTitles(alerts: Alerts): List {
  const titles = (stateOf(alerts)?.waiting ?? []).map(({ title }) => title);
  for (const title of titles) meter.allocateString(title.length);
  return new List(titles);
}

function showAsync({ overlay, surroundings: { pending } }: Alerts, alert: Value): ScriptTask {
  if (!(alert instanceof StandardAlert)) return ScriptTask.of(null);
  const [run, task] = [currentRun(), newTask()];
  const content = contentOf(alert, run);
  const endAfter = (seconds: number): void => pending.after(seconds * 1000, () => task.resolve());
  // On a later turn, so that the script does not go on in the middle of a change to the queue.
  run.add(ALERT.of(overlay ? { ...content, onEnd: () => endAfter(0) } : content));
  if (!overlay) run.afterCommit(() => endAfter(content.duration));
  return task;
}

function control(name: string, action: QueueAction, doc: string): MemberDeclaration {
  return method(`void ${name}()`, doc, () => currentRun().add(STEERING.of({ action })));
}

export const AlertsType = defineInterface('IAlerts', {
  doc: 'Shows alerts from any script, and steers their queue. Get it with `extern IAlerts alerts;`.',
  instanceOf: Alerts,
  members: () => [
    method('void Show(IAlert? alert)', 'Puts an alert in the queue, as it is now.', (_service: Alerts, alert: Value) =>
      showAlert(alert, currentRun()),
    ),
    method(
      'Task ShowAsync(IAlert? alert)',
      'Puts an alert in the queue, and ends when it has played, or was skipped or dropped.',
      showAsync,
    ),
    control('Skip', 'skip', 'Ends the alert that is playing.'),
    control('Pause', 'pause', 'Holds back the alerts after the one that is playing.'),
    control('Resume', 'resume', 'Lets the alerts play again after a pause.'),
    control('Clear', 'clear', 'Drops the alert that is playing and all that are waiting.'),
    control('Replay', 'replay', 'Plays the alert that ended last once more, ahead of those waiting.'),
    property(
      'bool IsPaused',
      'Whether the alerts were paused when this run began.',
      (alerts: Alerts) => stateOf(alerts)?.isPaused ?? false,
    ),
    method('List<string> GetWaiting()', 'The words of each alert that is waiting, the next first.', waitingTitles),
  ],
});
